using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using FileRouting.Patterns;

namespace FileRouting.Table;

/// <summary>Every route of the running app. It never changes: the catalog replaces it whole.</summary>
internal sealed class RouteTable
{
    private readonly ConcurrentDictionary<Type, RouteFile> byComponent = new();
    private bool? hasTitleTemplates;

    public RouteTable(Folder root, List<RouteFile> files, LocaleSettings? locales, AppHost host)
    {
        Root = root;
        HasServerLoaders = files.Exists(file => file.Kind == FileKind.Loader);
        DefaultLayout = files.Find(file => file.IsDefaultLayout);
        foreach (var file in WithTranslations(files).Where(file => file.Component is not null && file.Content is null))
        {
            // In the Flat style one component is both a layout and a page. The page is what an endpoint asks for.
            if (!byComponent.TryAdd(file.Component!, file) && file.Kind == FileKind.Page)
            {
                byComponent[file.Component!] = file;
            }
        }

        var notExported = host.IsExporting ? new ExportExclusions(this, files) : null;
        Files = files.FindAll(file =>
            (host.IsDevelopment || !file.IsDraft) && (locales is not null || file.Locale is null) && notExported?.Covers(file) != true
        );
        foreach (var file in Files)
        {
            var trie = file.Kind == FileKind.Modal ? Modals : Routes;
            file.Patterns.ForEach(pattern => trie.Add(pattern, file));
            file.OldPatterns?.ForEach(pattern => trie.Add(pattern, file));
        }

        AddNotFoundPages();
        if (locales is not null)
        {
            Locales = new SiteLocales(locales, files);
            LocaleRoutes = new LocaleRoutes(this, Locales);
        }
    }

    public Folder Root { get; }

    /// <summary>A translation is not among them: its original has it.</summary>
    public List<RouteFile> Files { get; }

    public IEnumerable<RouteFile> FilesWithTranslations => WithTranslations(Files);

    /// <summary>Null in an app that has none.</summary>
    public SiteLocales? Locales { get; }

    public LocaleRoutes? LocaleRoutes { get; }

    public UrlTrie<RouteFile> Routes { get; } = new();

    public UrlTrie<RouteFile> Modals { get; } = new();

    /// <summary>Each not-found page, at every URL under its folder.</summary>
    public UrlTrie<RouteFile> NotFoundPages { get; } = new();

    public bool HasModals => Modals.Leaves.Count > 0;

    public RouteFile? DefaultLayout { get; }

    public bool HasServerLoaders { get; }

    public bool HasTitleTemplates =>
        hasTitleTemplates ??= FilesWithTranslations.Any(file =>
            file.Kind == FileKind.Layout && file.FrontMatter.ContainsKey("titleTemplate")
        );

    private Dictionary<string, RouteFile> ById =>
        field ??= FilesWithTranslations
            .Where(file => file.Kind != FileKind.Layout)
            .DistinctBy(file => file.Id)
            .ToDictionary(file => file.Id);

    public RouteFile? Find(string id) => ById.GetValueOrDefault(id);

    public RouteFile? Find(Type component) => byComponent.GetValueOrDefault(component);

    /// <summary>The file of a component that the app names by type, whether it is in a tree or not.</summary>
    public RouteFile Adopt(FileKind kind, [DynamicallyAccessedMembers(Reflected.Component)] Type component) =>
        Find(component) ?? byComponent.GetOrAdd(component, new RouteFile(kind, component.FullName!, component));

    private static IEnumerable<RouteFile> WithTranslations(List<RouteFile> files) =>
        files.Concat(files.Where(file => file.Translations is not null).SelectMany(file => file.Translations!.Values));

    private void AddNotFoundPages()
    {
        var pages = Files
            .Where(file => file.Kind == FileKind.NotFound && file.Folder!.NotFound == file)
            .Select(file => (File: file, Url: file.FolderUrl))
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
