namespace FileRouting.Compiler.Model;

/// <summary>Drops a fallback page, such as a <c>README.md</c>, or a redirect when another page has its URL. See <see cref="RootConventions.HasFallbackUrls"/>.</summary>
internal sealed class FallbackUrls(DiagnosticBag diagnostics)
{
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    public static FileList<TreeFile> Apply(FileList<TreeFile> files, DiagnosticBag diagnostics)
    {
        if (!files.Any(file => file.Discovered.Conventions.HasFallbackUrls))
        {
            return files;
        }

        var urls = new FallbackUrls(diagnostics);
        files = urls.DropSharedSlugs(files);
        foreach (var page in files.Where(file => file.IsPage && !IsFallback(file)))
        {
            urls.taken.UnionWith(
                page.Urls.Where(url => !page.Discovered.Conventions.HasFallbackUrls || url.Role != UrlRole.Redirect)
                    .Select(url => KeyOf(page, url.Pattern))
            );
        }

        return files.Map(urls.KeepPageIfFree).Map(urls.KeepFreeRedirects);
    }

    private static string KeyOf(TreeFile file, UrlPattern url) => file.Discovered.ScopedKey(url.Key());

    /// <summary>A page whose front matter gives it a URL is no fallback: it is meant to be there.</summary>
    private static bool IsFallback(TreeFile file) =>
        file.Discovered.Conventions.IsFallbackPage(file.Discovered) && file is { IsContentPage: true, Urls: [{ Location.Line: 0 }] };

    /// <summary>Hugo tells two posts with one <c>slug</c> apart by their dates. Here each keeps the URL of its name, as names that clash do.</summary>
    private FileList<TreeFile> DropSharedSlugs(FileList<TreeFile> files)
    {
        var pages = files
            .Where(file => file is { IsPage: true, MainPattern: not null } && SlugOf(file) is not null)
            .ToLookup(page => KeyOf(page, page.MainPattern!), StringComparer.OrdinalIgnoreCase);
        return pages.All(same => same.Count() == 1) ? files : files.Map(DropIfShared);

        static YamlNode? SlugOf(TreeFile file) => file.FrontMatter?.Find(FrontMatterKeys.Path) is { WrittenKey: "slug" } slug ? slug : null;

        TreeFile DropIfShared(TreeFile file)
        {
            if (
                file.MainPattern is not { } url
                || SlugOf(file) is not { } slug
                || pages[KeyOf(file, url)].FirstOrDefault(other => other.Index != file.Index) is not { } twin
            )
            {
                return file;
            }

            diagnostics.NoEffect(
                slug.LocationIn(file.Path),
                "slug",
                $"{twin.Path} has the same one, so each page keeps the URL of its name. Give one of them another."
            );
            return file with { Urls = [new RouteUrl(file.Folder!.Url, UrlRole.Main, slug.LocationIn(file.Path)), .. file.Urls.Skip(1)] };
        }
    }

    private TreeFile KeepPageIfFree(TreeFile file) =>
        IsFallback(file) && !taken.Add(KeyOf(file, file.MainPattern!)) ? FileClassifier.AsReplacedPage(file) : file;

    private TreeFile KeepFreeRedirects(TreeFile file)
    {
        if (!file.Discovered.Conventions.HasFallbackUrls)
        {
            return file;
        }

        var lost = file.Urls.Where(url => url.Role == UrlRole.Redirect && !taken.Add(KeyOf(file, url.Pattern))).ToList();
        foreach (var url in lost)
        {
            diagnostics.NoEffect(url.Location, url.Pattern.ToString(), "another page answers this old URL. Remove it from one of the two.");
        }

        return lost.Count == 0 ? file : file with { Urls = [.. file.Urls.Except(lost)] };
    }
}
