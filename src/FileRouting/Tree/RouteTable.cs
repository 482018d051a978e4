using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace FileRouting.Tree;

/// <summary>Every route of the running app. It never changes: the catalog replaces it whole.</summary>
internal sealed class RouteTable
{
    private readonly ConcurrentDictionary<Type, ComponentFile> byComponent = new();
    private bool? hasTitleTemplates;

    public RouteTable(Folder root, List<RouteFile> files, AppHost host, Func<RouteTable, Editions> editions)
    {
        Root = root;
        Layouts = new LayoutChain(this);
        HasServerLoaders = files.Exists(file => file is LoaderFile);
        DefaultLayout = files.Find(file => file is LayoutFile { IsDefault: true }) as LayoutFile;
        foreach (var file in ComponentsOf(files).Where(file => file is not PageFile { Content: not null }))
        {
            // In the Flat style one component is both a layout and a page. The page is what an endpoint asks for.
            if (!byComponent.TryAdd(file.Component, file) && file is PageFile)
            {
                byComponent[file.Component] = file;
            }
        }

        var notExported = host.IsExporting ? new ExportExclusions(this, files) : null;
        Files = files.FindAll(file => (host.IsDevelopment || !file.IsDraft) && notExported?.Covers(file) != true);
        foreach (var file in Files)
        {
            foreach (var pattern in file.AllPatterns)
            {
                (file is ModalFile ? Modals : Routes).Add(pattern, file);
            }
        }

        AddNotFoundPages();
        Hosts = FindHosts(files, host);
        Editions = editions(this);
    }

    public Folder Root { get; }

    /// <summary>A translation is not among them: its original has it.</summary>
    public List<RouteFile> Files { get; }

    /// <summary>The files that render, with their translations.</summary>
    public IEnumerable<ComponentFile> Components => ComponentsOf(Files);

    /// <summary>The errors of a tree that an IDE or <c>dotnet watch</c> has generated all the same. Only its builder sets it.</summary>
    public IReadOnlyList<string> Faults { get; set; } = [];

    public Editions Editions { get; }

    /// <summary>Null in an app with no subdomains.</summary>
    public SiteHosts? Hosts { get; }

    public LayoutChain Layouts { get; }

    public UrlTrie<RouteFile> Routes { get; } = new();

    public UrlTrie<RouteFile> Modals { get; } = new();

    /// <summary>Each not-found page, at every URL under its folder.</summary>
    public UrlTrie<RouteFile> NotFoundPages { get; } = new();

    public bool HasModals => Modals.Leaves.Count > 0;

    public LayoutFile? DefaultLayout { get; }

    public bool HasServerLoaders { get; }

    public bool HasTitleTemplates =>
        hasTitleTemplates ??= Components.Any(file => file is LayoutFile && file.FrontMatter.ContainsKey("titleTemplate"));

    private Dictionary<string, ComponentFile> ById =>
        field ??= Components.Where(file => file is not LayoutFile).DistinctBy(file => file.Id).ToDictionary(file => file.Id);

    public ComponentFile? Find(string id) => ById.GetValueOrDefault(id);

    public ComponentFile? Find(Type component) => byComponent.GetValueOrDefault(component);

    /// <summary>The file of a component that the app names by type, whether it is in a tree or not.</summary>
    public ComponentFile Adopt(FileKind kind, [DynamicallyAccessedMembers(Reflected.Component)] Type component) =>
        Find(component) ?? byComponent.GetOrAdd(component, ComponentFile.Create(kind, component.FullName!, component));

    private static IEnumerable<ComponentFile> ComponentsOf(List<RouteFile> files) =>
        files
            .OfType<ComponentFile>()
            .Concat(files.OfType<ComponentFile>().SelectMany(file => file.Translation?.Versions.Values.AsEnumerable() ?? []));

    /// <exception cref="InvalidOperationException">One project would have a tenant in the host, and another in the path.</exception>
    private static SiteHosts? FindHosts(List<RouteFile> files, AppHost host)
    {
        if (files.Find(file => file.Source?.Patterns.Subdomain is not null)?.Source!.Patterns.Subdomain is not { } name)
        {
            return null;
        }

        return
            files.Find(file =>
                file.Source is not null && file.Patterns.Exists(url => !url.IsOnSubdomain && url.WithSubdomain(name).IsOnSubdomain)
            )
                is { } other
            ? throw new InvalidOperationException(
                $"{other.Id} is in [{name}], which another project takes from the host. Give its project the same FileRoutingSubdomain."
            )
            : new SiteHosts(host);
    }

    private void AddNotFoundPages()
    {
        var pages = Files
            .Where(file => file is NotFoundFile && file.Folder!.Find(FileKind.NotFound) == file)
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
