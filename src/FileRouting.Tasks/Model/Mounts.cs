using FileRouting.Patterns;
using FileRouting.Tasks.Diagnostics;
using FileRouting.Tasks.Scanning.Names;

namespace FileRouting.Tasks.Model;

/// <summary>Finds the place of a <c>FileRoutingFolder</c>.</summary>
internal static class Mounts
{
    /// <summary>Null when the setting is wrong, which is then reported.</summary>
    /// <param name="tree">The tree, with the files of the pages folder placed.</param>
    /// <param name="mount">The folder and its URL.</param>
    /// <param name="natural">Where it would have been, for a folder inside the pages folder or another mount.</param>
    public static Place? Resolve(TreeModel tree, NamedValue mount, Place? natural)
    {
        var setting = $"The Path of the FileRoutingFolder {mount.Name}";
        var grammar = new NameGrammar(kebab: false, tree.Matchers);
        var steps = mount.Value.Split(['/'], StringSplitOptions.RemoveEmptyEntries).Select(grammar.Read).ToArray();
        if (mount.Value.Length == 0 || mount.Value.IndexOfAny(['?', '#', '\\', ':']) >= 0 || steps.Length > Limits.Levels.Most || steps.Any(step => step.Fault is not null))
        {
            tree.Problems.BadSetting(setting, mount.Value, "is not a URL. Write one such as Path=\"/docs\".");
            return null;
        }

        var known = new Dictionary<string, Place>(StringComparer.OrdinalIgnoreCase);
        foreach (var place in tree.Entries.Where(entry => entry.Kind is not null).SelectMany(entry => entry.Place?.Chain() ?? []))
        {
            known[place.Key] = place;
        }

        var asked = Place.Root.Below(steps);
        if (FolderKey.Mount(asked.Key, known.Keys.Where(key => key.Length > 0)) is not { } key)
        {
            tree.Problems.BadSetting(setting, mount.Value, $"several groups have. Name the one whose layouts and guards it should have, as in /(group){asked.Key}.");
            return null;
        }

        var holder = key;
        var below = 0;
        for (; holder.Length > 0 && !known.ContainsKey(holder); holder = FolderKey.Parent(holder)!)
        {
            below++;
        }

        var target = (holder.Length == 0 ? Place.Root : known[holder]).Below([.. steps.Skip(steps.Length - below)]);
        return natural is null ? target : KeepGuards(tree, natural, target, mount.Name);
    }

    /// <summary>A folder that moves out from under a guard takes that guard along, in a group of its own.</summary>
    private static Place KeepGuards(TreeModel tree, Place natural, Place target, string folder)
    {
        var left = tree.Entries.FindAll(entry => entry is { Kind: FileKind.Guard, Place: { } place } && Covers(place, natural) && !Covers(place, target));
        foreach (var guard in left.OrderBy(guard => guard.Place!.Depth))
        {
            target = target.Below(Step.Group(folder));
            tree.Entries.Add(new Entry(guard.File) { Kind = FileKind.Guard, Place = target, IsExtraGuard = true });
        }

        return target;

        static bool Covers(Place guard, Place place) => place.Chain().Exists(above => FolderKey.HasGuardsOf(above.Key, guard.Key));
    }
}
