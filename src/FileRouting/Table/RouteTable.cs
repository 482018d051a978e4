using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using FileRouting.Patterns;

namespace FileRouting.Table;

/// <summary>Every route of the running app. It never changes: the catalog replaces it whole.</summary>
internal sealed class RouteTable
{
    private readonly ConcurrentDictionary<Type, RouteFile> byComponent = new();
    private bool? hasTitleTemplates;

    public RouteTable(Folder root, List<RouteFile> files, bool development, bool exporting)
    {
        Root = root;
        HasServerLoaders = files.Exists(file => file.Kind == FileKind.Loader);
        DefaultLayout = files.Find(file => file.IsDefaultLayout);
        foreach (var file in files.Where(file => file.Component is not null && file.Content is null))
        {
            // In the Flat style one component is both a layout and a page. The page is what an endpoint asks for.
            if (!byComponent.TryAdd(file.Component!, file) && file.Kind == FileKind.Page)
            {
                byComponent[file.Component!] = file;
            }
        }

        var notExported = exporting ? new ExportExclusions(this, files) : null;
        Files = files.FindAll(file => (development || !file.IsDraft) && notExported?.Covers(file) != true);
        foreach (var file in Files)
        {
            var trie = file.Kind == FileKind.Modal ? Modals : Routes;
            file.Patterns.ForEach(pattern => trie.Add(pattern, file));
            file.OldPatterns?.ForEach(pattern => trie.Add(pattern, file));
        }

        AddNotFoundPages();
    }

    public Folder Root { get; }

    public List<RouteFile> Files { get; }

    public UrlTrie<RouteFile> Routes { get; } = new();

    public UrlTrie<RouteFile> Modals { get; } = new();

    /// <summary>Each not-found page, at every URL under its folder.</summary>
    public UrlTrie<RouteFile> NotFoundPages { get; } = new();

    public bool HasModals => Modals.Leaves.Count > 0;

    public RouteFile? DefaultLayout { get; }

    public bool HasServerLoaders { get; }

    public bool HasTitleTemplates =>
        hasTitleTemplates ??= Files.Exists(file => file.Kind == FileKind.Layout && file.FrontMatter.ContainsKey("titleTemplate"));

    private Dictionary<string, RouteFile> ById =>
        field ??= Files.Where(file => file.Kind != FileKind.Layout).DistinctBy(file => file.Id).ToDictionary(file => file.Id);

    public RouteFile? Find(string id) => ById.GetValueOrDefault(id);

    public RouteFile? Find(Type component) => byComponent.GetValueOrDefault(component);

    /// <summary>The file of a component that the app names by type, whether it is in a tree or not.</summary>
    public RouteFile Adopt(FileKind kind, [DynamicallyAccessedMembers(Reflected.Component)] Type component) =>
        Find(component) ?? byComponent.GetOrAdd(component, new RouteFile(kind, component.FullName!, component));

    private void AddNotFoundPages()
    {
        var pages = Files
            .Where(file => file.Kind == FileKind.NotFound && file.Folder!.NotFound == file)
            .Select(file => (File: file, Url: FolderKey.Url(file.FolderKey!, file.Source!.Patterns.Matchers)))
            .Where(page => page.Url.Segments.All(segment => segment.Kind != SegmentKind.CatchAll));
        foreach (var prefix in pages.GroupBy(page => page.Url.Key(), StringComparer.OrdinalIgnoreCase))
        {
            // A group's page serves only when it is alone at its prefix.
            foreach (var page in prefix.Count() == 1 ? prefix : prefix.Where(page => !FolderKey.HasGroup(page.File.FolderKey!)))
            {
                NotFoundPages.Add(page.Url.Append(TableBuilder.Anything), page.File);
            }
        }
    }
}
