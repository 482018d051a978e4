using System.Net;
using System.Text;
using FileRouting.Patterns;
using FileRouting.Tasks.Content;
using FileRouting.Tasks.Scanning;

namespace FileRouting.Tasks.Model;

/// <summary>Turns the links of a content page into marks: a file's name into that file's URL, and an image beside it into a route.</summary>
internal sealed class ContentLinker(TreeModel tree, LinkChecker checker)
{
    private static readonly string[] Endings = ["", ".md", ".mdx", ".razor", ".html", "/index.md", "/index.mdx", "/index.razor", "/index.html", "/page.md", "/page.mdx", "/page.razor"];

    private readonly HashSet<string> assetUrls = new(StringComparer.OrdinalIgnoreCase);

    public string Mark(Entry page, string html)
    {
        var marked = new StringBuilder(html.Length + 64);
        var done = 0;
        foreach (var attribute in HtmlTags.Find(html).Where(tag => tag.Name != "use").SelectMany(tag => tag.Attributes.Where(attribute => !IsCode(page, tag, attribute))))
        {
            if (attribute.Value is { } value && attribute.Name.ToLowerInvariant() is "href" or "src" or "poster" && Resolve(page, WebUtility.HtmlDecode(value).Trim()) is { } link)
            {
                marked.Append(html, done, attribute.ValueStart - done).Append(attribute.Quote == '\0' ? $"\"{link}\"" : link);
                done = attribute.ValueStart + value.Length;
            }
        }

        return marked.Append(html, done, html.Length - done).ToString();
    }

    /// <summary>Null unless the path names a file of the tree that can be served.</summary>
    public string? MarkAsset(Entry page, string path)
    {
        var isRelative = path is [not '/', ..] && !LinkChecker.IsExternal(path);
        return isRelative && tree.ByPath.TryGetValue(Combine(page.File.Directory, path), out var file) && AsAsset(page, file) is { } url && HasValuesFor(page, url) ? Route(url) : null;
    }

    private static bool HasValuesFor(Entry page, UrlPattern url) => url.Parameters.All(value => url.IsOptional(value) || page.Place?.Url.FindParameter(value.Text) is not null);

    private static bool IsCode(Entry page, HtmlTag tag, HtmlAttribute attribute) => page.File.Format == FileFormat.Mdx && char.IsUpper(tag.Name[0]) && attribute.Value is ['@', ..];

    private static string Route(UrlPattern url) => ContentMarks.Mark(ContentMarks.Route, url.ToString());

    private static int LineOf(Entry page, string path) => page.BodyLine - 1 + TextDecoder.LineAt(
        page.Body, Math.Max(page.Body.IndexOf(Uri.UnescapeDataString(path), StringComparison.Ordinal), page.Body.IndexOf(path, StringComparison.Ordinal)));

    private static string Combine(string directory, string relative)
    {
        var names = new List<string>();
        foreach (var name in (directory + "/" + relative).Split('/').Where(name => name is not ("" or ".")))
        {
            if (name == ".." && names.Count > 0 && names[names.Count - 1] != "..")
            {
                names.RemoveAt(names.Count - 1);
            }
            else
            {
                names.Add(name);
            }
        }

        return string.Join("/", names);
    }

    /// <summary>The attribute's new value, encoded for HTML, or null to leave it.</summary>
    private string? Resolve(Entry page, string href)
    {
        if (href is "" or ['?', ..] || LinkChecker.IsExternal(href) || href.Any(char.IsControl))
        {
            return null;
        }

        var path = href.Split('?', '#')[0];
        var tail = WebUtility.HtmlEncode(href[path.Length..]);
        if (path.Length == 0)
        {
            // Under <base href>, a bare #anchor would lead to the home page.
            return ContentMarks.Mark(ContentMarks.Self) + tail;
        }

        var file = Combine(path[0] == '/' ? tree.Settings.PagesDir : page.File.Directory, Uri.UnescapeDataString(path).Replace('\\', '/'));
        if ((path[0] != '/' || TemplateConstraints.IsFileName(path)) && Find(page, file) is { } url)
        {
            return Route(url) + tail;
        }

        // Not a file of the tree, so a URL: from the app's root, or from the page's own folder.
        var folder = MatterUrls.Base(page);
        var rooted = path[0] == '/' ? path
            : Placement.IsInside(file, "wwwroot") ? file["wwwroot".Length..]
            : folder.Parameters.Length > 0 ? null
            : "/" + Combine(string.Join("/", folder.Segments.Select(segment => Uri.EscapeDataString(segment.Parts[0].Text))), path).Replace("../", "");
        var namesPage = SourceFile.FormatOf(path) is FileFormat.Markdown or FileFormat.Mdx or FileFormat.Razor;
        if (rooted is null || (namesPage && path[0] != '/') || !checker.Answers(rooted))
        {
            checker.Report(page, () => LineOf(page, path), href, namesPage ? rooted?[..rooted.LastIndexOf('.')] ?? path : rooted ?? path);
        }

        return rooted is null ? null : ContentMarks.Mark(ContentMarks.Base) + WebUtility.HtmlEncode(rooted) + tail;
    }

    /// <summary>The URL of the file that a link names, when the linking page has the values that it needs.</summary>
    private UrlPattern? Find(Entry page, string file)
    {
        // VitePress links to setup.md as setup.html.
        var stem = file.EndsWith(".html", StringComparison.OrdinalIgnoreCase) ? file[..^5] : file;
        foreach (var candidate in Endings.Select(ending => stem + ending).Prepend(file))
        {
            if (tree.ByPath.TryGetValue(candidate, out var target) && (target.Kind is FileKind.Page or FileKind.Endpoint || target.IsAlsoPage ? target.Urls.FirstOrDefault() : AsAsset(page, target)) is { } url
                && HasValuesFor(page, url))
            {
                return url;
            }
        }

        return null;
    }

    /// <summary>Makes a file a route of its folder, so that the folder's guards cover it. It is a draft for as long as only drafts link to it.</summary>
    private UrlPattern? AsAsset(Entry page, Entry file)
    {
        // The compiler's switch for a resource takes its name after a comma.
        if (file is { Kind: null, IsExcluded: false, Directory: { Fault: null } place } && AssetTypes.Of(file.Path) is not null && !file.Path.Contains(',') && file.File.Name[0] != '.'
            && RouteUrls.Check(place.Url, place.Depth, file.Path, new Diagnostics.Problems()))
        {
            var name = file.File.Name;
            var url = place.Url.Append(Segment.Literal(name));
            if (checker.IsTaken(url) || !assetUrls.Add(url.Key()))
            {
                url = place.Url.Append(Segment.Literal(name.Insert(name.LastIndexOf('.'), "-" + Fingerprint.Of(file.Path)[..8])));
            }

            (file.Kind, file.Place, file.IsDraft) = (FileKind.Asset, place, true);
            file.Urls.Add(url);
        }

        if (file.Kind != FileKind.Asset)
        {
            return null;
        }

        file.IsDraft &= page.IsDraft;
        return file.Urls[0];
    }
}
