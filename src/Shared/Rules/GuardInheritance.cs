namespace FileRouting.Patterns;

/// <summary>
/// Says which guards cover a folder: its own, and those of every folder above it. A detached folder of the Flat style,
/// such as <c>admin_</c>, leaves the layout of its twin <c>admin</c> and keeps that twin's guards.
/// </summary>
/// <typeparam name="TGuard">A guard, as the compiler or the runtime knows it.</typeparam>
internal sealed class GuardInheritance<TGuard>
{
    private readonly Dictionary<string, List<TGuard>> guardsByFolder = new(StringComparer.OrdinalIgnoreCase);

    public void Add(string folderKey, TGuard guard)
    {
        if (!guardsByFolder.TryGetValue(folderKey, out var guards))
        {
            guardsByFolder[folderKey] = guards = [];
        }

        guards.Add(guard);
    }

    /// <summary>Every guard that covers a folder, outermost first.</summary>
    public List<TGuard> Covering(string folderKey)
    {
        if (guardsByFolder.Count == 0)
        {
            return [];
        }

        var guards = FolderKey.Parent(folderKey) is { } parent ? Covering(parent) : [];
        AddStartingAt(folderKey, guards);
        return guards;
    }

    /// <summary>The guards that take effect at a folder, after those of the folders above it: its twins' first, then its own.</summary>
    public List<TGuard> StartingAt(string folderKey)
    {
        var guards = new List<TGuard>();
        AddStartingAt(folderKey, guards);
        return guards;
    }

    private void AddStartingAt(string folderKey, List<TGuard> guards)
    {
        if (folderKey.Contains(FolderKey.Detached))
        {
            foreach (var twin in GuardedTwinsOf(folderKey))
            {
                guards.AddRange(guardsByFolder[twin]);
            }
        }

        if (guardsByFolder.TryGetValue(folderKey, out var own))
        {
            guards.AddRange(own);
        }
    }

    private IEnumerable<string> GuardedTwinsOf(string folderKey) =>
        guardsByFolder.Keys.Where(key => key.Length < folderKey.Length && FolderKey.HasGuardsOf(folderKey, key)).OrderBy(key => key.Length);
}
