using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Export;

/// <summary>Asks the running app for every public URL, and for those that its pages link to.</summary>
internal sealed partial class Crawler(IServiceProvider services, HttpClient client, string origin, SiteFolder site, ExportReport report)
{
    private const int MaxUrls = 200_000;

    private readonly RouteCatalog catalog = services.GetRequiredService<RouteCatalog>();
    private readonly Queue<(string Path, string? LinkedFrom)> waiting = new();

    // In any letter case, since URLs match so, and two such files would be one on Windows.
    private readonly HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Links as they are written. Most are in a menu, and so on every page.</summary>
    private readonly HashSet<string> followed = [];

    private RouteTable Table => catalog.Table;

    private string? SiteOrigin => AppAddress.SiteOrigin(catalog.Host);

    public async Task RunAsync(CancellationToken cancel)
    {
        foreach (var path in StaticFiles.List(services))
        {
            if (IsNew(path, null))
            {
                await ExportStaticAsync(path, cancel);
            }
        }

        var pages = await PublicPages.ListAsync(
            catalog.Table,
            services,
            (page, url) => report.Fail(page.Path, $"Paths() returned '{url}', which is no page. Return URLs from Urls."),
            cancel
        );
        pages.ForEach(page => Add(page.Path, null));
        foreach (
            var file in Table.Files.Where(file => file is { Source: not null, AnswersGet: true } && PublicPages.IsPublic(file, services))
        )
        {
            var patterns = file is ModalFile ? [] : UrlsOf(file);
            foreach (
                var path in patterns
                    .Select(UrlWriter.FixedPath)
                    .OfType<string>()
                    .Where(path => file is PageFile || TemplateConstraints.IsFileName(path))
            )
            {
                Add(path, null);
            }
        }

        await ExportWaitingAsync(cancel);
        if (services.GetRequiredService<FileEndpointSource>().Pages is not null)
        {
            foreach (
                var prefix in Table.Editions.All.Select(edition => UrlWriter.FixedPath(edition.Prefix)!.TrimEnd('/')).Prepend("").Distinct()
            )
            {
                await ExportNotFoundAsync(prefix + "/404", cancel);
            }

            await ExportWaitingAsync(cancel);
        }

        var sitemaps = SiteOrigin is { } siteOrigin && !site.Has("sitemap.xml") ? SitemapEndpoint.Write(pages, siteOrigin) : [];
        for (var i = 0; i < sitemaps.Count; i++)
        {
            Save(null, "/" + SitemapWriter.NameOf(i), null, Encoding.UTF8.GetBytes(sitemaps[i]));
        }

        // Without this file GitHub Pages leaves out _framework and _content.
        site.AddIfFree(".nojekyll", []);
        site.AddPagesWithoutSlash();
    }

    [GeneratedRegex("""<(?!base\b)[a-z][^<>]*?\s(?:href|src|poster)\s*=\s*(?:"([^"]*)"|'([^']*)')""", RegexOptions.IgnoreCase)]
    private static partial Regex Links();

    private bool IsNew(string path, string? linkedFrom)
    {
        var name = Uri.UnescapeDataString(path).TrimEnd('/');
        if (seen.TryGetValue(name, out var first) && first != name)
        {
            report.Note(
                linkedFrom,
                $"{path} is exported only as {first}, which a static host may not take for it. Spell the two the same."
            );
        }

        return seen.Add(name);
    }

    private void Add(string path, string? linkedFrom)
    {
        if (IsNew(path, linkedFrom))
        {
            waiting.Enqueue(
                seen.Count <= MaxUrls
                    ? (path, linkedFrom)
                    : throw new InvalidOperationException(
                        $"The site links to more than {MaxUrls} URLs, such as {path}. Look for a page that links to itself without end."
                    )
            );
        }
    }

    private void AddLinks(string page, byte[] html)
    {
        foreach (var link in Links().Matches(Encoding.UTF8.GetString(html)).Select(link => link.Groups[1].Value + link.Groups[2].Value))
        {
            if (
                followed.Add(link)
                && UriText.TryRead(new Uri(origin + RouteTree.BasePath), WebUtility.HtmlDecode(link), out var url)
                && url.GetLeftPart(UriPartial.Authority) is var authority
                && (authority == origin || authority == SiteOrigin)
                && AppAddress.PathOf(url.AbsolutePath) is { } path
            )
            {
                Add(path, page);
            }
        }
    }

    private async Task ExportWaitingAsync(CancellationToken cancel)
    {
        // The app renders the next few while one is saved. They are saved in order, so that every export gives the same files and messages.
        var asked = new Queue<(string Path, string? LinkedFrom, RouteFile File, Task<Reply> Reply)>();
        while (waiting.Count + asked.Count > 0)
        {
            while (asked.Count < Environment.ProcessorCount * 2 && waiting.TryDequeue(out var next))
            {
                if (FindExportable(next.Path, next.LinkedFrom) is { } found)
                {
                    asked.Enqueue((next.Path, next.LinkedFrom, found, GetAsync(next.Path, cancel)));
                }
            }

            if (asked.TryDequeue(out var first))
            {
                Export(first.Path, first.LinkedFrom, first.File, await first.Reply);
            }
        }
    }

    private async Task ExportStaticAsync(string path, CancellationToken cancel)
    {
        var (status, body, _) = await GetAsync(path, cancel);
        if (status == 200)
        {
            Save(null, path, null, body);
        }
        else
        {
            report.Note(null, $"The static file {path} answers {status}, so it is not exported.");
        }
    }

