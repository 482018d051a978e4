namespace FileRouting.Tree;

/// <summary>
/// Under <c>dotnet watch</c>, an edit can be hot reloaded a moment before a guard that was saved with it, since the SDK
/// learns of a new folder late. For that moment every route is refused, rather than one being open.
/// </summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "It lasts as long as the process.")]
internal sealed class PendingGuards(string projectDir, string pagesDir, string style)
{
    private readonly NameStyle names = NameStyle.WithDefaults(style);
    private volatile string[] waiting = [];
    private HashSet<string>? atStart;
    private string[] lastScan = [];
    private FileSystemWatcher? watcher;
    private long changedAt;

    /// <summary>Whether a guard file has appeared since the last <see cref="Find"/>. A hot reload is live before the app is told of it, so this cannot wait for one.</summary>
    public bool HasNewGuardFile()
    {
        var at = Interlocked.Read(ref changedAt);
        if (at == 0)
        {
            return false;
        }

        // The files of a new folder may come with no event of their own, so it keeps looking for a second.
        if (Environment.TickCount64 - at > 1000)
        {
            Interlocked.CompareExchange(ref changedAt, 0, at);
        }

        return Scan().Except(lastScan).Any();
    }

    /// <summary>A guard for the root, when a guard file has appeared that the tree does not have yet.</summary>
    public RouteFile? Find(List<RouteFile> known)
    {
        Watch();
        var onDisk = lastScan = Scan();
        atStart ??= [.. onDisk];
        waiting =
        [
            .. onDisk
                .Except(atStart)
                .Except(known.Where(file => file is GuardFile).Select(file => Path.GetFullPath(file.Path, projectDir))),
        ];
        return waiting is [var first, ..]
            ? new GuardFile(first, typeof(PendingGuards)) { FolderKey = "", Source = known.FirstOrDefault()?.Source }
            : null;
    }

    // Called as any guard's Check is. A file that is removed again before it arrives brings no further reload.
    internal static GuardResult Check(RouteCatalog catalog)
    {
        if (catalog.Host.PendingGuards!.waiting.Any(File.Exists))
        {
            return GuardResult.Forbid;
        }

        return GuardResult.Allow;
    }

    /// <summary>Afresh each time, since a checkout may have replaced the folder.</summary>
    private void Watch()
    {
        if (OperatingSystem.IsBrowser())
        {
            return;
        }

        watcher?.Dispose();
        try
        {
            watcher = new FileSystemWatcher(Path.GetFullPath(pagesDir, projectDir)) { IncludeSubdirectories = true };
            watcher.Created += OnChange;
            watcher.Renamed += OnChange;
            watcher.EnableRaisingEvents = true;
        }
        catch (Exception error) when (error is IOException or ArgumentException)
        {
            // There is no such folder, or the system has no watchers left. Each hot reload still brings a scan.
        }
    }

    private void OnChange(object sender, FileSystemEventArgs args) => Interlocked.Exchange(ref changedAt, Environment.TickCount64);

    private string[] Scan()
    {
        var folder = Path.GetFullPath(pagesDir, projectDir);
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MatchCasing = MatchCasing.CaseInsensitive,
            MaxRecursionDepth = 32,
        };
        return Directory.Exists(folder) ? [.. Directory.EnumerateFiles(folder, "*.cs", options).Where(IsGuard)] : [];
    }

    private bool IsGuard(string path)
    {
        var stem = Path.GetFileNameWithoutExtension(path);
        return stem.Length > 0 && names.ReadFile(stem, FileFormat.CSharp).Kind == FileKind.Guard;
    }
}
