using FileRouting.Patterns;
using FileRouting.Tasks.Content;
using FileRouting.Tasks.Diagnostics;
using FileRouting.Tasks.Scanning;

namespace FileRouting.Tasks.Model;

/// <summary>The route tree of one project, and its problems: a function of the files and the settings, with no disk and no MSBuild.</summary>
internal sealed class TreeModel
{
    private readonly Dictionary<string, List<Entry>> specials = new(StringComparer.OrdinalIgnoreCase);

    private TreeModel(Settings settings, IProject project) => (Settings, Project) = (settings, project);

    public Settings Settings { get; }

    public IProject Project { get; }

    public Problems Problems { get; } = new();

    public Dictionary<string, ValueRule> Matchers { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Every file, in order of path.</summary>
    public List<Entry> Entries { get; } = [];

    /// <summary>Every file, by its path in any letter case.</summary>
    public Dictionary<string, Entry> ByPath { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Every layout. Those of the layouts folder have no place.</summary>
    public List<Entry> Layouts => field ??= Entries.FindAll(entry => entry.Kind == FileKind.Layout);

    public Entry? DefaultLayout { get; private set; }

    public List<Link> Links { get; private set; } = [];

    public static TreeModel Build(Settings settings, List<SourceFile> files, IProject project, MarkdownCache markdown)
    {
        var tree = new TreeModel(settings, project);
        if (SettingsCheck.Read(tree) is { } style)
        {
            Placement.Run(tree, style, files);
            if (TreeLimits.Hold(tree))
            {
                FileFacts.Read(tree);
                Roles.Settle(tree, style);
                tree.DefaultLayout = tree.Layouts.Find(layout => layout.IsDefaultLayout);
                RouteUrls.Assign(tree);
                ClassNames.Assign(tree);
                ComponentRules.Check(tree);
                GuardRules.Check(tree);
                EndpointRules.Check(tree);
                var shapes = Conflicts.Check(tree);
                var links = new LinkChecker(tree, shapes);
                ContentPages.Compile(tree, links, markdown);
                links.CheckComponents();
                tree.MarkBroken();
                tree.Links = LinkNames.Assign(tree);
            }
            else
            {
                tree.Entries.Clear();
            }
        }

        return tree;
    }

    /// <summary>Files a special file under its folder. Returns the one of the same kind that was there, if any.</summary>
    public Entry? AddSpecial(Entry entry, Place place)
    {
        if (!specials.TryGetValue(place.Key, out var here))
        {
            specials[place.Key] = here = [];
        }

        var other = here.Find(known => known.Kind == entry.Kind);
        here.Add(entry);
        return other;
    }

    /// <summary>The layouts or guards of a folder and those above it, outermost first. A detached folder has its twin's guards.</summary>
    public List<Entry> Above(Place? place, FileKind kind)
    {
        var found = place?.Parent is null ? [] : Above(place.Parent, kind);
        if (place is not null && kind == FileKind.Guard && place.Key.Contains(FolderKey.Detached))
        {
            Collect(FolderKey.Twin(place.Key), kind, found);
        }

        return place is null ? found : Collect(place.Key, kind, found);
    }

    private List<Entry> Collect(string key, FileKind kind, List<Entry> into)
    {
        if (specials.TryGetValue(key, out var here))
        {
            foreach (var entry in here)
            {
                if (entry.Kind == kind)
                {
                    into.Add(entry);
                }
            }
        }

        return into;
    }

    /// <summary>Two files for one URL can both stay: the first answers, behind its own guards.</summary>
    private void MarkBroken()
    {
        if (Problems.All.Count > 0)
        {
            var files = new HashSet<string>(Problems.All.Where(problem => problem.IsError && problem.Code != "FR1001").Select(problem => problem.File));
            Entries.ForEach(entry => entry.IsBroken = files.Contains(entry.Path));
        }
    }
}
