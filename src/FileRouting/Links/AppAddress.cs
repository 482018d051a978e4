using Microsoft.AspNetCore.Components;

namespace FileRouting.Links;

/// <summary>Turns the app's own paths into links, and URLs back into those paths, under the base path of the <see cref="CurrentApp"/>.</summary>
internal static class AppAddress
{
    /// <summary>Percent-encoded, and either empty or with a slash at its start and none at its end.</summary>
    public static string BasePath
    {
        get
        {
            if (CurrentApp.App?.Host.BasePath is { } configured)
            {
                return configured;
            }

            var ofCaller = CurrentApp.NavigationManager is { } manager ? BasePathOf(manager) : CurrentApp.Request?.PathBase;

            // A forwarded prefix may start with two slashes, which in a link would name another host.
            var path = ofCaller?.Trim('/');
            return string.IsNullOrEmpty(path) ? "" : "/" + path;
        }
    }

    /// <summary>The scheme and the host that the calling code runs for. Null outside any request and any renderer.</summary>
    public static string? Origin => CurrentApp.NavigationManager is { } manager ? OriginOf(manager) : CurrentApp.Request?.Origin;

    /// <summary>The same without its scheme.</summary>
    public static string? Authority => Origin is { } origin ? origin[(origin.IndexOf("//", StringComparison.Ordinal) + 2)..] : null;

    /// <summary>What goes before a link to make it absolute: <c>FileRouting:SiteUrl</c>, without the base path that the link already has.</summary>
    public static string? SiteOrigin(AppHost host)
    {
        if (host.SiteUrl is not { } site)
        {
            return null;
        }

        var (whole, basePath) = (site.GetLeftPart(UriPartial.Path).TrimEnd('/'), BasePath);
        var endsInBasePath = site.AbsolutePath.TrimEnd('/').EndsWith(basePath, StringComparison.OrdinalIgnoreCase);
        return endsInBasePath ? whole[..^basePath.Length] : whole;
    }

    /// <summary>A base URI is absolute and normalised. This runs for each link, so it makes no <see cref="Uri"/>.</summary>
    public static string BasePathOf(NavigationManager manager) => manager.BaseUri[StartOfPath(manager.BaseUri)..].TrimEnd('/');

    public static string OriginOf(NavigationManager manager) => manager.BaseUri[..StartOfPath(manager.BaseUri)];

    /// <summary>A root-relative link. With hash URLs the query stays before the <c>#</c>, where Blazor reads it.</summary>
    public static string Link(string path, string query)
    {
        if (CurrentApp.UsesHash)
        {
            return $"{BasePath}/{query}#{path}";
        }

        // A request's own path may start with two slashes, which would name another host.
        return BasePath + (path is ['/', '/', ..] ? "/" + path.TrimStart('/') : path) + query;
    }

    /// <summary>With hash URLs, a path such as <c>/login</c> names the route that <c>Urls</c> would write as <c>/#/login</c>.</summary>
    public static string AsHashLink(NavigationManager manager, string url)
    {
        var isPathOfApp = !url.Contains("#/", StringComparison.Ordinal) && url is not (['/', '/', ..] or ['?' or '#', ..]);
        if (!isPathOfApp || url.Split('/', '?', '#')[0].Contains(':'))
        {
            return url;
        }

        var target = new Uri(new Uri(manager.BaseUri), url);
        var isUnderBase = (target.AbsolutePath + "/").StartsWith(BasePath + "/", StringComparison.OrdinalIgnoreCase);
        var path = isUnderBase ? target.AbsolutePath[BasePath.Length..] : target.AbsolutePath;
        return Link(path.Length == 0 ? "/" : path, target.Query);
    }

    /// <summary>The path of a link within the app, or null for one outside it.</summary>
    public static string? PathOf(string link) => Locate(link)?.Path;

    /// <summary>The path and query of a link within the app, or null for one outside it.</summary>
    public static (string Path, string Query)? Locate(string link) => Split(link, BasePath);

    /// <summary>The path and query of an absolute URL within the app, or null for one outside it.</summary>
    public static (string Path, string Query)? Locate(NavigationManager manager, string url) => Split(url, manager.BaseUri.TrimEnd('/'));

    /// <summary>The path and query in the address bar. Outside the app it is a path that no route matches.</summary>
    public static (string Path, string Query) Current(NavigationManager manager) => Locate(manager, manager.Uri) ?? ("//", "");

    /// <summary>The path of a URL that the app's code names: a link, a link with no base path, or an absolute URL.</summary>
    public static string PathIn(string url)
    {
        if (UriText.TryRead(url, out var absolute) && absolute.Scheme is "http" or "https")
        {
            url = absolute.AbsolutePath;
        }

        return PathOf(url) ?? url.Split('?', '#')[0];
    }

    /// <summary>The path and query of a URL below a root that has no slash at its end, or null for one outside it.</summary>
    public static (string Path, string Query)? Split(string url, string root)
    {
        var isUnderRoot =
            url.StartsWith(root, StringComparison.OrdinalIgnoreCase)
            && (url.Length == root.Length || url[root.Length] is '/' or '?' or '#');
        if (!isUnderRoot)
        {
            return null;
        }

        var pieces = url[root.Length..].Split('#');
        var queryStart = pieces[0].IndexOf('?') is >= 0 and var mark ? mark : pieces[0].Length;
        var (path, query) = (pieces[0][..queryStart], pieces[0][queryStart..]);
        if (CurrentApp.UsesHash)
        {
            path = pieces is [_, ['/', ..] route, ..] ? route : "";
        }

        return (path.Length == 0 ? "/" : path, query);
    }

    private static int StartOfPath(string url) => url.IndexOf('/', url.IndexOf("//", StringComparison.Ordinal) + 2);
}
