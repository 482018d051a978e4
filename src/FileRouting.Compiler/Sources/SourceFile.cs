namespace FileRouting.Compiler.Sources;

/// <summary>A file under the pages folder, the layouts folder or a mounted folder.</summary>
internal sealed record SourceFile
{
    public SourceFile(string path)
        : this(path, RelativePaths.DirectoryOf(path), RelativePaths.NameOf(path)) { }

    public SourceFile(string directory, string name)
        : this(RelativePaths.Join(directory, name), directory, name) { }

    private SourceFile(string path, string directory, string name)
    {
        (Path, Directory, Name) = (path, directory, name);
        Stem = FileNames.StemOf(Name);
        Format = FileNames.FormatOf(Name);
    }

    /// <summary>Relative to the project, with forward slashes.</summary>
    public string Path { get; }

    public string Directory { get; }

    public string Name { get; }

    /// <summary>Its name without the last extension.</summary>
    public string Stem { get; }

    public FileFormat Format { get; }

    public bool HasContentFormat => Format is FileFormat.Markdown or FileFormat.Mdx or FileFormat.Html;

    /// <summary>Null for a file of no format that we read, and for one that is too large or cannot be read.</summary>
    public byte[]? Bytes { get; init; }

    public bool IsTooLarge { get; init; }

    public string? ReadError { get; init; }

    public string ReadText() => Bytes is null ? "" : TextDecoder.Decode(Bytes);
}
