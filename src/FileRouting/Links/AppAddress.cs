using Microsoft.AspNetCore.Components;

namespace FileRouting.Links;

/// <summary>Where the app lives. It is static, since the methods of <c>Urls</c> are.</summary>
internal static class AppAddress
{
    private static string fixedBasePath = "";
    private static Func<string?>? requestPathBase;

    /// <summary>
    /// Percent-encoded. Empty, or with a slash at its start and none at its end. On a server with no base path of its own, it is
    /// that of the circuit or the request that the calling code runs for.
    /// </summary>
    public static string BasePath
    {
        get
        {
            if (fixedBasePath.Length > 0 || requestPathBase is null)
            {
                return fixedBasePath;
            }

            // A forwarded prefix may start with two slashes, which in a link would name another host.
            var path = (CallingRenderer.Navigation is { } navigation ? PathOfBase(navigation.BaseUri) : requestPathBase())?.Trim('/');
            return string.IsNullOrEmpty(path) ? "" : "/" + path;
        }
    }

    /// <summary>Whether the route is kept after <c>#</c>. The query stays before it, where Blazor reads it.</summary>
    public static bool UsesHash { get; set; }

    public static void UseDocument(NavigationManager navigation) => (fixedBasePath, requestPathBase) = (PathOfBase(navigation.BaseUri).TrimEnd('/'), null);

    /// <param name="basePath">The app's setting, which may be empty.</param>
    /// <param name="pathBase">Gives the <c>PathBase</c> of the current request, or null when there is none.</param>
    public static void UseServer(string basePath, Func<string?> pathBase) => (fixedBasePath, requestPathBase) = (basePath, pathBase);

    /// <summary>A root-relative link. A visitor's own path may start with two slashes, which would name another host.</summary>
    public static string Link(string path, string query) =>
        UsesHash ? $"{BasePath}/{query}#{path}" : BasePath + (path is ['/', '/', ..] ? "/" + path.TrimStart('/') : path) + query;

    /// <summary>The path of a link within the app, or null for one outside it.</summary>
    public static string? PathOf(string link) => Split(link, BasePath)?.Path;

    /// <summary>The path and query of an absolute URL within the app, or null for one outside it.</summary>
    public static (string Path, string Query)? Locate(NavigationManager navigation, string url) => Split(url, navigation.BaseUri.TrimEnd('/'));

    /// <summary>The path and query in the address bar.</summary>
    public static (string Path, string Query) Current(NavigationManager navigation) => Locate(navigation, navigation.Uri) ?? ("//", "");

    /// <summary>The path of a URL that the app's code names: a link, a link with no base path, or an absolute URL.</summary>
    public static string PathIn(string url)
    {
        url = Uri.TryCreate(url, UriKind.Absolute, out var absolute) && absolute.Scheme is "http" or "https" ? absolute.AbsolutePath : url;
        return PathOf(url) ?? url.Split('?', '#')[0];
    }

    /// <summary>A base URI is absolute and normalised, and ends in a slash. This runs for each link, so it makes no <see cref="Uri"/>.</summary>
    private static string PathOfBase(string baseUri) => baseUri[baseUri.IndexOf('/', baseUri.IndexOf("//", StringComparison.Ordinal) + 2)..];

    private static (string Path, string Query)? Split(string url, string root)
    {
        if (!url.StartsWith(root, StringComparison.OrdinalIgnoreCase) || (url.Length > root.Length && url[root.Length] is not ('/' or '?' or '#')))
        {
            return null;
        }

        var pieces = url[root.Length..].Split('#');
        var mark = pieces[0].IndexOf('?');
        var path = UsesHash ? (pieces is [_, ['/', ..] route, ..] ? route : "") : mark < 0 ? pieces[0] : pieces[0][..mark];
        return (path.Length == 0 ? "/" : path, mark < 0 ? "" : pieces[0][mark..]);
    }
}
