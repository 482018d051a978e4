namespace FileRouting;

/// <summary>The app's pages with their front matter, for menus, breadcrumbs and indexes. No page is created.</summary>
public static class RouteTree
{
    /// <summary>The node of <c>/</c>.</summary>
    public static RouteNode Root => Site.Root;

    /// <summary>Every page, depth first, with siblings by <c>order</c> and then by URL.</summary>
    public static IReadOnlyList<RouteNode> All => Site.All;

    /// <summary>The app's base path with a slash at each end, as <c>&lt;base href&gt;</c> takes it.</summary>
    public static string BasePath => AppAddress.BasePath + "/";

    /// <summary>Whether the app is running to be exported as a static site, where links to what needs a server should be left out.</summary>
    public static bool IsExporting => CurrentApp.App?.Host.IsExporting == true;

    /// <summary>The locales of <c>FileRoutingLocales</c>, in its order.</summary>
    public static IReadOnlyList<string> Locales =>
        Array.AsReadOnly((CurrentApp.App?.Catalog.Table.Editions as SiteLocales)?.Settings.Names ?? []);

    private static SiteTree Site =>
        CurrentApp.App?.SiteIn(null)
        ?? throw new InvalidOperationException("The route tree is not ready. Read it after app.MapFileRoutes(), or from a component.");

    /// <summary>The node with this URL, as a <c>Urls</c> method returns it, or with this <see cref="RouteNode.Pattern"/>.</summary>
    public static RouteNode? Find(string url)
    {
        ArgumentNullException.ThrowIfNull(url);
        return Site.Find(url) ?? Site.FindAsSpelt(AppAddress.PathOf(url)) ?? Site.Find(AppAddress.PathOf(url));
    }

    /// <summary>
    /// A link of the app as it is in a locale, with its query and its fragment. A link to an endpoint, a file or another site
    /// stays as it is, and so does one to a page that the locale lacks.
    /// </summary>
    /// <exception cref="ArgumentException">The app has no such locale.</exception>
    public static string Localize(string url, string locale)
    {
        ArgumentNullException.ThrowIfNull(url);
        return LocaleLinks.Localize(Site.Table, url, locale);
    }
}
