namespace FileRouting;

/// <summary>One page on the way from the root to the current one, for breadcrumbs.</summary>
public sealed class RouteCrumb
{
    private RouteCrumb(string url, string title, object? data) => (Url, Title, Data) = (url, title, data);

    /// <summary>A link to the page, with the current route values.</summary>
    public string Url { get; }

    /// <summary>The page's <c>title</c> with those values filled in, or else the last part of its URL.</summary>
    public string Title { get; }

    /// <summary>For the current page, its own data if it has any. Otherwise that of the layout of the page's folder, or null.</summary>
    public object? Data { get; }

    internal static RouteCrumb[] TrailOf(RouteMatch match)
    {
        var route = match.Resolved;
        if (match.Shown is not PageFile { Original.Patterns: [var main, ..] } || CurrentApp.App?.SiteIn(route.Edition) is not { } site)
        {
            return [];
        }

        var crumbs = new List<RouteCrumb>();
        for (var length = 0; length < main.Segments.Length; length++)
        {
            // A page may call a value by another name than the folder beside it does, so the values go by their position.
            var prefix = new UrlPattern(main.Segments[..length]);
            if (
                site.FindPageLike(prefix) is { Page: { } page } node
                && node.LinkWith(route.Values.For(prefix)) is { } url
                && !IsSame(url, match.Url)
            )
            {
                crumbs.RemoveAll(crumb => crumb.Url == url);
                crumbs.Add(
                    new RouteCrumb(url, TitleOf(page, node.ValuesFrom(route.Values.For(prefix)), prefix, url), LayoutDataAt(prefix, match))
                );
            }
        }

        return
        [
            .. crumbs,
            new RouteCrumb(match.Url, TitleOf(route.Page!, route.Values, main, match.Url), match.Data ?? LayoutDataAt(main, match)),
        ];
    }

    private static bool IsSame(string left, string right) =>
        left.TrimEnd('/').Equals(right.TrimEnd('/'), StringComparison.OrdinalIgnoreCase);

    private static string TitleOf(ComponentFile page, RouteValues values, UrlPattern pattern, string url)
    {
        var last =
            pattern.Segments.Length == 0 ? ""
            : pattern.Segments[^1].IsSubdomain ? values.All[0].Text ?? ""
            : Uri.UnescapeDataString(url.TrimEnd('/').Split('/')[^1]);
        return values.Fill(page.FrontMatter.Title)
            ?? (pattern.Segments is [.., { Kind: not SegmentKind.Literal }] ? last : RouteNode.Words(last));
    }

    private static object? LayoutDataAt(UrlPattern url, RouteMatch match) =>
        match
            .Frames.LastOrDefault(frame =>
                frame is { File: LayoutFile { Folder: { } folder }, Data: not null } && folder.Url.Segments.Length == url.Segments.Length
            )
            ?.Data;
}
