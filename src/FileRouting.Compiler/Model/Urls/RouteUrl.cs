namespace FileRouting.Compiler.Model;

internal enum UrlRole
{
    /// <summary>The URL that links, the sitemap and redirects lead to.</summary>
    Main,

    /// <summary>A further URL that serves the file, from <c>aliases</c> or a later <c>@page</c>.</summary>
    Alias,

    /// <summary>An old URL, which redirects to the main one.</summary>
    Redirect,
}

/// <summary>One URL of a route, and where it was written.</summary>
internal sealed record RouteUrl(UrlPattern Pattern, UrlRole Role, SourceLocation Location);
