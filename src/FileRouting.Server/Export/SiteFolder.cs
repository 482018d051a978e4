namespace FileRouting.Export;

/// <summary>
/// The folder of an export. New and changed files gather in a scratch folder, which the next export empties if this one is killed, and move in
/// only when all have been made. A list in the folder names those that an export wrote, and no other file is ever replaced or deleted.
/// </summary>
internal sealed class SiteFolder(string folder, string scratch) : IDisposable
{
    public const string ListName = ".filerouting-export";

    private static readonly StringComparer SameOnDisk = OperatingSystem.IsLinux()
        ? StringComparer.Ordinal
        : StringComparer.OrdinalIgnoreCase;

    private readonly string root = Path.GetFullPath(folder);
    private readonly FolderSurvey atStart = new(Path.GetFullPath(folder));
    private readonly DirectoryInfo staging = Directory.CreateDirectory(Path.Combine(scratch, ".site-" + Guid.NewGuid().ToString("N")[..8]));

    /// <summary>Each file, and where its content is now: in the scratch folder, or already in its place.</summary>
    private readonly Dictionary<string, string> files = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(string Path, DateTime WriteTime)> leftInPlace = [];
    private readonly HashSet<string> fileNames = new(SameOnDisk);
    private readonly HashSet<string> folders = new(SameOnDisk);

    /// <summary>The files of the last export.</summary>
    private HashSet<string> Earlier =>
        field ??= (File.Exists(Path.Combine(root, ListName)) ? File.ReadAllLines(Path.Combine(root, ListName)) : [])
            .Where(name => name.Split('/').All(IsPlainName) && !atStart.CrossesLink(name))
            .ToHashSet(StringComparer.Ordinal);

    /// <summary>The same, as the disk compares names.</summary>
    private HashSet<string> Owned => field ??= Earlier.ToHashSet(SameOnDisk);

    /// <summary>An export that was killed as it changed a name's letter case has listed both spellings, and the stale one will be deleted.</summary>
    private bool ListsOneFileTwice => Owned.Count < Earlier.Count;

    public bool Has(string name) => files.ContainsKey(name);

    /// <summary>Returns why the file cannot be added, or null when it was.</summary>
    public string? TryAdd(string[] segments, byte[] content)
    {
        var name = string.Join('/', segments);
        if (segments.FirstOrDefault(segment => !IsPlainName(segment)) is { } bad)
        {
            return $"'{bad}' is not a file name on every system";
        }

        if (segments[0].Equals(ListName, StringComparison.OrdinalIgnoreCase) || Has(name))
        {
            return $"{name} is already taken";
        }

        if (folders.Contains(name) || FolderSurvey.FoldersOf(name).Any(fileNames.Contains))
        {
            return $"{name} is both a file and a folder";
        }

        try
        {
            Add(name, content);
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return $"{name} is too long, or cannot be written";
        }
    }

    /// <summary>
    /// Copies each <c>guide/index.html</c> to <c>guide.html</c>. A static host answers <c>/guide</c> with the second, and would redirect to
    /// <c>/guide/</c> if there were only the first.
    /// </summary>
    public void AddPagesWithoutSlash()
    {
        const string Leaf = "/index.html";
        foreach (var (page, path) in files.Where(file => file.Key.EndsWith(Leaf, StringComparison.Ordinal)).ToList())
        {
            var twin = page[..^Leaf.Length] + ".html";
            var meansSomethingElse = Path.GetFileName(twin).ToLowerInvariant() is "index.html" or "404.html";
            if (!meansSomethingElse && Path.GetFileName(twin).Length < 200)
            {
                AddIfFree(twin, File.ReadAllBytes(path));
            }
        }
    }

    /// <summary>For a file that the export adds of its own accord, and that the app or the user may have put there already.</summary>
    public void AddIfFree(string name, byte[] content)
    {
        if (!Has(name) && !folders.Contains(name) && atStart.InTheWay(name, Owned) is null)
        {
            Add(name, content);
        }
    }

