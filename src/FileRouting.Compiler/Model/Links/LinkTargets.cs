namespace FileRouting.Compiler.Model;

/// <summary>A file of the tree that a link leads to, and the URL to write for it.</summary>
internal sealed record LinkTarget(RoutedFile File, UrlPattern Url);

/// <summary>Finds the file that a link of a content page names, by the file's path or by its URL.</summary>
internal sealed class LinkTargets(FileList<RoutedFile> files, CompilerOptions options, LinkedAssets assets)
{
    private static readonly string[] Endings =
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

    private static readonly string[] DocsEndings = [.. Endings, ".markdown", "/index.markdown", "/_index.md", "/README.md", "/README.mdx"];

    private Dictionary<string, LinkTarget> PagesByUrl => field ??= IndexPages();

    /// <summary>The files whose path names a locale, with those of the first locale first.</summary>
    private ILookup<string, RoutedFile> ByNeutralPath =>
        field ??= files
            .Where(file => file.Neutral != file.Source)
            .OrderBy(file => file.Locale is not null)
            .ToLookup(file => file.Neutral.Path, StringComparer.OrdinalIgnoreCase);

    private ILookup<int?, RoutedFile> TranslationsByOriginal =>
        field ??= files.Where(file => file.IsTranslation).ToLookup(file => file.Original);

    /// <summary>Whether the linking page has the route values that a URL needs.</summary>
    public static bool HasValuesFor(RoutedFile page, UrlPattern url) =>
        url.Parameters.All(parameter => url.IsOptional(parameter) || page.Folder?.Url.FindParameter(parameter.Text) is not null);

    /// <summary>Takes a link without its query and its fragment. Null when it is to stay a URL.</summary>
    public LinkTarget? Find(RoutedFile page, string path)
    {
        var name = Uri.UnescapeDataString(path).Replace('\\', '/');
        if (page.HasDocsStyle && FindInDocs(page, name) is { } inDocs)
        {
            return inDocs;
        }

        var isRelative = path[0] != '/';
        return isRelative || TemplateConstraints.IsFileName(path)
            ? FindFile(page, RelativePaths.Resolve(isRelative ? page.Source.Directory : options.Settings.PagesDir, name), Endings)
            : null;
    }

    /// <summary>The file at a path. In a locale's folder that lacks it, the original is meant.</summary>
    public RoutedFile? FileAt(RoutedFile page, string path)
    {
        var exact = files.Find(path);
        if (exact is not null || options.Locales.IsEmpty)
        {
            return exact;
        }

        var neutral = options.Locales.WithoutFolder(page.Root!.Directory, path, out _);
        return files.Find(neutral) ?? ByNeutralPath[neutral].FirstOrDefault();
    }

    /// <summary>The file that shows when a link of a page is followed.</summary>
    public RoutedFile InLocaleOf(RoutedFile page, RoutedFile target)
    {
        var original = files[target.Original ?? target.Index];
        return page.Locale is null
            ? original
            : TranslationsByOriginal[original.Index].FirstOrDefault(file => file.Locale == page.Locale) ?? original;
    }

    /// <summary>The page with a URL that has no route values. It takes a decoded path.</summary>
    public LinkTarget? FindPage(string path) => PagesByUrl.TryGetValue(RelativePaths.Resolve("", path), out var target) ? target : null;

    /// <summary>Not percent-encoded, and with a route parameter in brackets.</summary>
    private static string TextOf(UrlPattern url) =>
        string.Join("/", url.Segments.Select(segment => segment.Kind == SegmentKind.Literal ? segment.Parts[0].Text : segment.ToString()));

    private LinkTarget? FindInDocs(RoutedFile page, string name)
    {
        // Zola starts a path from the site's root with @/, and DocFX with ~/.
        if (name is ['/', ..] or ['@' or '~', '/', ..])
        {
            var fromRoot = name[name.IndexOf('/')..];
            return FindPageFrom(page, page.SiteUrl, fromRoot) ?? FindFromRoot(page, fromRoot);
        }

        // Hugo, Jekyll and MkDocs serve each page as a directory, so a link may also start from the page itself.
        var directory = page.Source.Directory;
        return FindFile(page, RelativePaths.Resolve(directory, name), DocsEndings)
            ?? FindPageFrom(page, page.BaseUrl(), name)
            ?? FindPageFrom(page, page.MainPattern ?? page.BaseUrl(), name)
            ?? FindFile(page, RelativePaths.Resolve(RelativePaths.Join(directory, page.Stem), name), DocsEndings);
    }

    /// <summary>Jekyll links to a page of <c>_docs</c> as <c>/docs/...</c>.</summary>
    private LinkTarget? FindFromRoot(RoutedFile page, string path) =>
        FindFile(page, RelativePaths.Resolve(page.Root!.Directory, path), DocsEndings)
        ?? FindFile(page, RelativePaths.Resolve(page.Root.Directory, "_" + path[1..]), DocsEndings);

    private LinkTarget? FindPageFrom(RoutedFile page, UrlPattern start, string path) =>
        FindPage(TextOf(start) + "/" + path) is { } target && HasValuesFor(page, target.Url) ? target : null;

    private LinkTarget? FindFile(RoutedFile page, string file, string[] endings)
    {
        // VitePress links to setup.md as setup.html, and mdBook to a README.md as index.html.
        var stem = file.EndsWith(".html", StringComparison.OrdinalIgnoreCase) ? file[..^".html".Length] : file;
        var isIndex = endings == DocsEndings && RelativePaths.NameOf(stem).ToLowerInvariant() is "index" or "index.md" or "readme.md";
        var folderPages = isIndex ? endings.Select(ending => RelativePaths.DirectoryOf(stem) + ending) : [];
        foreach (var candidate in endings.Select(ending => stem + ending).Prepend(file).Concat(folderPages))
        {
            if (FileAt(page, candidate) is not { } target)
            {
                continue;
            }

            var url = target.IsPage || target.Kind == FileKind.Endpoint ? target.MainPattern : assets.Link(page, target);
            if (url is not null && HasValuesFor(page, url))
            {
                return new LinkTarget(target, url);
            }
        }

        return null;
    }

    private Dictionary<string, LinkTarget> IndexPages()
    {
        var pages = new Dictionary<string, LinkTarget>(StringComparer.OrdinalIgnoreCase);
        foreach (var page in files.Where(file => file is { IsPage: true, IsTranslation: false }))
        {
            foreach (var url in page.Urls)
            {
                pages[TextOf(url.Pattern)] = new LinkTarget(page, url.Role == UrlRole.Redirect ? page.MainPattern! : url.Pattern);
            }
        }

        return pages;
    }
}
