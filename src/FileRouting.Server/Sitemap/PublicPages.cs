using System.Security.Claims;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Sitemap;

/// <summary>Lists the URLs that anyone may see, for the sitemap and the export.</summary>
internal static class PublicPages
{
    /// <summary>Whether no guard, authorization or draft mark stands before a route. A subdomain is another site.</summary>
    public static bool IsPublic(RouteFile file, IServiceProvider services) =>
        file is { IsGuarded: false, IsDraft: false, Patterns: not [{ IsOnSubdomain: true }, ..] }
        && services.GetRequiredService<AppPolicy>().AllowsAnyone(file);

    /// <summary>
    /// In each edition, the main URL of each page that needs no value, and the URLs that each page's <c>Paths()</c> returns, each once.
    /// Those that are no page go to <paramref name="stray"/>.
    /// </summary>
    public static async Task<List<ResolvedRoute>> ListAsync(
        RouteTable table,
        IServiceProvider services,
        Action<RouteFile, string> stray,
        CancellationToken cancel
    )
    {
        var found = new List<ResolvedRoute>();
        foreach (var edition in table.Editions.All)
        {
            edition.UseCulture();
            found.AddRange(await ListInAsync(edition, table, services, stray, cancel));
        }

        return [.. found.DistinctBy(page => page.Path, StringComparer.Ordinal)];
    }

    private static async Task<List<ResolvedRoute>> ListInAsync(
        Edition edition,
        RouteTable table,
        IServiceProvider services,
        Action<RouteFile, string> stray,
        CancellationToken cancel
    )
    {
        var found = new List<ResolvedRoute>();
        foreach (
            var page in table
                .Files.OfType<PageFile>()
                .Where(file => file.Source is not null && edition.Has(file) && IsPublic(file, services))
        )
        {
            if (
                page.Patterns is [var main, ..]
                && UrlWriter.FixedPath(edition.Spell(main)) is { } fixedPath
                && table.ResolveOn(null, fixedPath, "") is { } own
                && own.File == page
            )
            {
                found.Add(own);
            }

            foreach (var url in await PathsAsync(page, services, cancel))
            {
                var route = table.ResolveOn(null, AppAddress.PathIn(RedirectUrl.Encode(url)), "");
                if (route is not { File: PageFile, Path: ['/', ..] })
                {
                    stray(page, url);
                }
                else if (IsPublic(route.File, services))
                {
                    found.Add(route);
                }
            }
        }

        return found;
    }

    private static async Task<IEnumerable<string>> PathsAsync(PageFile page, IServiceProvider services, CancellationToken cancel)
    {
        if (page.Content is not null || RouteMethod.Find(page.Component, "Paths", page) is not { } paths)
        {
            return [];
        }

        try
        {
            var stranger = new Caller(Match: null, new ClaimsPrincipal(new ClaimsIdentity()), services, cancel);
            return await MethodInvoker.InvokeAsync(paths, new object?[paths.Parameters.Length], stranger) switch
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
