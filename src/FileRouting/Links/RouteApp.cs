using FileRouting.Table;

namespace FileRouting.Links;

/// <summary>One running app, as the static <c>Urls</c>, <c>RouteTree</c> and <c>RouteCache</c> need it.</summary>
internal sealed class RouteApp(RouteCatalog catalog, IServiceProvider services)
{
    private SiteTree? site;

    public RouteCatalog Catalog => catalog;

    public AppHost Host => catalog.Host;

    public IServiceProvider Services => services;

    /// <summary>The pages of the current table, arranged when they are first asked for.</summary>
    public SiteTree Site
    {
        get
        {
            var table = catalog.Table;
            return site is { } known && known.Table == table ? known : site = new SiteTree(table);
        }
    }
}

/// <summary>An HTTP request that a <see cref="RouteApp"/> is serving.</summary>
internal interface IAppRequest
{
    RouteApp App { get; }

    /// <summary>Percent-encoded. Null once the request has ended.</summary>
    string? PathBase { get; }
}
