using Microsoft.Extensions.DependencyInjection;

namespace FileRouting;

/// <summary>Drops pages that have <c>cache</c> in their front matter.</summary>
public static class RouteCache
{
    /// <summary>Null in the app of a component test.</summary>
    private static PageCache? Cache =>
        (
            CurrentApp.App ?? throw new InvalidOperationException("The route cache is not ready. Use it after app.MapFileRoutes().")
        ).Services.GetService<PageCache>();

    /// <summary>Drops one page, with every query and alias of it, on every machine that shares the output cache store.</summary>
    /// <param name="url">The page's URL, as from <c>Urls</c>. One that is no page is ignored.</param>
    /// <param name="cancellationToken">Stops the wait for the store.</param>
    public static Task EvictAsync(string url, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(url);
        return Cache?.EvictPageAsync(url, cancellationToken) ?? Task.CompletedTask;
    }

    /// <summary>Drops every page that has a tag in its <c>cacheTags</c>, on every machine that shares the output cache store.</summary>
    /// <param name="tag">The tag with its route values filled in, such as <c>post-hello</c>, in any letter case.</param>
    /// <param name="cancellationToken">Stops the wait for the store.</param>
    public static Task EvictTagAsync(string tag, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(tag);
        return Cache?.EvictAsync(CacheTags.Named(tag), cancellationToken) ?? Task.CompletedTask;
    }
}
