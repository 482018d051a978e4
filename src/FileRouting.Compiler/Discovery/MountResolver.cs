namespace FileRouting.Compiler.Discovery;

/// <summary>Finds the folder of the tree that a <c>FileRoutingFolder</c> lands in.</summary>
internal static class MountResolver
{
    /// <summary>Takes the files that are placed so far. Null when the setting is wrong, which is then reported.</summary>
    public static TreeFolder? Resolve(
        MountedFolder mount,
        IReadOnlyList<DiscoveredFile> files,
        NameGrammar grammar,
        DiagnosticBag diagnostics
    )
    {
        var (setting, url) = ($"The Path of the FileRoutingFolder {mount.Name}", mount.Path);
        var steps = url.Split(['/'], StringSplitOptions.RemoveEmptyEntries).Select(grammar.Read).ToArray();
        var isPath = url.Length > 0 && url.IndexOfAny(['?', '#', '\\', ':']) < 0;
        if (!isPath || steps.Length > Limits.Levels.Max || steps.Any(step => step.Fault is not null))
        {
            diagnostics.BadSetting(setting, url, "is not a URL. Write one such as Path=\"/docs\".");
            return null;
        }

        var known = new Dictionary<string, TreeFolder>(StringComparer.OrdinalIgnoreCase) { [""] = TreeFolder.Root };
        foreach (var folder in files.Where(file => file.KindByName is not null).SelectMany(file => file.FolderByName?.FromRoot() ?? []))
        {
            known[folder.Key] = folder;
        }

        var askedKey = TreeFolder.Root.Below(steps).Key;
        if (FolderKey.Mount(askedKey, known.Keys) is not { } key)
        {
            diagnostics.BadSetting(
                setting,
                url,
                $"several groups have. Name the one whose layouts and guards it should have, as in /(group){askedKey}."
            );
            return null;
        }

        // The last steps may lead below any folder that the tree has.
        var newSteps = 0;
        for (; !known.ContainsKey(key); key = FolderKey.Parent(key)!)
        {
            newSteps++;
        }

        return known[key].Below([.. steps.Skip(steps.Length - newSteps)]);
    }

    /// <summary>The guards that cover a folder where it is on disk and not where it is mounted, outermost first.</summary>
    public static List<DiscoveredFile> GuardsLeftBehind(IReadOnlyList<DiscoveredFile> files, TreeFolder origin, TreeFolder target)
    {
        var guards = new GuardInheritance<DiscoveredFile>();
        var all = files.Where(file => file is { KindByName: FileKind.Guard, FolderByName: not null }).ToList();
        all.ForEach(guard => guards.Add(guard.FolderByName!.Key, guard));
        var left = new HashSet<int>(guards.Covering(origin.Key).Select(guard => guard.Index));
        left.ExceptWith(guards.Covering(target.Key).Select(guard => guard.Index));
        return [.. all.Where(guard => left.Contains(guard.Index)).OrderBy(guard => guard.FolderByName!.Depth)];
    }
}
