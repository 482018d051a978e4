using FileRouting.Compiler.Diagnostics;
using FileRouting.Compiler.Discovery;

namespace FileRouting.Tasks.Building;

/// <summary>Answers questions about the project from disk, and remembers them, so that the next build can ask again before it trusts this one.</summary>
internal sealed class DiskProject(string projectDir) : IProject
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

    private static bool MayHoldSource(FileSystemInfo directory, string path)
    {
        var isLink = (directory.Attributes & FileAttributes.ReparsePoint) != 0;
        return !isLink && path != "wwwroot" && !FolderScanner.IsSkipped(directory.Name, besideProject: path == directory.Name);
    }

    private void Walk(string folder, int depth, List<string> into)
    {
        try
        {
            foreach (var entry in new DirectoryInfo(Path.Combine(projectDir, folder)).GetFileSystemInfos())
            {
                var path = RelativePaths.Join(folder, entry.Name);
                if (entry is FileInfo)
                {
                    into.Add(path);
                }
                else if (depth < Limits.Levels.Max && MayHoldSource(entry, path))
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
