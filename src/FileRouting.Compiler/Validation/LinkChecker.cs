using System.Net;

namespace FileRouting.Compiler.Validation;

/// <summary>Warns of a literal link that nothing in the app answers.</summary>
internal sealed class LinkChecker(AppUrls urls, DiagnosticBag diagnostics)
{
    private const int MaxReportsPerFile = 100;

    // A hint compares a link with every URL of the app.
    private const int MaxHints = 50;
    private const int MaxHintedLength = 200;

    private int reported;

    public void Check(FileList<TreeFile> files, ProjectComponents components, IReadOnlyList<string> defines)
    {
        foreach (var page in files.Where(file => file.Content is not null))
        {
            var locator = new LinkLocator(page.Parsed);
            foreach (var link in page.Content!.UrlLinks.Where(IsDead).Take(MaxReportsPerFile))
            {
                Report(locator.Next(link.Href), link.Href, IntendedPath(link));
            }
        }

        foreach (var component in components.All.Where(each => each.Razor.Links.Count > 0 && !components.IsExcluded(each.Path)))
        {
            Check(component.Razor.Links);
        }

        foreach (var codeBehind in components.CodeBehinds())
        {
            Check(ReferenceFinder.FindNavigations(codeBehind, defines));
        }
    }

    private void Check(IEnumerable<RazorText> links)
    {
        foreach (var link in links.Where(link => IsDead(Decode(link))).Take(MaxReportsPerFile))
        {
            Report(link.Location, Decode(link), FromAppRoot(Decode(link)));
        }
    }

    private static string Decode(RazorText href) => WebUtility.HtmlDecode(href.Text).Trim();

    /// <summary>A relative link in a component starts from <c>base</c>, which is the app's root.</summary>
    private static string FromAppRoot(string href) => "/" + Hrefs.PathOf(href).TrimStart('~').TrimStart('.', '/');

    private static bool NamesPageFile(UrlLink link) =>
        FileNames.FormatOf(link.Path) is FileFormat.Markdown or FileFormat.Mdx or FileFormat.Razor;

    private static string IntendedPath(UrlLink link)
    {
        if (link.RootedPath is not { } rooted)
        {
            return link.Path;
        }

        return NamesPageFile(link) ? rooted[..rooted.LastIndexOf('.')] : rooted;
    }

    private bool IsDead(UrlLink link)
    {
        var namesMissingFile = NamesPageFile(link) && link.Path[0] != '/';
        return link.RootedPath is null || namesMissingFile || !urls.Answers(link.RootedPath);
    }

    private bool IsDead(string href)
    {
        if (href is "" or ['#' or '?', ..] || Hrefs.IsExternal(href))
        {
            return false;
        }

        // FromAppRoot would take the dot off this folder's name.
        return !urls.Answers(href.Contains(".well-known") ? href : FromAppRoot(href));
    }

    private void Report(SourceLocation at, string href, string path)
    {
        var getsHint = reported++ < MaxHints && path.Length < MaxHintedLength;
        diagnostics.DeadLink(at, href, getsHint ? urls.Nearest(path) : null);
    }
}
