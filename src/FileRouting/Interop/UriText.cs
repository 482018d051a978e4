using System.Diagnostics.CodeAnalysis;

namespace FileRouting.Interop;

/// <summary>Reads a URL that a user may have written. <c>Uri.TryCreate</c> throws for two slashes and a host that is only marks of direction.</summary>
internal static class UriText
{
    public static bool TryRead(string? text, [NotNullWhen(true)] out Uri? url) => TryRead(null, text, out url);

    /// <summary>With no <paramref name="baseUri"/>, the text must be absolute.</summary>
    public static bool TryRead(Uri? baseUri, string? text, [NotNullWhen(true)] out Uri? url)
    {
        try
        {
            return baseUri is null ? Uri.TryCreate(text, UriKind.Absolute, out url) : Uri.TryCreate(baseUri, text, out url);
        }
        catch (IndexOutOfRangeException)
        {
            url = null;
            return false;
        }
    }
}
