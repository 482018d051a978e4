namespace FileRouting.Compiler.Docs;

/// <summary>The ways in which other documentation tools link from one page to another.</summary>
internal static class DocsLinks
{
    private static readonly string[] Endings =
    [
        .. LinkTargets.Endings,
        ".markdown",
        "/index.markdown",
        "/_index.md",
        "/README.md",
        "/README.mdx",
    ];

    public static IEnumerable<LinkCandidate> Candidates(DiscoveredFile page, string link, UrlPattern baseUrl, UrlPattern? mainUrl)
    {
        // Zola starts a path from the site's root with @/, and DocFX with ~/. Jekyll links to a page of _docs as /docs/...
        if (link is ['/', ..] or ['@' or '~', '/', ..])
        {
            var (root, path) = (page.Root!, link[link.IndexOf('/')..]);
            return Files(root.Directory, path).Prepend(new(path, root.Folder!.Url)).Concat(Files(root.Directory, "_" + path[1..]));
        }

        // Hugo, Jekyll and MkDocs serve each page as a directory, so a link may also start from the page itself.
        return Files(page.Source.Directory, link)
            .Append(new(link, baseUrl))
            .Append(new(link, mainUrl ?? baseUrl))
            .Concat(Files(RelativePaths.Join(page.Source.Directory, page.Source.Stem), link));
    }

    private static IEnumerable<LinkCandidate> Files(string directory, string link)
    {
        // mdBook links to a README.md as index.html.
        var file = RelativePaths.Resolve(directory, link);
        var isIndex = RelativePaths.NameOf(LinkTargets.WithoutHtml(file)).ToLowerInvariant() is "index" or "index.md" or "readme.md";
        var folderPages = isIndex ? Endings.Select(ending => new LinkCandidate(RelativePaths.DirectoryOf(file) + ending)) : [];
        return LinkTargets.FilesAt(file, Endings).Concat(folderPages);
    }
}