    /// <summary>The home page is at the root too, where it may be a redirect to the first edition.</summary>
    private IEnumerable<UrlPattern> UrlsOf(RouteFile file) =>
        file is PageFile
            ? Table
                .Editions.All.Where(edition => edition.Has(file))
                .SelectMany(edition => file.AllPatterns.Select(edition.Spell))
                .Concat(file.Patterns.Where(url => url.Segments.Length == 0))
            : file.AllPatterns;

    /// <summary>A route with a value can answer any one name, so a path with an empty segment, which nothing matches, is the second try.</summary>
    private async Task ExportNotFoundAsync(string name, CancellationToken cancel)
    {
        var path = name + ".html";
        if (site.Has(path[1..]))
        {
            return;
        }

        if (await GetAsync(Table.Resolve(path, "") is null ? path : name + "//", cancel) is { Status: 404, Body.Length: > 0 } missing)
        {
            seen.Add(path);
            Save(null, path, null, WithPublicOrigin(missing.Body));
            AddLinks(path, missing.Body);
        }
        else
        {
            report.Note(null, $"An unknown URL gives no page with status 404, so there is no {path[1..]}.");
        }
    }

    private RouteFile? FindExportable(string path, string? linkedFrom)
    {
        var file = Table.Resolve(path, "")?.File;
        var isPage = file is PageFile;
        if (file is null || !file.AnswersGet || !PublicPages.IsPublic(file, services) || !(isPage || TemplateConstraints.IsFileName(path)))
        {
            report.Note(
                linkedFrom,
                $"links to {path}, which is not exported: it is guarded, has 'export: false', is no page or file, or does not exist."
            );
            return null;
        }

        return file;
    }

    private void Export(string path, string? linkedFrom, RouteFile file, Reply reply)
    {
        var (status, body, location) = reply;
        var isPage = file is PageFile;
        if (status == 200)
        {
            if (!isPage && SiteOrigin is null && body.AsSpan().IndexOf(Encoding.UTF8.GetBytes(origin)) >= 0)
            {
                report.Warn(file.Path, $"{path} needs the site's address, and gets relative URLs in its place. Set FileRouting:SiteUrl.");
            }

            body = WithPublicOrigin(body);
            Save(file, path, isPage ? "index.html" : null, body);
            if (isPage)
            {
                AddLinks(path, body);
            }
        }
        else if (UriText.TryRead(location, out var secure) && secure is { Scheme: "https", IsLoopback: true })
        {
            throw new InvalidOperationException(
                "The app redirects to HTTPS, and the export reads it over HTTP. In Program.cs, call UseHttpsRedirection only when FileRouting:ExportTo is not set."
            );
        }
        else if (location is not null && isPage)
        {
            var html = MovedPage.Html(location.StartsWith(origin, StringComparison.Ordinal) ? location[origin.Length..] : location);
            if (seen.Add("/" + MovedPage.ScriptName))
            {
                Save(null, "/" + MovedPage.ScriptName, null, MovedPage.Script);
            }

            Save(file, path, "index.html", html);
            AddLinks(path, html);
        }
        else if (status == 400 || (status == 404 && linkedFrom is not null))
        {
            report.Note(linkedFrom ?? file.Path, $"{path} answers {status}, so it is not exported.");
        }
        else
        {
            report.Fail(file.Path, $"{path} answers {status}. Mend the page, or mark it 'export: false'.");
        }
    }

    /// <summary>A page or a feed that names the request's host would send its readers to the export's own port.</summary>
    private byte[] WithPublicOrigin(byte[] body) =>
        body.AsSpan().IndexOf("127.0.0.1"u8) < 0 || !Utf8.IsValid(body)
            ? body
            : Encoding.UTF8.GetBytes(
                Encoding
                    .UTF8.GetString(body)
                    .Replace(origin, SiteOrigin, StringComparison.Ordinal)
                    .Replace(Uri.EscapeDataString(origin), Uri.EscapeDataString(SiteOrigin ?? ""), StringComparison.OrdinalIgnoreCase)
            );

    private void Save(RouteFile? file, string path, string? leaf, byte[] body)
    {
        if (Uri.UnescapeDataString(path).AsSpan().ContainsAny('#', '?'))
        {
            report.Warn(file?.Path, $"{path} has # or ? in its name. Netlify refuses a site with such a file. Give it another URL.");
        }

        if (site.TryAdd([.. UrlTrie<bool>.Split(path) ?? [""], .. leaf is null ? [] : new[] { leaf }], body) is { } problem)
        {
            report.Fail(file?.Path, $"{path} cannot be a file: {problem}. Give it another URL.");
        }
        else if (leaf is null)
        {
            report.File();
        }
        else
        {
            report.Page(path);
            var html = Encoding.UTF8.GetString(body);
            if (BlazorMarkup.HasForm(html) || BlazorMarkup.NeedsCircuit(html))
            {
                report.Note(file?.Path, $"{path} has a form or a server-interactive part, which cannot work on a static host.");
            }
        }
    }

    private async Task<Reply> GetAsync(string path, CancellationToken cancel)
    {
        using var reply = await client.GetAsync(origin + AppAddress.Link(path, ""), cancel);
        return new((int)reply.StatusCode, await reply.Content.ReadAsByteArrayAsync(cancel), reply.Headers.Location?.OriginalString);
    }

    private readonly record struct Reply(int Status, byte[] Body, string? Location);
}
