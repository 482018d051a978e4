namespace FileRouting.Tasks.Building;

/// <summary>Reads the project outside the tree from disk. It records each read, so that the next build can tell whether any has changed.</summary>
/// <param name="projectDir">The project's folder.</param>
/// <param name="pagesDir">A folder that has been scanned already, and is not walked again.</param>
/// <param name="scanned">The files of that scan.</param>
internal sealed class DiskProject(string projectDir, string pagesDir, IReadOnlyList<SourceFile> scanned) : IProject
{
    private readonly Dictionary<string, string[]> folders = new(StringComparer.Ordinal);

    /// <summary>The hash of each file that was read, by its path, and of each listing, by its folder and its ending on two lines.</summary>
    public Dictionary<string, string> Reads { get; } = new(StringComparer.Ordinal);

    public string? ReadText(string path)
    {
        string? text = null;
        try
        {
            var file = new FileInfo(Path.Combine(projectDir, path));
            text = file.Exists && file.Length <= Limits.FileBytes.Max ? TextDecoder.Decode(File.ReadAllBytes(file.FullName)) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The C# or Razor compiler reports a file that cannot be read.
        }

        Reads[path] = text is null ? "" : Fingerprint.Of(text);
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

    /// <summary>Whether an entry of an earlier run's <see cref="Reads"/> still has this hash.</summary>
    public bool IsUnchanged(string read, string hash)
    {
        // Reading again records the current hash.
        if (read.Split('\n') is [var folder, var ending])
        {
            List(folder, ending);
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
