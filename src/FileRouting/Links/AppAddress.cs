using Microsoft.AspNetCore.Components;

namespace FileRouting.Links;

/// <summary>Where the app lives. It is static, since the methods of <c>Urls</c> are.</summary>
internal static class AppAddress
{
    /// <summary>Percent-encoded. Empty, or with a slash at its start and none at its end.</summary>
    public static string BasePath { get; set; } = "";

    /// <summary>Whether the route is kept after <c>#</c>. The query stays before it, where Blazor reads it.</summary>
    public static bool UsesHash { get; set; }

    public static void UseDocument(NavigationManager navigation) => BasePath = new Uri(navigation.BaseUri).AbsolutePath.TrimEnd('/');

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
