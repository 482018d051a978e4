using System.Net;
using System.Text;

namespace FileRouting.Content;

/// <summary>Replaces the <see cref="ContentMarks"/> of compiled content with URLs and values.</summary>
internal static class ContentLinks
{
    /// <summary>A file's front matter, in which an image beside the file has the URL that it has from this match.</summary>
    public static FrontMatter FrontMatterOf(ComponentFile? file, RouteMatch? match)
    {
        var written = file?.FrontMatter ?? FrontMatter.Empty;
        if (written["image"] is not (string and [ContentMarks.Start, .., ContentMarks.End] and var image))
        {
            return written;
        }

        var url = WebUtility.HtmlDecode(Resolve(file!.Source!.Patterns, match, image));
        return written.With("image", url);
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
            var text = TextFor(html[start + 1], html[(start + 2)..end], patterns, match);
            resolved.Append(html, done, start - done).Append(WebUtility.HtmlEncode(text));
            done = end + 1;
            if (html[start + 1] == ContentMarks.Base && CurrentApp.MayHaveLocales)
            {
                done += AppendLocalizedPath(resolved, html.AsSpan(done), match);
            }
        }

        return resolved.Append(html, done, html.Length - done).ToString();
    }

    /// <summary>A link that is written as a URL stays in the locale, unless it names one. Returns how much of the HTML it has replaced.</summary>
    private static int AppendLocalizedPath(StringBuilder resolved, ReadOnlySpan<char> html, RouteMatch? match)
    {
        var written = html.IndexOfAny("\"'?#") is >= 0 and var end ? html[..end] : html;
        var links = LocaleLinks.Of(CurrentApp.App?.Catalog.Table);
        if (links?.InSameLocale(WebUtility.HtmlDecode(written.ToString()), match?.Resolved) is not { } localized)
        {
            return 0;
        }

        resolved.Append(WebUtility.HtmlEncode(localized));
        return written.Length;
    }

    private static string? TextFor(char kind, string text, TreePatterns patterns, RouteMatch? match) =>
        kind switch
        {
            ContentMarks.Base => AppAddress.BasePath,
            ContentMarks.Route => Link(patterns.Parse(text), match),
            _ when match is null => null,
            ContentMarks.Self => AppAddress.Link(match.Path, match.Resolved.QueryString),
            ContentMarks.SelfPath => match.Url,
            ContentMarks.RouteValue => match.Resolved.Values.Find(text)?.Text,
            _ => PageValue(text, match),
        };

    /// <summary>A dot leads into a map, and a list is joined with commas.</summary>
    private static string? PageValue(string key, RouteMatch match)
    {
        var frontMatter = match.FrontMatter;
        var value = frontMatter[key] ?? key.Split('.').Aggregate<string, object?>(frontMatter, (map, name) => (map as FrontMatter)?[name]);
        if (value is null && key.Equals(FrontMatterKeys.Title, StringComparison.OrdinalIgnoreCase))
        {
            return match.Route?.Title;
        }

        return match.Resolved.Values.Fill(string.Join(", ", FrontMatter.Texts(value)));
    }

    private static string Link(UrlPattern pattern, RouteMatch? match)
    {
        var route = match?.Resolved;
        var values = (route?.Values ?? RouteValues.None).For(pattern);
        if (UrlWriter.TryPath(CurrentApp.LinkTo(pattern, route?.Edition), values) is not { } path)
        {
            // Reached by an alias that lacks a value of the target. One dead link is better than no page.
            return match?.Url ?? "";
        }

        return CurrentApp.App?.Catalog is { Host.HasServer: false } catalog && catalog.Table.Resolve(path, "")?.File is AssetFile asset
            ? DataUrl(asset)
            : HostLinks.OtherOrigin(pattern, values, path) + AppAddress.Link(path, "");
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
