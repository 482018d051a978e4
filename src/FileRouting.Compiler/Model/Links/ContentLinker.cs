using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace FileRouting.Compiler.Model;

/// <summary>Turns the links of content pages into marks: a file's name into that file's URL, and an image beside a page into a route.</summary>
internal sealed class ContentLinker(FileFinder finder, LinkedAssets assets, Settings settings, DiagnosticBag diagnostics)
{
    private const string WebRoot = "wwwroot";

    private readonly LinkTargets targets = new(finder, settings, assets);

    public static FileList<TreeFile> Link(FileFinder finder, Settings settings, DiagnosticBag diagnostics)
    {
        var assets = new LinkedAssets(finder.Files);
        var linker = new ContentLinker(finder, assets, settings, diagnostics);
        var linked = finder.Files.Map(file =>
            file is { IsContent: true, Converted.Page: { } converted } ? linker.LinkPage(file, converted) : file
        );

        // Which files are assets is known only once every page has been linked.
        return linked.Map(file => assets.Find(file) ?? file);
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

    private static bool IsLink(TreeFile page, HtmlTag tag, HtmlAttribute attribute)
    {
        var isSvgReference = tag.Name == "use";
        var isCSharp = page.Source.Format == FileFormat.Mdx && char.IsUpper(tag.Name[0]) && attribute.Value is ['@', ..];
        return !isSvgReference && !isCSharp && attribute.Name.ToLowerInvariant() is "href" or "src" or "poster" or "srcset";
    }

    /// <summary>Markdown takes the inside of DocFX's <c>[!code-csharp[](a.cs)]</c> for a link. The file gets one warning for all of those.</summary>
    private static bool IsInInclude(string html, HtmlTag tag)
    {
        const int MaxKindLength = 20;
        var before = tag.Name == "a" ? html[Math.Max(0, tag.Start - MaxKindLength)..tag.Start] : "";
        var start = before.LastIndexOf("[!code-", StringComparison.OrdinalIgnoreCase);
        return start >= 0 && before.IndexOfAny(['<', ']'], start) < 0;
    }

    private static string MarkRoute(UrlPattern url) => ContentMarks.Mark(ContentMarks.Route, url.ToString());

    /// <summary>A link that names no file of the tree is a URL: from the app's root, or from the page's own folder.</summary>
    private static string? RootedPath(TreeFile page, string path)
    {
        if (path[0] == '/')
        {
            return path;
        }

        var file = RelativePaths.Resolve(page.Source.Directory, Uri.UnescapeDataString(path).Replace('\\', '/'));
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

    private TreeFile LinkPage(TreeFile page, ConvertedHtml converted)
    {
        var found = new FoundLinks([], []);
        var html = Placeholders.Mark(page, MarkLinks(page, converted.Html, found), diagnostics);
        return page with
        {
            Content = new LinkedContent(html, converted.Headings, MarkImage(page), found.Urls, found.Anchors),
            FrontMatter = WithTitle(page.FrontMatter, converted.Title),
        };
    }

    private string MarkLinks(TreeFile page, string html, FoundLinks found)
    {
        var marked = new StringBuilder(html.Length + 64);
        var done = 0;
        var tags = HtmlTags.Find(html).Where(tag => !IsInInclude(html, tag));
        foreach (var attribute in tags.SelectMany(tag => tag.Attributes.Where(attribute => IsLink(page, tag, attribute))))
        {
            if (attribute.Value is { } value && MarkValue(page, attribute.Name, WebUtility.HtmlDecode(value).Trim(), found) is { } link)
            {
                marked.Append(html, done, attribute.ValueStart - done).Append(attribute.Quote == '\0' ? $"\"{link}\"" : link);
                done = attribute.ValueStart + value.Length;
            }
        }

        return marked.Append(html, done, html.Length - done).ToString();
    }

    /// <summary>Null unless the <c>image</c> of the front matter names a file of the tree that can be served.</summary>
    private string? MarkImage(TreeFile page)
    {
        if (
            page.FrontMatter?.Find(FrontMatterKeys.Image) is not { Kind: YamlKind.Text, Text: [not '/', ..] path }
            || Hrefs.IsExternal(path)
        )
        {
            return null;
        }

        var file = finder.Find(page, RelativePaths.Resolve(page.Source.Directory, path));
        return file is not null && assets.Link(page, file) is { } url && LinkTargets.HasValuesFor(page, url) ? MarkRoute(url) : null;
    }

    private string? MarkValue(TreeFile page, string attribute, string value, FoundLinks found) =>
        attribute.Equals("srcset", StringComparison.OrdinalIgnoreCase) ? MarkSourceSet(page, value, found) : MarkLink(page, value, found);

    /// <summary>Each image of a <c>srcset</c> is a link, and then perhaps a width. A URL of another site may have commas of its own.</summary>
    private string MarkSourceSet(TreeFile page, string value, FoundLinks found) =>
        Regex.Replace(value, @"(?<url>[^\s,](?:\S*[^\s,])?)(?<rest>[^,]*)", image =>
            (MarkLink(page, image.Groups["url"].Value, found) ?? WebUtility.HtmlEncode(image.Groups["url"].Value))
            + WebUtility.HtmlEncode(image.Groups["rest"].Value)
        );

    /// <summary>The attribute's new value, encoded for HTML, or null to leave it.</summary>
    private string? MarkLink(TreeFile page, string href, FoundLinks found)
    {
        if (href.Length == 0 || Hrefs.IsExternal(href) || href.Any(char.IsControl))
        {
            return null;
        }

        var path = Hrefs.PathOf(href);
        var tail = WebUtility.HtmlEncode(href[path.Length..]);
        if (path.Length == 0)
        {
            // Under <base href>, a bare #anchor or ?query would lead to the home page.
            found.AddAnchor(href, page);
            return ContentMarks.Mark(href[0] == '?' ? ContentMarks.SelfPath : ContentMarks.Self) + tail;
        }

        if (targets.Find(page, path) is { } target)
        {
            found.AddAnchor(href, finder.ShownFor(page, target.File));
            return MarkRoute(target.Url) + tail;
        }

        var rooted = RootedPath(page, path);
        found.Urls.Add(new UrlLink(href, path, rooted));
        if (rooted is null)
        {
            return null;
        }

        if (href.Contains('#') && targets.FindPage(Uri.UnescapeDataString(rooted)) is { } byUrl)
        {
            found.AddAnchor(href, finder.ShownFor(page, byUrl.File));
        }

        return ContentMarks.Mark(ContentMarks.Base) + WebUtility.HtmlEncode(rooted) + tail;
    }

    /// <summary>The links of one page that a later stage checks.</summary>
    private sealed record FoundLinks(List<UrlLink> Urls, List<AnchorLink> Anchors)
    {
        public void AddAnchor(string href, TreeFile target)
        {
            if (href.Contains('#') && target.IsContentPage)
            {
                Anchors.Add(new AnchorLink(href, target.Index));
            }
        }
    }
}
