using System.Net;
using System.Text;
using FileRouting.Compiler.Content;
using FileRouting.Compiler.Discovery;
using FileRouting.Compiler.Syntax;
using FileRouting.Patterns;

namespace FileRouting.Compiler.Model;

/// <summary>Turns the links of content pages into marks: a file's name into that file's URL, and an image beside a page into a route.</summary>
internal sealed class ContentLinker(FileList<RoutedFile> files, Settings settings)
{
    private const string WebRoot = "wwwroot";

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

    private readonly LinkedAssets assets = new(files);

    public static FileList<LinkedFile> Link(FileList<RoutedFile> files, Settings settings)
    {
        var linker = new ContentLinker(files, settings);
        var linked = files.Map(file =>
            file is { IsContent: true, Converted: { } converted } ? linker.LinkPage(file, converted) : new LinkedFile(file)
        );

        // Which files are assets is known only once every page has been linked.
        return linked.Map(file => linker.assets.Find(file) is { } asset ? new LinkedFile(asset) : file);
    }

    /// <summary>A page with no title has its first heading for one.</summary>
    private static YamlNode? WithTitle(YamlNode? frontMatter, string heading)
    {
        if (heading.Length == 0 || frontMatter?.Find(FrontMatterKeys.Title) is not null)
        {
            return frontMatter;
        }

        var title = new YamlNode(YamlKind.Text, heading) { Key = FrontMatterKeys.Title };
        return YamlNode.EmptyMap with { Items = [.. frontMatter?.Items ?? [], title] };
    }

    private static bool HasValuesFor(RoutedFile page, UrlPattern url) =>
        url.Parameters.All(parameter => url.IsOptional(parameter) || page.Folder?.Url.FindParameter(parameter.Text) is not null);

    private static bool IsLink(RoutedFile page, HtmlTag tag, HtmlAttribute attribute)
    {
        var isSvgReference = tag.Name == "use";
        var isCSharp = page.Format == FileFormat.Mdx && char.IsUpper(tag.Name[0]) && attribute.Value is ['@', ..];
        return !isSvgReference && !isCSharp && attribute.Name.ToLowerInvariant() is "href" or "src" or "poster";
    }

    private static string MarkRoute(UrlPattern url) => ContentMarks.Mark(ContentMarks.Route, url.ToString());

    /// <summary>A link that names no file of the tree is a URL: from the app's root, or from the page's own folder.</summary>
    private static string? RootedPath(RoutedFile page, string path, string file)
    {
        if (path[0] == '/')
        {
            return path;
        }

        if (RelativePaths.IsInside(file, WebRoot))
        {
            return file[WebRoot.Length..];
        }

        var folder = page.BaseUrl();
        if (folder.Parameters.Length > 0)
        {
            return null;
        }

        var folderPath = string.Join("/", folder.Segments.Select(segment => Uri.EscapeDataString(segment.Parts[0].Text)));
        return "/" + RelativePaths.Resolve(folderPath, path).Replace("../", "");
    }

    private LinkedFile LinkPage(RoutedFile page, ConvertedHtml converted)
    {
        var urlLinks = new List<UrlLink>();
        var html = MarkLinks(page, converted.Html, urlLinks);
        return new LinkedFile(page)
        {
            Content = new LinkedContent(html, converted.Headings, MarkImage(page), urlLinks),
            FrontMatter = WithTitle(page.FrontMatter, converted.Title),
        };
    }

    private string MarkLinks(RoutedFile page, string html, List<UrlLink> urlLinks)
    {
        var marked = new StringBuilder(html.Length + 64);
        var done = 0;
        foreach (var attribute in HtmlTags.Find(html).SelectMany(tag => tag.Attributes.Where(attribute => IsLink(page, tag, attribute))))
        {
            if (attribute.Value is { } value && MarkLink(page, WebUtility.HtmlDecode(value).Trim(), urlLinks) is { } link)
            {
                marked.Append(html, done, attribute.ValueStart - done).Append(attribute.Quote == '\0' ? $"\"{link}\"" : link);
                done = attribute.ValueStart + value.Length;
            }
        }

        return marked.Append(html, done, html.Length - done).ToString();
    }

    /// <summary>Null unless the <c>image</c> of the front matter names a file of the tree that can be served.</summary>
    private string? MarkImage(RoutedFile page)
    {
        if (
            page.FrontMatter?.Find(FrontMatterKeys.Image) is not { Kind: YamlKind.Text, Text: [not '/', ..] path }
            || Hrefs.IsExternal(path)
        )
        {
            return null;
        }

        var file = files.Find(RelativePaths.Resolve(page.Source.Directory, path));
        return file is not null && assets.Link(page, file) is { } url && HasValuesFor(page, url) ? MarkRoute(url) : null;
    }

    /// <summary>The attribute's new value, encoded for HTML, or null to leave it.</summary>
    private string? MarkLink(RoutedFile page, string href, List<UrlLink> urlLinks)
    {
        if (href is "" or ['?', ..] || Hrefs.IsExternal(href) || href.Any(char.IsControl))
        {
            return null;
        }

        var path = Hrefs.PathOf(href);
        var tail = WebUtility.HtmlEncode(href[path.Length..]);
        if (path.Length == 0)
        {
            // Under <base href>, a bare #anchor would lead to the home page.
            return ContentMarks.Mark(ContentMarks.Self) + tail;
        }

        var isRelative = path[0] != '/';
        var file = RelativePaths.Resolve(
            isRelative ? page.Source.Directory : settings.PagesDir,
            Uri.UnescapeDataString(path).Replace('\\', '/')
        );
        if ((isRelative || TemplateConstraints.IsFileName(path)) && UrlOfFile(page, file) is { } url)
        {
            return MarkRoute(url) + tail;
        }

        var rooted = RootedPath(page, path, file);
        urlLinks.Add(new UrlLink(href, path, rooted));
        return rooted is null ? null : ContentMarks.Mark(ContentMarks.Base) + WebUtility.HtmlEncode(rooted) + tail;
    }

    /// <summary>The URL of the file that a link names, when the linking page has the route values that it needs.</summary>
    private UrlPattern? UrlOfFile(RoutedFile page, string file)
    {
        // VitePress links to setup.md as setup.html.
        var stem = file.EndsWith(".html", StringComparison.OrdinalIgnoreCase) ? file[..^".html".Length] : file;
        foreach (var candidate in Endings.Select(ending => stem + ending).Prepend(file))
        {
            if (files.Find(candidate) is not { } target)
            {
                continue;
            }

            var url = target.IsPage || target.Kind == FileKind.Endpoint ? target.MainPattern : assets.Link(page, target);
            if (url is not null && HasValuesFor(page, url))
            {
                return url;
            }
        }

        return null;
    }
}