    /// <exception cref="IOException">Something that no export wrote is in the way, or the folder was changed meanwhile. Nothing has been written.</exception>
    public void Commit()
    {
        var now = new FolderSurvey(root);
        var names = files.Keys.Order(StringComparer.OrdinalIgnoreCase).ToList();
        foreach (var name in now.CrossesLink(ListName) ? names.Prepend(ListName) : names)
        {
            if (now.InTheWay(name, Owned) is { } other)
            {
                throw new IOException(
                    $"{Path.Combine(root, other)} is in the way, and no export wrote it. Move it, or set FileRoutingExportDir to another folder."
                );
            }
        }

        foreach (var (path, time) in leftInPlace)
        {
            if (File.GetLastWriteTimeUtc(path) != time)
            {
                throw new IOException($"{path} was changed or deleted during the export. Export again.");
            }
        }

        // Listed before they are written, so that an export that is killed here still owns its files.
        var list = Path.Combine(root, ListName);
        Directory.CreateDirectory(root);
        File.WriteAllLines(list, Earlier.Union(names));
        foreach (var stale in Earlier.Except(names).Where(name => !now.CrossesLink(name)))
        {
            Delete(stale);
        }

        MoveContents(staging, root);
        File.WriteAllLines(list, names);
    }

    public void Dispose() => staging.Delete(recursive: true);

    // Windows drops dots and spaces from the end of a name, and keeps some names for devices.
    private static bool IsPlainName(string name) =>
        name.TrimEnd('.', ' ').Length > 0
        && !name.Any(c => char.IsControl(c) || "/\\:*\"<>|".Contains(c) || (c == '?' && OperatingSystem.IsWindows()))
        && !(
            OperatingSystem.IsWindows()
            && (
                name[^1] is '.' or ' '
                || name.Split('.')[0].ToUpperInvariant()
                    is "CON"
                        or "PRN"
                        or "AUX"
                        or "NUL"
                        or ['C', 'O', 'M', > '0' and <= '9']
                        or ['L', 'P', 'T', > '0' and <= '9']
            )
        );

    private static void MoveContents(DirectoryInfo from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var entry in from.GetFileSystemInfos())
        {
            var target = Path.Combine(to, entry.Name);
            if (entry is not DirectoryInfo inner)
            {
                File.Move(entry.FullName, target, overwrite: true);
            }
            else if (Directory.Exists(target) || !TryMoveWhole(inner, target))
            {
                MoveContents(inner, target);
            }
        }
    }

    /// <summary>A folder cannot move to another volume.</summary>
    private static bool TryMoveWhole(DirectoryInfo from, string to)
    {
        try
        {
            Directory.Move(from.FullName, to);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private void Add(string name, byte[] content)
    {
        files[name] = Keep(name, content);
        fileNames.Add(name);
        folders.UnionWith(FolderSurvey.FoldersOf(name));
    }

    /// <summary>Returns where the content is. A file that has not changed keeps its time, so a tool that uploads the folder can skip it.</summary>
    private string Keep(string name, byte[] content)
    {
        var inPlace = Path.Combine(root, name);
        var mayStay = Earlier.Contains(name) && !ListsOneFileTwice && atStart.IsFile(name);
        if (mayStay && File.ReadAllBytes(inPlace).AsSpan().SequenceEqual(content))
        {
            leftInPlace.Add((inPlace, File.GetLastWriteTimeUtc(inPlace)));
            return inPlace;
        }

        var staged = Path.Combine(staging.FullName, name);
        Directory.CreateDirectory(Path.GetDirectoryName(staged)!);
        File.WriteAllBytes(staged, content);
        return staged;
    }

    private void Delete(string name)
    {
        if (File.Exists(Path.Combine(root, name)))
        {
            File.Delete(Path.Combine(root, name));
        }

        foreach (var parent in FolderSurvey.FoldersOf(name).Select(above => Path.Combine(root, above)))
        {
            if (Directory.Exists(parent) && !Directory.EnumerateFileSystemEntries(parent).Any())
            {
                Directory.Delete(parent);
            }
        }
    }
}
