using FileRouting.Patterns;
using FileRouting.Tasks.Content;
using FileRouting.Tasks.Diagnostics;
using FileRouting.Tasks.Scanning;
using FileRouting.Tasks.Scanning.Names;

namespace FileRouting.Tasks.Model;

/// <summary>The route tree of one project, and its problems: a function of the files and the settings, with no disk and no MSBuild.</summary>
internal sealed class TreeModel
{
    private readonly Dictionary<string, List<Entry>> specials = new(StringComparer.OrdinalIgnoreCase);

    private TreeModel(Settings settings, IProject project) => (Settings, Project) = (settings, project);

    public Settings Settings { get; }

    public IProject Project { get; }

    public Problems Problems { get; } = new();

    public Dictionary<string, ParameterConstraint> Matchers { get; } = new(StringComparer.OrdinalIgnoreCase);

    public CustomConstraints Constraints => field ??= new(this);

    /// <summary>Every file, in order of path, and then the guards that mounts took along.</summary>
    public List<Entry> Entries { get; } = [];

    /// <summary>Every file, by its path in any letter case.</summary>
    public Dictionary<string, Entry> ByPath { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Every layout. Those of the layouts folder have no place.</summary>
    public List<Entry> Layouts => field ??= Entries.FindAll(entry => entry.Kind == FileKind.Layout);

    public Entry? DefaultLayout { get; private set; }

    /// <summary>Whether pages and front matter may not fit in the compiler's 8 million characters of strings, or in a literal each. Known once content is converted.</summary>
    public bool HasMuchText { get; set; }

    public List<Link> Links { get; private set; } = [];

    public static TreeModel Build(Settings settings, List<SourceFile> files, IProject project, MarkdownCache markdown)
    {
        var tree = new TreeModel(settings, project);
        try
        {
            if (SettingsCheck.Read(tree) is { } style)
            {
                tree.Fill(style, files, markdown);
            }
        }
        catch (PastLimitException past)
        {
            // How far the work had come depends on its threads, so none of it is kept.
            tree = new TreeModel(settings, project);
            tree.Problems.PastLimit(settings.PagesDir, 0, past.Limit);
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
            foreach (var twin in specials.Keys.Where(key => key.Length < place.Key.Length && FolderKey.HasGuardsOf(place.Key, key)).OrderBy(key => key.Length))
            {
                Collect(twin, kind, found);
            }
        }

        return place is null ? found : Collect(place.Key, kind, found);
    }

    private void Fill(NameStyle style, List<SourceFile> files, MarkdownCache markdown)
    {
        Placement.Run(this, style, files);
        TreeLimits.CheckRoutes(this);
        FileFacts.Read(this);
        Roles.Settle(this, style);
        DefaultLayout = Layouts.Find(layout => layout.IsDefaultLayout);
        RouteUrls.Assign(this);
        var folders = new NamespaceFolders(this);
        ClassNames.Assign(this, folders);
        ComponentRules.Check(this);
        GuardRules.Check(this);
        OpenRoutes.Check(this, folders);
        EndpointRules.Check(this);
        AttributeRules.Check(this);
        TreeLimits.CheckDelegates(this);
        var links = new LinkChecker(this, Conflicts.Check(this));
        ContentPages.Compile(this, links, markdown);
        links.CheckComponents();
        MarkBroken();
        Links = LinkNames.Assign(this);
        Limits.Links.Check(Links.Count);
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
