using FileRouting.Tasks.Diagnostics;
using FileRouting.Tasks.Scanning;

namespace FileRouting.Tasks.Building;

/// <summary>Reads the folders of the tree from disk. A link that loops, or a file that vanishes, is passed over.</summary>
internal sealed class FolderScanner(string projectDir, Problems problems)
{
    private readonly List<SourceFile> files = [];
    private readonly HashSet<string> seen = new(StringComparer.Ordinal);
    private readonly List<string> open = [];
    private long bytesRead;

    public static List<SourceFile> Scan(string projectDir, Settings settings, Problems problems)
    {
        var scanner = new FolderScanner(projectDir, problems);
        scanner.Walk(settings.PagesDir, 0);
        scanner.Walk(settings.LayoutsDir, 0);
        foreach (var mount in settings.Folders)
        {
            if (!Directory.Exists(Path.Combine(projectDir, mount.Name)))
            {
                problems.BadSetting("FileRoutingFolder", mount.Name, "is not a folder. Give its path from the project file, or remove the item.");
            }

            scanner.Walk(mount.Name, 0);
        }

        return scanner.ReadAll(settings.PagesDir);
    }

    public static bool IsSkipped(string name, bool besideProject) => SourceFile.IsLitterFolder(name) || (besideProject && name is "bin" or "obj");

    private void Walk(string folder, int depth)
    {
        var directory = new DirectoryInfo(Path.Combine(projectDir, folder));
        if (files.Count > Limits.Files.Most || !seen.Add(folder) || (depth == 0 && !directory.Exists))
        {
            return;
        }

        if (depth > 2 * Limits.Levels.Most)
        {
            problems.PastLimit(folder, 0, Limits.Levels);
            return;
        }

        var real = SymbolicLinks.RealPath(directory, depth == 0 ? null : open[open.Count - 1]);
        if (open.Exists(above => (above + Path.DirectorySeparatorChar).StartsWith(real + Path.DirectorySeparatorChar, StringComparison.Ordinal)))
        {
            return;
        }

        open.Add(real);
        var prefix = folder.Length == 0 ? "" : folder + "/";
        var isProject = folder.Length == 0;
        foreach (var name in List(directory, folder, Directory.GetFiles))
        {
            isProject |= name.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase);
            files.Add(new SourceFile(prefix + name));
        }

        foreach (var name in List(directory, folder, Directory.GetDirectories))
        {
            if (!IsSkipped(name, isProject))
            {
                Walk(prefix + name, depth + 1);
            }
        }

        open.RemoveAt(open.Count - 1);
    }

    /// <summary>Names alone, which costs no call to the system for each file.</summary>
    private string[] List(DirectoryInfo directory, string folder, Func<string, string[]> list)
    {
        try
        {
            return Array.ConvertAll(list(directory.FullName), Path.GetFileName);
        }
        catch (DirectoryNotFoundException)
        {
            return [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It may hold a guard, so it cannot just be left out.
            problems.CannotUseFile(folder, "This folder cannot be read: " + error.Message);
            return [];
        }
    }

    private List<SourceFile> ReadAll(string pagesDir)
    {
        if (files.Count <= Limits.Files.Most)
        {
            files.Sort((left, right) => string.CompareOrdinal(left.Path, right.Path));
            var gone = new bool[files.Count];
            Workers.Run(files.Count, 100, i => gone[i] = files[i].Format != FileFormat.Other && Interlocked.Read(ref bytesRead) <= Limits.TotalBytes.Most && !TryRead(files[i]));
            var next = 0;
            files.RemoveAll(_ => gone[next++]);
        }

        if (files.Count > Limits.Files.Most || bytesRead > Limits.TotalBytes.Most)
        {
            problems.PastLimit(pagesDir, 0, files.Count > Limits.Files.Most ? Limits.Files : Limits.TotalBytes);
            files.Clear();
        }

        return files;
    }

    /// <summary>False for a file that is no longer there.</summary>
    private bool TryRead(SourceFile file)
    {
        var path = Path.Combine(projectDir, file.Path);
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1);
            var length = stream.Length;
            file.IsTooLarge = length > Limits.FileBytes.Most;
            if (!file.IsTooLarge)
            {
                var bytes = new byte[length];
                int filled = 0, count;
                while (filled < bytes.Length && (count = stream.Read(bytes, filled, bytes.Length - filled)) > 0)
                {
                    filled += count;
                }

                Array.Resize(ref bytes, filled);
                file.Bytes = bytes;
                Interlocked.Add(ref bytesRead, filled);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            file.ReadError = error.Message;
            return error is not (FileNotFoundException or DirectoryNotFoundException) && !(error is IOException && SymbolicLinks.IsBroken(path));
        }

        return true;
    }
}
