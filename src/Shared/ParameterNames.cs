using System.Text;

namespace FileRouting.Patterns;

/// <summary>Spells text from a URL or a file name as a C# name.</summary>
internal static class ParameterNames
{
    /// <summary><c>post-id</c> is <c>PostId</c>. Anything but a letter or a digit starts a new word.</summary>
    public static string Pascal(string text) => AppendPascal(new StringBuilder(text.Length), text).ToString();

    public static StringBuilder AppendPascal(StringBuilder name, string text)
    {
        var startsWord = true;
        foreach (var c in text)
        {
            if (char.IsLetterOrDigit(c))
            {
                name.Append(startsWord ? char.ToUpperInvariant(c) : c);
            }

            startsWord = !char.IsLetterOrDigit(c);
        }

        return name;
    }

    /// <summary><c>post-id</c> is <c>postId</c>, and <c>ID</c> is <c>id</c>. A handler's parameter has this name.</summary>
    public static string Camel(string text)
    {
        // The server asks on every request, and most names are already so.
        var plain = true;
        foreach (var c in text)
        {
            plain &= c is >= 'a' and <= 'z';
        }

        if (plain)
        {
            return text;
        }

        var name = Pascal(text);
        return name.Length == 0 || !name.Any(char.IsLower) ? name.ToLowerInvariant() : char.ToLowerInvariant(name[0]) + name[1..];
    }
}
