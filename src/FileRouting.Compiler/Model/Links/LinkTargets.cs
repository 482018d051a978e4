namespace FileRouting.Compiler.Model;

/// <summary>A file of the tree that a link leads to, and the URL to write for it.</summary>
internal sealed record LinkTarget(TreeFile File, UrlPattern Url);

/// <summary>Finds the file that a link of a content page names, by the file's path or by its URL.</summary>
internal sealed class LinkTargets(FileFinder finder, Settings settings, LinkedAssets assets)
{
    /// <summary>What a link may leave out of a page's path.</summary>
    public static readonly string[] Endings =
    [
        "",
        ".md",
        ".mdx",
        ".razor",
        ".html",
        "/index.md",
        "/index.mdx",
        "/index.razor",
        "/index.html",
        "/page.md",
        "/page.mdx",
        "/page.razor",
    ];

    private Dictionary<string, LinkTarget> PagesByUrl => field ??= IndexPages();

    /// <summary>Whether the linking page has the route values that a URL needs.</summary>
    public static bool HasValuesFor(TreeFile page, UrlPattern url) =>
        url.Parameters.All(parameter => url.IsOptional(parameter) || page.Folder?.Url.FindParameter(parameter.Text) is not null);

    /// <summary>VitePress links to <c>setup.md</c> as <c>setup.html</c>.</summary>
    public static string WithoutHtml(string path) =>
        path.EndsWith(".html", StringComparison.OrdinalIgnoreCase) ? path[..^".html".Length] : path;

    /// <summary>The file at a path, and then the pages that the path may be short for.</summary>
    public static IEnumerable<LinkCandidate> FilesAt(string path, string[] endings) =>
        endings.Select(ending => WithoutHtml(path) + ending).Prepend(path).Select(file => new LinkCandidate(file));

    /// <summary>Takes a link without its query and its fragment. Null when it is to stay a URL.</summary>
    public LinkTarget? Find(TreeFile page, string path)
    {
        var name = Uri.UnescapeDataString(path).Replace('\\', '/');
        var candidates = page.Discovered.Conventions.LinkCandidates(page.Discovered, name, page.BaseUrl(), page.MainPattern);
        var isRelative = path[0] != '/';
        if (isRelative || TemplateConstraints.IsFileName(path))
        {
            var directory = isRelative ? page.Source.Directory : settings.PagesDir;
            candidates = candidates.Concat(FilesAt(RelativePaths.Resolve(directory, name), Endings));
        }

        return candidates
            .Select(candidate =>
                candidate.From is { } from ? FindPage(TextOf(from) + "/" + candidate.Path) : FindFile(page, candidate.Path)
            )
            .FirstOrDefault(target => target is not null && HasValuesFor(page, target.Url));
    }

    /// <summary>The page with a URL that has no route values. It takes a decoded path.</summary>
    public LinkTarget? FindPage(string path) => PagesByUrl.TryGetValue(RelativePaths.Resolve("", path), out var target) ? target : null;

    /// <summary>Not percent-encoded, and with a route parameter in brackets.</summary>
    private static string TextOf(UrlPattern url) =>
        string.Join("/", url.Segments.Select(segment => segment.Kind == SegmentKind.Literal ? segment.Parts[0].Text : segment.ToString()));

    private LinkTarget? FindFile(TreeFile page, string path)
    {
        if (finder.Find(page, path) is not { } file)
        {
            return null;
        }

        var url = file.IsPage || file.Kind == FileKind.Endpoint ? file.MainPattern : assets.Link(page, file);
        return url is null ? null : new LinkTarget(file, url);
    }

    private Dictionary<string, LinkTarget> IndexPages()
    {
        var pages = new Dictionary<string, LinkTarget>(StringComparer.OrdinalIgnoreCase);
        foreach (var page in finder.Files.Where(file => file is { IsPage: true, IsTranslation: false }))
        {
            foreach (var url in page.Urls)
            {
                pages[TextOf(url.Pattern)] = new LinkTarget(page, url.Role == UrlRole.Redirect ? page.MainPattern! : url.Pattern);
            }
        }

        return pages;
    }
}
