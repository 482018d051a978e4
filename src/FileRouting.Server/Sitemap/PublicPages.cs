using System.Security.Claims;
using FileRouting.Dispatch;
using FileRouting.Links;
using FileRouting.Loaders;
using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting.Sitemap;

/// <summary>Lists the URLs that anyone may see, for the sitemap and the export.</summary>
internal static class PublicPages
{
    /// <summary>Whether no guard, <c>[Authorize]</c> or draft mark stands before a route.</summary>
    public static bool IsPublic(Dispatcher dispatcher, RouteFile file) =>
        !file.IsGuarded && !file.IsDraft && dispatcher.Pages?.SharedAuthorization.Length is null or 0
        && (file.Kind != FileKind.Endpoint || dispatcher.Endpoints!.For(file, "GET") is not { } get || Guards.Authorizer.Requirements(get.Metadata).Length == 0);

    /// <summary>The path of a pattern that needs no value.</summary>
    public static string? FixedPath(UrlPattern pattern) =>
        pattern.Segments.All(segment => segment.Kind == SegmentKind.Literal || segment.IsOptional) ? UrlWriter.Path(pattern, new object?[pattern.Values.Length]) : null;

    /// <summary>The main URL of each page that needs no value, and the URLs that each page's <c>Paths()</c> returns, each once.</summary>
    public static async Task<List<RouteMatch>> ListAsync(Dispatcher dispatcher, IServiceProvider services, CancellationToken cancel)
    {
        var table = dispatcher.Catalog.Table;
        var found = new List<RouteMatch>();
        var seen = new HashSet<string>(StringComparer.Ordinal);
        foreach (var page in table.Files.Where(file => file is { Kind: FileKind.Page, Source: not null } && IsPublic(dispatcher, file)))
        {
            if (page.Patterns is [var main, ..] && FixedPath(main) is { } fixedPath && table.Match(fixedPath, "") is { } own && own.Target == page && seen.Add(fixedPath))
            {
                found.Add(own);
            }

            foreach (var url in await PathsAsync(page, services, cancel))
            {
                var match = table.Match(AppAddress.PathOf(UrlWriter.Location(url)) ?? UrlWriter.Location(url).Split('?', '#')[0], "");
                if (match is not { Target.Kind: FileKind.Page, Path: ['/', ..] })
                {
                    throw new InvalidOperationException($"{page.Path}: Paths() returned '{url}', which is no page. Return URLs from Urls.");
                }

                if (IsPublic(dispatcher, match.Target) && seen.Add(match.Path))
                {
                    found.Add(match);
                }
            }
        }

        return found;
    }

    private static async Task<IEnumerable<string>> PathsAsync(RouteFile page, IServiceProvider services, CancellationToken cancel)
    {
        if (page.Content is not null || BoundMethod.Find(page.Component!, "Paths", page) is not { } paths)
        {
            return [];
        }

        try
        {
            return await paths.InvokeAsync(new object?[paths.Parameters.Length], null, new ClaimsPrincipal(new ClaimsIdentity()), services, cancel) switch
            {
                IEnumerable<string> urls => [.. urls],
                IAsyncEnumerable<string> urls => await urls.ToListAsync(cancel),
                _ => throw new InvalidOperationException("It must return URLs, as in IEnumerable<string>."),
            };
        }
        catch (Exception error) when (!cancel.IsCancellationRequested)
        {
            throw new InvalidOperationException($"{page.Path}: Paths() failed. {error.Message}", error);
        }
    }
}
