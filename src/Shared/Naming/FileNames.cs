namespace FileRouting.Patterns;

/// <summary>What a file's name says in every style.</summary>
internal static class FileNames
{
    /// <summary>The name without its last extension.</summary>
    public static string StemOf(string name) => name[..Math.Max(name.LastIndexOf('.'), 0)];

    public static FileFormat FormatOf(string path)
    {
        var dot = path.LastIndexOf('.');
        var extension = dot < 0 ? "" : path[(dot + 1)..];
        return extension.ToLowerInvariant() switch
        {
            "razor" => FileFormat.Razor,
            "md" or "markdown" => FileFormat.Markdown,
            "mdx" => FileFormat.Mdx,
            "html" => FileFormat.Html,
            "cs" => FileFormat.CSharp,
            _ => FileFormat.Other,
        };
    }

    /// <summary>Whether a file is hidden, or is an editor's backup.</summary>
    public static bool IsHidden(string name) => name[0] is '.' or '~';

    /// <summary>Whether a file is never a route, whatever the style.</summary>
    public static bool IsIgnoredFile(string name) =>
        IsHidden(name) || name.Contains(" (conflicted copy") || FormatOf(name) == FileFormat.Other;

    /// <summary>For <c>[id].load.cs</c>, the name of its component: <c>[id].razor</c>. Null for any other file.</summary>
    public static string? ComponentOfLoader(string name)
    {
        const string Ending = ".load.cs";
        return name.Length > Ending.Length && name.EndsWith(Ending, StringComparison.OrdinalIgnoreCase)
            ? name[..^Ending.Length] + ".razor"
            : null;
    }

    public static bool HasLongMarkdownExtension(string name) => name.EndsWith(".markdown", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a folder belongs to a tool or to the system, and so holds no source of the user's.</summary>
    public static bool IsIgnoredFolder(string name)
    {
        var isHidden = name[0] == '.' && !name.Equals(".well-known", StringComparison.OrdinalIgnoreCase);
        return isHidden || name is "node_modules" or "__MACOSX";
    }
}
