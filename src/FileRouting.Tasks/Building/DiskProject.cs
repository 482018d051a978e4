namespace FileRouting.Tasks.Building;

/// <summary>Answers questions about the project from disk, and remembers them, so that the next build can ask again before it trusts this one.</summary>
/// <param name="projectDir">The project's folder.</param>
/// <param name="pagesDir">A folder that has been scanned already, and is not walked again.</param>
/// <param name="scanned">The files of that scan.</param>
internal sealed class DiskProject(string projectDir, string pagesDir, IReadOnlyList<SourceFile> scanned) : IProject
{
    private readonly Dictionary<string, string[]> folders = new(StringComparer.Ordinal);

    /// <summary>Each question, with the hash of its answer.</summary>
    public Dictionary<string, string> Asked { get; } = new(StringComparer.Ordinal);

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
            // The compiler will say so.
        }

        Asked[path] = text is null ? "" : Fingerprint.Of(text);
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
        Asked[folder + "\n" + ending] = Fingerprint.Of(string.Join("\n", paths));
        return paths;
    }

    /// <summary>Whether a question of <see cref="Asked"/> still has this answer.</summary>
    public bool StillAnswers(string question, string answer)
    {
        // Asking again records the current answer.
        if (question.Split('\n') is [var folder, var ending])
        {
            List(folder, ending);
        }
        else
        {
            ReadText(question);
        }

        return Asked.TryGetValue(question, out var now) && now == answer;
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
