namespace FileRouting.Export;

/// <summary>What a folder holds at one moment. It asks the disk once for each name, and never for a name inside a folder that is missing.</summary>
internal sealed class FolderSurvey(string root)
{
    private readonly Dictionary<string, Entry> entries = new(StringComparer.Ordinal);

    private enum Entry
    {
        None,
        File,
        Folder,

        /// <summary>A symbolic link, or any name that is reached through one.</summary>
        Link,
    }

    /// <summary>The folders that a name is in, innermost first.</summary>
    public static IEnumerable<string> FoldersOf(string name)
    {
        for (var end = name.LastIndexOf('/'); end > 0; end = name.LastIndexOf('/', end - 1))
        {
            yield return name[..end];
        }
    }

    public bool CrossesLink(string name) => EntryAt(name) == Entry.Link;

    public bool IsFile(string name) => EntryAt(name) == Entry.File;

    /// <summary>A link, a file or an empty folder that would have to go before a file could have this name, other than those that may go. Null when there is none.</summary>
    public string? InTheWay(string name, HashSet<string> replaceable) =>
        EntryAt(name) switch
        {
            Entry.Link => name,
            Entry.File => replaceable.Contains(name) ? null : name,
            Entry.Folder => InTheWayInside(name, replaceable),
            _ => FoldersOf(name).FirstOrDefault(folder => IsFile(folder) && !replaceable.Contains(folder)),
        };

    private static Entry Read(FileInfo entry) =>
        entry.LinkTarget is not null ? Entry.Link
        : entry.Exists ? Entry.File
        : Directory.Exists(entry.FullName) ? Entry.Folder
        : Entry.None;

    private string? InTheWayInside(string folder, HashSet<string> replaceable) =>
        Directory.GetFileSystemEntries(Path.Combine(root, folder)) is { Length: > 0 } inner
            ? inner.Select(path => InTheWay($"{folder}/{Path.GetFileName(path)}", replaceable)).FirstOrDefault(found => found is not null)
            : folder;

    private Entry EntryAt(string name)
    {
        if (!entries.TryGetValue(name, out var entry))
        {
            var above = FoldersOf(name).FirstOrDefault() is { } folder ? EntryAt(folder) : Entry.Folder;
            entries[name] = entry = above switch
            {
                Entry.Folder => Read(new FileInfo(Path.Combine(root, name))),
                Entry.Link => Entry.Link,
                _ => Entry.None,
            };
        }

        return entry;
    }
}
