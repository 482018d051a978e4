using System.Security.Claims;
using FileRouting.Endpoints;
using FileRouting.Links;
using FileRouting.Navigation;
using FileRouting.Patterns;
using FileRouting.Table;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Sitemap;

/// <summary>Lists the URLs that anyone may see, for the sitemap and the export.</summary>
internal static class PublicPages
{
    /// <summary>Whether no guard, authorization or draft mark stands before a route.</summary>
    public static bool IsPublic(RouteFile file, IServiceProvider services) =>
        !file.IsGuarded && !file.IsDraft && services.GetRequiredService<AppPolicy>().AllowsAnyone(file);

    /// <summary>
    /// In each locale, the main URL of each page that needs no value, and the URLs that each page's <c>Paths()</c> returns, each once.
    /// Those that are no page go to <paramref name="stray"/>.
    /// </summary>
    public static async Task<List<RouteMatch>> ListAsync(
        RouteTable table,
        IServiceProvider services,
        Action<RouteFile, string> stray,
        CancellationToken cancel
    )
    {
        var found = new List<RouteMatch>();
        foreach (var locale in (IEnumerable<SiteLocale?>?)table.Locales?.All ?? [null])
        {
            locale?.Use();
            found.AddRange(await ListInAsync(locale, table, services, stray, cancel));
        }

        return [.. found.DistinctBy(page => page.Path, StringComparer.Ordinal)];
    }

    private static async Task<List<RouteMatch>> ListInAsync(
        SiteLocale? locale,
        RouteTable table,
        IServiceProvider services,
        Action<RouteFile, string> stray,
        CancellationToken cancel
    )
    {
        var found = new List<RouteMatch>();
        foreach (
            var page in table.Files.Where(file =>
                file is { Kind: FileKind.Page, Source: not null } && file.AnswersIn(locale) && IsPublic(file, services)
            )
        )
        {
            if (
                page.Patterns is [var main, ..]
                && UrlWriter.FixedPath(locale?.Spell(main) ?? main) is { } fixedPath
                && table.Match(fixedPath, "") is { } own
                && own.Target == page
            )
            {
                found.Add(own);
            }

            foreach (var url in await PathsAsync(page, services, cancel))
            {
                var match = table.Match(AppAddress.PathIn(RedirectUrl.Encode(url)), "");
                if (match is not { Target.Kind: FileKind.Page, Path: ['/', ..] })
                {
                    stray(page, url);
                }
                else if (IsPublic(match.Target, services))
                {
                    found.Add(match);
                }
            }
        }

        return found;
    }

    private static async Task<IEnumerable<string>> PathsAsync(RouteFile page, IServiceProvider services, CancellationToken cancel)
    {
        if (page.Content is not null || RouteMethod.Find(page.Component!, "Paths", page) is not { } paths)
        {
            return [];
        }

        try
        {
            return await MethodInvoker.InvokeAsync(
                paths,
                new object?[paths.Parameters.Length],
                null,
                new ClaimsPrincipal(new ClaimsIdentity()),
                services,
                cancel
            ) switch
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
