using System.Collections.Concurrent;

namespace FileRouting.Links;

/// <summary>One running app, as the static <c>Urls</c>, <c>RouteTree</c> and <c>RouteCache</c> need it.</summary>
internal sealed class RouteApp(RouteCatalog catalog, IServiceProvider services)
{
    private readonly ConcurrentDictionary<string, SiteTree> sites = new(StringComparer.Ordinal);

    public RouteCatalog Catalog => catalog;

    public AppHost Host => catalog.Host;

    public IServiceProvider Services => services;

    /// <summary>The pages of the current table in an edition, or in that of the calling code. They are arranged when they are first asked for.</summary>
    public SiteTree SiteIn(Edition? edition)
    {
        var table = catalog.Table;
        edition = CurrentApp.EditionAmong(table.Editions, edition);
        var name = edition.Name ?? "";
        return sites.TryGetValue(name, out var known) && known.Table == table ? known : sites[name] = new SiteTree(table, edition);
    }
}

/// <summary>An HTTP request that a <see cref="RouteApp"/> is serving.</summary>
internal interface IAppRequest
{
    RouteApp App { get; }

    /// <summary>Percent-encoded. Null once the request has ended.</summary>
    string? PathBase { get; }

    /// <summary>Its scheme and its host, as they were sent.</summary>
    string? Origin => null;
}
