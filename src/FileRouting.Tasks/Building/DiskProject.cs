namespace FileRouting.Tasks.Building;

/// <summary>Reads the project outside the tree from disk. It records each read, so that the next build can tell whether any has changed.</summary>
/// <param name="projectDir">The project's folder.</param>
/// <param name="pagesDir">A folder that has been scanned already, and is not walked again.</param>
/// <param name="scanned">The files of that scan.</param>
internal sealed class DiskProject(string projectDir, string pagesDir, IReadOnlyList<SourceFile> scanned) : IProject
{
    private readonly Dictionary<string, string[]> folders = new(StringComparer.Ordinal);

    /// <summary>The hash of each file that was read, by its path or by its folder and its path on two of three lines, and of each listing, by its folder and its ending on two lines.</summary>
    public Dictionary<string, string> Reads { get; } = new(StringComparer.Ordinal);

    /// <summary>The path that a key of <see cref="Reads"/> stands for, if <see cref="ReadInside"/> has read it.</summary>
    public static string? IncludedPathOf(string read) =>
        read.Split('\n') is [var folder, var path, ""] ? RelativePaths.Join(folder, path) : null;

    public string? ReadText(string path) => Read(path, () => new FileInfo(Path.Combine(projectDir, path)));

    public string? ReadInside(string folder, string path) =>
        path.Contains('\n')
            ? null
            : Read($"{folder}\n{path}\n", () =>
                path.Split('/').Aggregate<string, FileSystemInfo?>(new DirectoryInfo(Path.Combine(projectDir, folder)), EntryOf) as FileInfo
            );

    /// <summary>It goes by the folder's own listing, so that no other spelling that the system accepts can name a file.</summary>
    private static FileSystemInfo? EntryOf(FileSystemInfo? parent, string name) =>
        (parent as DirectoryInfo)
            ?.GetFileSystemInfos()
            .Where(entry =>
                entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase) && (entry.Attributes & FileAttributes.ReparsePoint) == 0
            )
            .OrderBy(entry => entry.Name != name)
            .FirstOrDefault();

    private string? Read(string key, Func<FileInfo?> find)
    {
        string? text = null;
        try
        {
            text =
                find() is { Exists: true } file && file.Length <= Limits.FileBytes.Max
                    ? TextDecoder.Decode(File.ReadAllBytes(file.FullName))
                    : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The C# or Razor compiler reports a file that cannot be read.
        }

        Reads[key] = text is null ? "" : Fingerprint.Of(text);
        return text;
    }

    public string[] List(string folder, string ending)
    {
        if (!folders.TryGetValue(folder, out var all))
        {
            var found = new List<string>();
            Walk(folder, 0, found);
            found.Sort(StringComparer.Ordinal);
            folders[folder] = all = [.. found];
        }

        var paths = Array.FindAll(all, path => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
        Reads[folder + "\n" + ending] = Fingerprint.Of(string.Join("\n", paths));
        return paths;
    }

    /// <summary>It is not recorded, since the path of a reference has its version, and is among the settings.</summary>
    public HashSet<string>? ListComponents(IReadOnlyList<string> assemblies) => ComponentAssemblies.ReadNames(assemblies);

    /// <summary>Whether an entry of an earlier run's <see cref="Reads"/> still has this hash.</summary>
    public bool IsUnchanged(string read, string hash)
    {
        // Reading again records the current hash.
        if (read.Split('\n') is [var folder, var ending])
        {
            List(folder, ending);
        }
        else if (read.Split('\n') is [var root, var path, ""])
        {
            ReadInside(root, path);
        }
        else
        {
            ReadText(read);
        }

        return Reads.TryGetValue(read, out var now) && now == hash;
    }

    private static bool MayHoldSource(FileSystemInfo directory, bool besideProject)
    {
        var isLink = (directory.Attributes & FileAttributes.ReparsePoint) != 0;
        var isWebRoot = besideProject && directory.Name == "wwwroot";
        return !isLink && !isWebRoot && !FolderScanner.IsSkipped(directory.Name, besideProject);
    }

    private void Walk(string folder, int depth, List<string> into)
    {
        if (folder == pagesDir)
        {
            into.AddRange(scanned.Select(file => file.Path).Where(path => RelativePaths.IsInside(path, folder)));
            return;
        }

        try
        {
            var entries = new DirectoryInfo(Path.Combine(projectDir, folder)).GetFileSystemInfos();
            var isProject =
                folder.Length == 0 || Array.Exists(entries, entry => entry.Extension.Equals(".csproj", StringComparison.OrdinalIgnoreCase));
            var isAnotherProject = isProject && depth > 0;
            foreach (var entry in isAnotherProject ? [] : entries)
            {
                var path = RelativePaths.Join(folder, entry.Name);
                if (entry is FileInfo)
                {
                    into.Add(path);
                }
                else if (depth < Limits.Levels.Max && MayHoldSource(entry, besideProject: isProject))
                {
                    Walk(path, depth + 1, into);
                }
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A folder that is missing has no files.
        }
    }
}
