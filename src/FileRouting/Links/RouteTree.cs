using FileRouting.Links;
using FileRouting.Patterns;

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
    public static IReadOnlyList<string> Locales => Array.AsReadOnly(CurrentApp.Locales?.Settings.Names ?? []);

    private static SiteTree Site =>
        CurrentApp.App?.SiteIn(null)
        ?? throw new InvalidOperationException("The route tree is not ready. Read it after app.MapFileRoutes(), or from a component.");

    /// <summary>The node with this URL, as a <c>Urls</c> method returns it, or with this <see cref="RouteNode.Pattern"/>.</summary>
    public static RouteNode? Find(string url)
    {
        ArgumentNullException.ThrowIfNull(url);
        return Site.Find(url) ?? Site.FindLocalized(AppAddress.PathOf(url)) ?? Site.Find(AppAddress.PathOf(url));
    }

    /// <summary>
    /// A link of the app as it is in a locale, with its query and its fragment. A link to an endpoint, a file or another site
    /// stays as it is, and so does one to a page that the locale lacks.
    /// </summary>
    /// <exception cref="ArgumentException">The app has no such locale.</exception>
    public static string Localize(string url, string locale)
    {
        ArgumentNullException.ThrowIfNull(url);
        var table = Site.Table;
        var wanted = table.Locales?.Find(locale)
            ?? throw new ArgumentException($"'{locale}' is not one of the app's locales. Add it to FileRoutingLocales.", nameof(locale));
        if (url is not (['/'] or ['/', not '/', ..]) || AppAddress.Locate(url) is not var (path, query))
        {
            return url;
        }

        // A browser does not know the server's pages, and the server will redirect to a translated path.
        var mayBeUnknownPage = OperatingSystem.IsBrowser() && !TemplateConstraints.IsFileName(path) && table.Match(path, "") is null;
        var localized =
            LocaleLinks.FindPage(table, path) is { } page ? LocaleLinks.PathIn(table, page, wanted)
            : mayBeUnknownPage ? LocaleLinks.WithPrefix(table.Locales, path, wanted)
            : null;
        var fragment = !CurrentApp.UsesHash && url.IndexOf('#') is >= 0 and var start ? url[start..] : "";
        return localized is null ? url : AppAddress.Link(localized, query) + fragment;
    }
}
