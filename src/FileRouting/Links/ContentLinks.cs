using System.Net;
using System.Text;
using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting.Links;

/// <summary>Replaces the <see cref="ContentMarks"/> of compiled content with URLs.</summary>
internal static class ContentLinks
{
    /// <summary>A file's front matter, in which an image beside the file has the URL that it has from this match.</summary>
    public static FrontMatter FrontMatterOf(RouteFile? file, RouteMatch? match)
    {
        var written = file?.FrontMatter ?? FrontMatter.Empty;
        if (written["image"] is not (string and [ContentMarks.Start, .., ContentMarks.End] and var image))
        {
            return written;
        }

        var url = WebUtility.HtmlDecode(Resolve(file!.Source!.Patterns, match, image));
        return new FrontMatter(new(written, StringComparer.OrdinalIgnoreCase) { ["image"] = url });
    }

    public static string Resolve(TreePatterns patterns, RouteMatch? match, string html)
    {
        var start = html.IndexOf(ContentMarks.Start);
        if (start < 0)
        {
            return html;
        }

        var resolved = new StringBuilder(html.Length + 64);
        var done = 0;
        for (; start >= 0; start = html.IndexOf(ContentMarks.Start, done))
        {
            var end = html.IndexOf(ContentMarks.End, start);
            resolved
                .Append(html, done, start - done)
                .Append(
                    WebUtility.HtmlEncode(
                        html[start + 1] switch
                        {
                            ContentMarks.Self => match is null ? "" : AppAddress.Link(match.Path, match.QueryString),
                            ContentMarks.Base => AppAddress.BasePath,
                            _ => Link(patterns.Parse(html[(start + 2)..end]), match),
                        }
                    )
                );
            done = end + 1;
        }

        return resolved.Append(html, done, html.Length - done).ToString();
    }

    private static string Link(UrlPattern pattern, RouteMatch? match)
    {
        string path;
        try
        {
            path = UrlWriter.Path(pattern, (match?.PathValues ?? RouteValues.None).For(pattern));
        }
        catch (ArgumentException)
        {
            // Reached by an alias that lacks a value of the target. One dead link is better than no page.
            return match?.Url ?? "";
        }

        return
            CurrentApp.App?.Catalog is { Host.HasServer: false } catalog
            && catalog.Table.Match(path, "")?.Target is { Kind: FileKind.Asset } asset
            ? DataUrl(asset)
            : AppAddress.Link(path, "");
    }

    /// <summary>Standalone WebAssembly has no server to ask for an embedded image.</summary>
    private static string DataUrl(RouteFile asset)
    {
        using var stream = asset.Source!.GetType().Assembly.GetManifestResourceStream(asset.Path)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return $"data:{AssetTypes.Of(asset.Path)};base64,{Convert.ToBase64String(bytes)}";
    }
}
