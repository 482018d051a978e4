namespace FileRouting.Tasks.Scanning;

internal enum FileFormat
{
    Other,
    Razor,
    Markdown,
    Mdx,
    Html,
    CSharp,
}

/// <summary>A file under the pages folder, the layouts folder or a mounted folder.</summary>
internal sealed class SourceFile(string path)
{
    /// <summary>Relative to the project, with forward slashes.</summary>
    public readonly string Path = path;
    public readonly FileFormat Format = FormatOf(path);

    /// <summary>Null for a file of no format that we read, and for one that is too large or cannot be read.</summary>
    public byte[]? Bytes;
    public bool IsTooLarge;
    public string? ReadError;

    public string Directory => field ??= DirectoryOf(Path);

    public string Name => field ??= Path[(Path.LastIndexOf('/') + 1)..];

    public string ReadText() => Bytes is null ? "" : TextDecoder.Decode(Bytes);

    /// <summary>A folder of a tool or of the system, which holds no source of the user's.</summary>
    public static bool IsLitterFolder(string name) => (name[0] == '.' && !name.Equals(".well-known", StringComparison.OrdinalIgnoreCase)) || name is "node_modules" or "__MACOSX";

    public static string DirectoryOf(string path) => path[..Math.Max(path.LastIndexOf('/'), 0)];

    public static FileFormat FormatOf(string path) => (path.LastIndexOf('.') is >= 0 and var dot ? path[(dot + 1)..] : "").ToLowerInvariant() switch
    {
        "razor" => FileFormat.Razor,
        "md" => FileFormat.Markdown,
        "mdx" => FileFormat.Mdx,
        "html" => FileFormat.Html,
        "cs" => FileFormat.CSharp,
        _ => FileFormat.Other,
    };
}
