using System.Text;

namespace FileRouting.Tree;

/// <summary>Checks a URL that the app's code redirects to.</summary>
internal static class RedirectUrl
{
    /// <summary>Makes a URL safe for a header, and leaves what is already encoded alone.</summary>
    /// <exception cref="ArgumentException">The URL would run code in the browser.</exception>
    public static string Encode(string url)
    {
        ArgumentException.ThrowIfNullOrEmpty(url);
        if (url.Split(':') is [var scheme, _, ..] && scheme.ToLowerInvariant() is "javascript" or "data" or "vbscript")
        {
            throw new ArgumentException("A redirect cannot go to a script. Use a path or an http URL.", nameof(url));
        }

        var encoded = new StringBuilder(url.Length);
        foreach (var rune in url.EnumerateRunes())
        {
            var isUnsafe = rune.Value is <= ' ' or > '~' or '\\' or '"' or '<' or '>';
            encoded.Append(isUnsafe ? Uri.EscapeDataString(rune.ToString()) : rune.ToString());
        }

        return encoded.ToString();
    }
}
