using System.Collections.Concurrent;
using System.Globalization;

namespace FileRouting.Locales;

/// <summary>The locales of a table that has some, and the URL that a pattern has in each.</summary>
internal sealed class SiteLocales : Editions
{
    private readonly List<RouteFile> files;
    private readonly SiteLocale[] all;
    private readonly LocaleRoutes routes;
    private readonly ConcurrentDictionary<UrlPattern, RouteFile?> pagesByPattern = new();

    public SiteLocales(RouteTable table, LocaleSettings settings, List<RouteFile> files)
        : base(table)
    {
        (Settings, this.files, routes) = (settings, files, new LocaleRoutes(table, this));
        Links = new LocaleLinks(table, this);
        all = [.. settings.Names.Select((name, index) => new SiteLocale(name, index == 0, index > 0 || settings.PrefixesFirst))];
        foreach (var file in files.OfType<ComponentFile>())
        {
            foreach (var (locale, name) in file.Translation?.Paths ?? [])
            {
                Find(locale)?.Paths.Add(file.Kind, file is LayoutFile ? file.FolderUrl : file.Patterns[0], name);
            }
        }
    }

    public LocaleSettings Settings { get; }

    public LocaleLinks Links { get; }

    public override IReadOnlyList<SiteLocale> All => all;

    public SiteLocale First => all[0];

    public override SiteLocale OfCulture => Find(CultureInfo.CurrentUICulture.Name) ?? First;

    private Dictionary<string, RouteFile> PagesByKey =>
        field ??= files
            .Where(FileTranslation.HasLocales)
            .SelectMany(page => page.Patterns.Select(url => KeyValuePair.Create(url.Key(), page)))
            .DistinctBy(pair => pair.Key, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>The table of an app, with its locales if it has any. Without them, it lacks a library's pages that only a later locale has.</summary>
    /// <exception cref="InvalidOperationException">The browser would route by other locales than the server.</exception>
    public static RouteTable CreateTable(Folder root, List<RouteFile> files, List<Mount> mounts, AppHost host)
    {
        var app = mounts.FirstOrDefault();
        if (mounts.Find(mount => PatternsOf(mount) is { IsClient: true } && Describe(mount) != Describe(app)) is { } client)
        {
            throw new InvalidOperationException(
                $"The locales of {mounts[0].Name} are {Describe(app)}, and those of {client.Name} are {Describe(client)}. Give both projects the same FileRoutingLocales and FileRoutingLocalePrefix."
            );
        }

        // The build refuses a translation with @page, so none that is left out here can come back as a page outside the tree.
        return PatternsOf(app)?.Locales is { } own
            ? new RouteTable(root, files, host, table => own.EditionsOf(table, files))
            : new RouteTable(root, files.FindAll(file => file.Translation?.Locale is null), host, table => new Editions(table));
    }

    public override SiteLocale? Find(string? name)
    {
        foreach (var locale in all)
        {
            if (locale.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return locale;
            }
        }

        return null;
    }

    public override (Edition Edition, string Path) Split(string path) => (Find(Settings.InPrefix(path, out var rest)) ?? First, rest);

    public override FoundRoutes? FindRoutes(string path, string? subdomain) => routes.Find(path, subdomain);

    public override UrlTrie<RouteFile> NotFoundPagesOf(Edition edition) => routes.NotFoundPagesOf((SiteLocale)edition);

    public override UrlPattern LinkIn(UrlPattern url, Edition edition) =>
        PageAt(url) is { } page ? (edition.Has(page) ? edition : Find(page.Translation?.Locale) ?? edition).Spell(url) : url;

    /// <summary>Null for the URL of an endpoint or an image. It remembers each pattern, so it takes only those that last.</summary>
    public RouteFile? PageAt(UrlPattern url) =>
        pagesByPattern.GetOrAdd(url, static (url, self) => self.PagesByKey.GetValueOrDefault(url.Key()), this);

    private static TreePatterns? PatternsOf(Mount? mount) => mount?.Assembly is { } assembly ? IRouteSource.Of(assembly)?.Patterns : null;

    private static string Describe(Mount? mount) => PatternsOf(mount)?.Locales?.ToString() ?? "none";
}
