using FileRouting.Patterns;

namespace FileRouting.Hosting;

/// <summary>Names the file that would answer a URL.</summary>
internal sealed class FileSuggestion(string pagesDir, string style)
{
    private readonly NameStyle names = NameStyle.WithDefaults(style);

    /// <summary>Null for a URL that no plain file name gives.</summary>
    public string? For(string path, FileKind kind)
    {
        if (UrlTrie<bool>.Split(path) is not { } segments || !segments.All(IsPlainName))
        {
            return null;
        }

        return names.WritePath(UrlPattern.OfLiterals(segments), kind) is { } file ? pagesDir + "/" + file : null;
    }

    private static bool IsPlainName(string name) => char.IsLetterOrDigit(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c == '-');
}
