namespace FileRouting.ToolTests.Support;

/// <summary>A temporary folder, whose path has a space.</summary>
internal sealed class Folder : IDisposable
{
    private readonly DirectoryInfo top = Directory.CreateTempSubdirectory("filerouting tool ");

    public string Top => top.FullName;

    public string Project => Path.Combine(Top, "Demo");

    public static Folder Of(Sample sample)
    {
        var folder = new Folder();
        foreach (var (path, bytes) in sample.Files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(folder.PathOf(path)));
            File.WriteAllBytes(folder.PathOf(path), bytes);
        }

        return folder;
    }

    public string PathOf(string path) => Path.GetFullPath(path, Project);

    /// <summary>Every folder, and every file with its content.</summary>
    public List<string> State() =>
        [
            .. top.EnumerateFileSystemInfos("*", SearchOption.AllDirectories)
                .Select(entry =>
                    Path.GetRelativePath(Top, entry.FullName)
                    + (entry is FileInfo ? Convert.ToHexString(File.ReadAllBytes(entry.FullName)) : "")
                )
                .Order(StringComparer.Ordinal),
        ];

    public void Dispose()
    {
        foreach (var file in top.EnumerateFiles("*", SearchOption.AllDirectories).Where(file => file.IsReadOnly))
        {
            file.IsReadOnly = false;
        }

        top.Delete(recursive: true);
    }
}
