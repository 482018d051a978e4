using FileRouting.Patterns;
using FileRouting.Tasks.Scanning;
using FileRouting.Tasks.Scanning.Names;

namespace FileRouting.Tasks.Model;

/// <summary>Gives each file its place in the tree and its role, from its name alone.</summary>
internal sealed class Placement(TreeModel tree, NameStyle style)
{
    private readonly Dictionary<string, Place> directories = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Place?> tops = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> excludes = new(tree.Settings.Excludes, StringComparer.OrdinalIgnoreCase);

    /// <summary>Takes the files in order of path.</summary>
    public static void Run(TreeModel tree, NameStyle style, List<SourceFile> files)
    {
        foreach (var file in files)
        {
            tree.Entries.Add(tree.ByPath[file.Path] = new Entry(file));
        }

        var placement = new Placement(tree, style);
        var settings = tree.Settings;
        placement.PlaceAll(settings.LayoutsDir, null);
        placement.PlaceAll(settings.PagesDir, Place.Root);

        // A mount inside another comes after it, to find the guards that it had there.
        foreach (var mount in settings.Folders.OrderBy(mount => settings.Folders.Count(outer => IsInside(mount.Name, outer.Name))))
        {
            placement.Mount(mount);
        }
    }

    public static bool IsInside(string path, string folder) =>
        folder.Length == 0 || (path.Length > folder.Length && path[folder.Length] == '/' && path.StartsWith(folder, StringComparison.OrdinalIgnoreCase));

    private static bool IsLitter(string name) => name[0] is '.' or '~' || name.Equals("README.md", StringComparison.OrdinalIgnoreCase) || name.Contains(" (conflicted copy");

    /// <summary>The innermost of the pages folder, the layouts folder and the mounts that holds a path.</summary>
    private string RootOf(string path)
    {
        var settings = tree.Settings;
        var root = IsInside(path, settings.PagesDir) ? settings.PagesDir : "";
        root = settings.LayoutsDir.Length > root.Length && IsInside(path, settings.LayoutsDir) ? settings.LayoutsDir : root;
        foreach (var mount in settings.Folders)
        {
            root = mount.Name.Length > root.Length && IsInside(path, mount.Name) ? mount.Name : root;
        }

        return root;
    }

    private void Mount(NamedValue mount)
    {
        var outer = RootOf(mount.Name);
        var isInner = IsInside(mount.Name, outer) && (outer.Length > 0 || tree.Settings.PagesDir.Length == 0);

        // When the outer mount is wrong, its guards are not known.
        if (isInner && !tops.ContainsKey(outer))
        {
            return;
        }

        directories.Clear();
        if (Mounts.Resolve(tree, mount, isInner && tops[outer] is { } top ? PlaceOf(mount.Name, outer, top) : null) is { } place)
        {
            PlaceAll(mount.Name, place);
        }
    }

    private void PlaceAll(string root, Place? top)
    {
        directories.Clear();
        tops[root] = top;
        var outside = root.StartsWith("../", StringComparison.Ordinal) || Path.IsPathRooted(root);
        foreach (var entry in tree.Entries)
        {
            if (entry.IsExtraGuard || RootOf(entry.Path) != root || (top is null && root == tree.Settings.PagesDir))
            {
                continue;
            }

            if (outside)
            {
                // As if it were in the project, so that the project's _Imports.razor reaches it.
                entry.ProjectPath = "Linked/" + root[(root.LastIndexOf('/') + 1)..] + entry.Path[root.Length..];
            }

            entry.IsExcluded = excludes.Count > 0 && IsExcluded(entry.Path);
            entry.Place = entry.Directory = top is null ? null : PlaceOf(entry.File.Directory, root, top);
            if (IsLitter(entry.File.Name) || entry.File.Format == FileFormat.Other || entry.Stem.Length == 0)
            {
                entry.Reason = "it is no kind of file that makes a route";
            }
            else if (top is null)
            {
                entry.Kind = entry.File.Format is FileFormat.Razor or FileFormat.Html && !entry.Stem.Equals("_Imports", StringComparison.OrdinalIgnoreCase) ? FileKind.Layout : null;
            }
            else if (!entry.Path.EndsWith(".razor.cs", StringComparison.OrdinalIgnoreCase))
            {
                Read(entry);
            }
        }
    }

    private void Read(Entry entry)
    {
        var reading = entry.Reading = style.ReadFile(entry.Stem, entry.File.Format);
        entry.Place = entry.Place!.Below(reading.Steps);
        entry.Kind = reading.Kind;

        // A guard is never left out: a @page file beside it would still be served.
        if (reading.Kind != FileKind.Guard && (entry.IsExcluded || entry.Place.IsHidden))
        {
            entry.Kind = null;
            entry.Reason = entry.IsExcluded ? "FileRoutingExclude lists it" : "its name or its folder's marks it as private";
        }
    }

    private bool IsExcluded(string path) => path.Length > 0 && (excludes.Contains(path) || IsExcluded(SourceFile.DirectoryOf(path)));

    private Place PlaceOf(string directory, string root, Place top)
    {
        if (directory.Length <= root.Length)
        {
            return top;
        }

        if (!directories.TryGetValue(directory, out var place))
        {
            var name = directory[(directory.LastIndexOf('/') + 1)..];
            directories[directory] = place = PlaceOf(SourceFile.DirectoryOf(directory), root, top).Below(SourceFile.IsLitterFolder(name) ? [Step.Group(name, hidden: true)] : style.ReadDirectory(name));
        }

        return place;
    }
}
