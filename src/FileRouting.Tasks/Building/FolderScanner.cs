using FileRouting.Compiler.Diagnostics;
using FileRouting.Compiler.Discovery;
using FileRouting.Patterns;

namespace FileRouting.Tasks.Building;

/// <summary>Reads the folders of the tree from disk. A link that loops, or a file that vanishes, is passed over.</summary>
internal sealed class FolderScanner(string projectDir, DiagnosticBag diagnostics)
{
    private readonly List<SourceFile> files = [];
    private readonly HashSet<string> seen = new(StringComparer.Ordinal);

    // The real path of each directory that the walk is inside.
    private readonly List<string> open = [];
    private long bytesRead;

    public static List<SourceFile> Scan(string projectDir, Settings settings, DiagnosticBag diagnostics)
    {
        var scanner = new FolderScanner(projectDir, diagnostics);
        var defaults = new Settings();
        scanner.ReportIfMissing("FileRoutingPagesDir", settings.PagesDir, defaults.PagesDir);
        scanner.ReportIfMissing("FileRoutingLayoutsDir", settings.LayoutsDir, defaults.LayoutsDir);
        scanner.Walk(settings.PagesDir, 0);
        scanner.Walk(settings.LayoutsDir, 0);
        foreach (var mount in settings.Folders)
        {
            if (!Directory.Exists(Path.Combine(projectDir, mount.Name)))
            {
                diagnostics.BadSetting(
                    "FileRoutingFolder",
                    mount.Name,
                    "is not a folder. Give its path from the project file, or remove the item."
                );
            }

            scanner.Walk(mount.Name, 0);
        }

        return scanner.ReadAll(settings.PagesDir);
    }

    public static bool IsSkipped(string name, bool besideProject) =>
        FileNames.IsIgnoredFolder(name) || (besideProject && name is "bin" or "obj");

    /// <summary>A project may have no pages or no layouts, but one that names their folder means it to be there.</summary>
    private void ReportIfMissing(string setting, string folder, string defaultFolder)
    {
        if (folder != defaultFolder && !Directory.Exists(Path.Combine(projectDir, folder)))
        {
            diagnostics.MissingFolder(setting, folder);
        }
    }

    private void Walk(string folder, int depth)
    {
        var directory = new DirectoryInfo(Path.Combine(projectDir, folder));
        if (files.Count > Limits.Files.Max || !seen.Add(folder) || (depth == 0 && !directory.Exists))
        {
            return;
        }

        if (depth > 2 * Limits.Levels.Max)
        {
            diagnostics.PastLimit(folder, Limits.Levels);
            return;
        }

        var real = SymbolicLinks.RealPath(directory, depth == 0 ? null : open[open.Count - 1]);
        var leadsBackUp = open.Exists(above =>
            (above + Path.DirectorySeparatorChar).StartsWith(real + Path.DirectorySeparatorChar, StringComparison.Ordinal)
        );
        if (leadsBackUp)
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
            diagnostics.CannotUseFile(folder, "This folder cannot be read: " + error.Message);
            return [];
        }
    }

    private List<SourceFile> ReadAll(string pagesDir)
    {
        const int FilesPerThread = 100;
        if (!diagnostics.CheckLimit(pagesDir, Limits.Files, files.Count))
        {
            return [];
        }

        files.Sort((left, right) => string.CompareOrdinal(left.Path, right.Path));
        var read = new SourceFile?[files.Count];
        Workers.Run(files.Count, FilesPerThread, i => read[i] = Read(files[i]));
        if (bytesRead > Limits.TotalBytes.Max)
        {
            diagnostics.PastLimit(pagesDir, Limits.TotalBytes);
            return [];
        }

        return [.. read.OfType<SourceFile>()];
    }

    /// <summary>The file with its bytes. Null for one that is no longer there.</summary>
    private SourceFile? Read(SourceFile file)
    {
        if (file.Format == FileFormat.Other || Interlocked.Read(ref bytesRead) > Limits.TotalBytes.Max)
        {
            return file;
        }

        var path = Path.Combine(projectDir, file.Path);
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1);
            var length = stream.Length;
            return length > Limits.FileBytes.Max ? file with { IsTooLarge = true } : file with { Bytes = ReadBytes(stream, length) };
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            var isGone =
                error is FileNotFoundException or DirectoryNotFoundException || (error is IOException && SymbolicLinks.IsBroken(path));
            return isGone ? null : file with { ReadError = error.Message };
        }
    }

    private byte[] ReadBytes(FileStream stream, long length)
    {
        var bytes = new byte[length];
        int filled = 0,
            count;
        while (filled < bytes.Length && (count = stream.Read(bytes, filled, bytes.Length - filled)) > 0)
        {
            filled += count;
        }

        // The file may have become shorter while it was read.
        Array.Resize(ref bytes, filled);
        Interlocked.Add(ref bytesRead, filled);
        return bytes;
    }
}
