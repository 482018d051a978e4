namespace FileRouting.Compiler.Model;

/// <summary>A content page as it is served.</summary>
/// <param name="Html">Its body, with <see cref="ContentMarks"/> in its links.</param>
/// <param name="Headings">A JSON array of <c>[level, id, text]</c>, on one line.</param>
/// <param name="MarkedImage">The <c>image</c> of its front matter as a marked link, when that is a file beside it.</param>
/// <param name="UrlLinks">Its links that name no file of the tree.</param>
/// <param name="AnchorLinks">Its links to an anchor of a page of the tree.</param>
internal sealed record LinkedContent(
    string Html,
    string Headings,
    string? MarkedImage,
    IReadOnlyList<UrlLink> UrlLinks,
    IReadOnlyList<AnchorLink> AnchorLinks
);

/// <summary>A link with a fragment.</summary>
/// <param name="Href">The link as it was written.</param>
/// <param name="PageIndex">The page that it leads to.</param>
internal sealed record AnchorLink(string Href, int PageIndex);

/// <summary>A link that something in the app should answer.</summary>
/// <param name="Href">The link as it was written.</param>
/// <param name="Path">The same without its query and its fragment.</param>
/// <param name="RootedPath">The path from the app's root. Null when that depends on route values.</param>
internal sealed record UrlLink(string Href, string Path, string? RootedPath);
