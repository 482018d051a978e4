using FileRouting.Patterns;

namespace FileRouting.Hosting;

/// <summary>Names the file that would answer a URL.</summary>
internal sealed class FileSuggestion(string pagesDir, string style)
{
    /// <summary>Null for a URL that no plain file name gives.</summary>
    public string? For(string path)
    {
        if (UrlTrie<bool>.Split(path) is not { } names || names.Any(name => !char.IsLetterOrDigit(name[0]) || !name.All(c => char.IsLetterOrDigit(c) || c == '-')))
        {
            return null;
        }

        return pagesDir + "/" + style switch
        {
            "Flat" => (names.Length == 0 ? "index" : string.Join('.', names)) + ".razor",
            "Folders" => string.Concat(names.Select(name => Spell(name) + "/")) + "Page.razor",
            _ => (names.Length == 0 ? "Index" : string.Join('/', names.Select(Spell))) + ".razor",
        };
    }

    // A hyphen stays as it is in either URL case, so capitalising the first letter is always right.
    private static string Spell(string name) => char.ToUpperInvariant(name[0]) + name[1..].ToLowerInvariant();
}
