namespace FileRouting.Tasks.Building;

/// <summary>Reads the folders of the tree from disk. A link that loops, or a file that vanishes, is passed over.</summary>
internal sealed class FolderScanner(string projectDir, DiagnosticBag diagnostics)
{
    private readonly List<SourceFile> files = [];
    private readonly HashSet<string> seen = new(StringComparer.Ordinal);

    private long filesListed;
    private long bytesRead;

    public static List<SourceFile> Scan(string projectDir, Settings settings, DiagnosticBag diagnostics)
    {
        var scanner = new FolderScanner(projectDir, diagnostics);
        var defaults = new Settings();
        scanner.ReportIfMissing("FileRoutingPagesDir", settings.PagesDir, defaults.PagesDir);
        scanner.ReportIfMissing("FileRoutingLayoutsDir", settings.LayoutsDir, defaults.LayoutsDir);
        scanner.Walk(settings.PagesDir);
        scanner.Walk(settings.LayoutsDir);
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

            scanner.Walk(mount.Name);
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

    /// <summary>Walks breadth first, so that the folders of one level can be listed in parallel.</summary>
    private void Walk(string root)
    {
        const int FoldersPerThread = 50;
        List<FolderListing> level = Directory.Exists(Path.Combine(projectDir, root)) ? [new(projectDir, root, parent: null)] : [];
        for (var depth = 0; level.Count > 0; depth++)
        {
            var folders = level.FindAll(folder => seen.Add(folder.Path));
            if (depth > 2 * Limits.Levels.Max)
            {
                folders.ForEach(folder => diagnostics.PastLimit(folder.Path, Limits.Levels));
                return;
            }

            Workers.Run(folders.Count, FoldersPerThread, i => List(folders[i]));
            level = [];
            foreach (var folder in folders)
            {
                files.AddRange(folder.Files);
                level.AddRange(folder.Folders);
                if (folder.ReadError is { } error)
                {
                    // It may hold a guard, so it cannot just be left out.
                    diagnostics.CannotUseFile(folder.Path, "This folder cannot be read: " + error);
                }
            }
        }
    }

    private void List(FolderListing folder)
    {
        if (Interlocked.Read(ref filesListed) <= Limits.Files.Max)
        {
            folder.Read();
            Interlocked.Add(ref filesListed, folder.Files.Length);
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
        var filled = stream.Fill(bytes);

        // The file may have become shorter while it was read.
        Array.Resize(ref bytes, filled);
        Interlocked.Add(ref bytesRead, filled);
        return bytes;
    }
}
