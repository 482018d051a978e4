using System.Globalization;

namespace FileRouting;

/// <summary>What one request or navigation matched. Any component can take it as a cascading parameter.</summary>
public sealed class RouteMatch : IRouteMatch
{
    internal RouteMatch(ResolvedRoute route) => (Resolved, Shown, StatusCode) = (route, route.File, route.IsNotFound ? 404 : 200);

    /// <summary>The path, percent-encoded, without the base path or the query.</summary>
    public string Path => Resolved.Path;

    /// <summary>A link to this path, under the base path.</summary>
    public string Url => AppAddress.Link(Path, "");

    /// <summary>The file that answers, relative to its project. Null for a built-in page.</summary>
    public string? File => Shown?.Path;

    /// <summary>The page's node in the <see cref="RouteTree"/>. Null for anything but a page of the tree.</summary>
    public RouteNode? Route => Shown is PageFile page ? CurrentApp.App?.SiteIn(Resolved.Edition).Find(page.Original) : null;

    /// <summary>The values of the path, decoded and typed, by name in any letter case. An absent optional value is null.</summary>
    public IReadOnlyDictionary<string, object?> Values =>
        field ??= Resolved.Values.All.ToDictionary(value => value.Name, value => value.Typed, StringComparer.OrdinalIgnoreCase);

    /// <summary>The page's front matter.</summary>
    public FrontMatter FrontMatter => ContentLinks.FrontMatterOf(Shown == Resolved.File ? Resolved.Page : Shown as ComponentFile, this);

    /// <summary>The locale of the URL, as <c>FileRoutingLocales</c> spells it. Null in an app that has none.</summary>
    public string? Locale => Resolved.Edition.Name;

    /// <summary>Whether this is a Markdown or HTML page with no translation into <see cref="Locale"/>, so that the original shows.</summary>
    public bool IsFallback => Shown is PageFile page && Resolved.Edition.Borrows(page);

    /// <summary>This page in each locale that has it, its own too, for a switcher. The query values that the page takes stay.</summary>
    public IReadOnlyList<RouteAlternate> Alternates =>
        LocaleLinks.Of(CurrentApp.App?.Catalog.Table) is not { } links ? []
        : Head.Alternates is null ? field ??= links.AlternatesOf(this)
        : links.AlternatesOf(this);

    /// <summary>A crumb for each page from the root to this one. Empty for anything but a page, such as an error page.</summary>
    public IReadOnlyList<RouteCrumb> Trail => field ??= RouteCrumb.TrailOf(this);

    /// <summary>What the page's loader returned. Null while it runs, and when there is none.</summary>
    public object? Data { get; internal init; }

    /// <summary>200 for a page. An error or not-found page sees 400, 403, 404, 500 or that of a <see cref="RouteStatusException"/>.</summary>
    public int StatusCode { get; internal init; }

    /// <summary>Whether it shows in a dialog, as a modal does, and a page with <c>modal: true</c> may. It is set for components, and not for guards or loaders.</summary>
    public bool IsModal { get; internal init; }

    internal ResolvedRoute Resolved { get; }

    /// <summary>For guards and loaders, the route's file. For components, the file that shows, which may be a translation or an error page.</summary>
    internal RouteFile? Shown { get; init; }

    /// <summary>The layouts whose front matter applies, outermost first. Set only for components.</summary>
    internal ComponentFile[] Layouts { get; init; } = [];

    /// <summary>What is on screen, outermost first. Set only for components.</summary>
    internal IReadOnlyList<ILoadedFile> Frames { get; init; } = [];

    internal HeadFromCode Head => field ??= new();

    /// <summary>Runs the loaders again. Set only for components.</summary>
    internal Func<Task>? Reload { get; init; }
}
