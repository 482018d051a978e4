using FileRouting.Caching;
using FileRouting.Links;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting;

/// <summary>Drops pages that have <c>cache</c> in their front matter.</summary>
public static class RouteCache
{
    /// <summary>Drops one page, with every query and alias of it, on every machine that shares the output cache store.</summary>
    /// <param name="url">The page's URL, as from <c>Urls</c>. One that is no page is ignored.</param>
    /// <param name="cancellationToken">Stops the wait for the store.</param>
    public static Task EvictAsync(string url, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(url);
        var app = CurrentApp.App ?? throw new InvalidOperationException("The route cache is not ready. Use it after app.MapFileRoutes().");

        // The app of a component test has no cache.
        return app.Services.GetService<PageCache>()?.EvictAsync(url, cancellationToken) ?? Task.CompletedTask;
    }
}
