using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace FileRouting.Caching;

/// <summary>The app's output cache store, as pages use it. While the store is failing, pages render as if nothing were cached.</summary>
internal sealed partial class PageCache(IServiceProvider services, RouteCatalog catalog, ILogger<PageCache> logger) : IPageCache
{
    private const long RestInMilliseconds = 5_000;
    private static readonly TimeSpan StoreTimeout = TimeSpan.FromSeconds(2);

    /// <summary>
    /// Redis keeps a page's tags in sets that it can never evict, and sweeps an entry only when the page's time is up.
    /// Without this limit each release would leave a year of them for each page with <c>cache: forever</c>.
    /// </summary>
    private static readonly TimeSpan MaxTimeInSharedStore = TimeSpan.FromDays(7);

    private long restsUntil;
    private int evictions;

    /// <summary>How many this machine has begun.</summary>
    public int Evictions => Volatile.Read(ref evictions);

    public TimeProvider Time { get; } = services.GetService<TimeProvider>() ?? TimeProvider.System;

    private string Build => services.GetRequiredService<Release>().Id;

    private IOutputCacheStore Store => field ??= services.GetRequiredService<IOutputCacheStore>();

    private bool IsStoreShared => Store.GetType().Assembly != typeof(IOutputCacheStore).Assembly;

    public ICachedPage? For(PageFile page, bool guarded)
    {
        if (catalog.Host.IsExporting || CachePolicy.Of(page) is not { } policy)
        {
            return null;
        }

        if (guarded)
        {
            if (page.FrontMatter.ContainsKey(FrontMatterKeys.Cache))
            {
                Refuse(page, "a guard or [Authorize] covers it");
            }

            return null;
        }

        // A hot reload changes pages and leaves the build's identity alone.
        return new CachedPage(this, page, policy, catalog.Host.IsDevelopment ? $"{Build}.{catalog.Reloads}" : Build);
    }

    public void Refuse(RouteFile page, string reason) => NotCached(logger, page.Path, reason);

    public void PassOver(RouteFile page) => NotStored(logger, page.Path);

    public void ReportTakeover(RouteFile page) => TakenOver(logger, page.Path);

    public void ReportRenewal(RouteFile page, Exception? error) => NotRenewed(logger, error, page.Path);

    public async ValueTask<byte[]?> GetAsync(string key)
    {
        try
        {
            if (Environment.TickCount64 < restsUntil)
            {
                return null;
            }

            var reading = Store.GetAsync(key, default);
            return reading.IsCompleted ? await reading : await reading.AsTask().WaitAsync(StoreTimeout);
        }
        catch (Exception error)
        {
            Rest(error);
            return null;
        }
    }

    public async Task SetAsync(string key, string[] tags, byte[] value, TimeSpan time)
    {
        try
        {
            if (Environment.TickCount64 >= restsUntil)
            {
                var life = IsStoreShared && time > MaxTimeInSharedStore ? MaxTimeInSharedStore : time;
                await Store.SetAsync(key, value, tags, life, default).AsTask().WaitAsync(StoreTimeout);
            }
        }
        catch (Exception error)
        {
            Rest(error);
        }
    }

    public Task EvictPageAsync(string url, CancellationToken cancel) =>
        catalog.Table.ResolveUrl(url) is { } route ? EvictAsync(CacheTags.OfPage(route), cancel) : Task.CompletedTask;

    /// <summary>Unlike a read or a write, this fails when the store does: the caller must know that the page is still there.</summary>
    public async Task EvictAsync(string tag, CancellationToken cancel)
    {
        Interlocked.Increment(ref evictions);
        await Store.EvictByTagAsync(tag, cancel);
        if (IsStoreShared)
        {
            await StoreBarrier.WaitAsync(Store, cancel);
        }
    }

    [LoggerMessage(7, LogLevel.Warning, "{File} could not be renewed. Its stale copy is served until 'stale' runs out.")]
    private static partial void NotRenewed(ILogger logger, Exception? error, string file);

    [LoggerMessage(
        10,
        LogLevel.Warning,
        "{File} has taken over 2 s to render for the cache, so a request that was waiting for it renders it too."
    )]
    private static partial void TakenOver(ILogger logger, string file);

    [LoggerMessage(2, LogLevel.Warning, "{File} has 'cache' in its front matter and is never cached, because {Reason}.")]
    private static partial void NotCached(ILogger logger, string file, string reason);

    [LoggerMessage(3, LogLevel.Warning, "The output cache store failed. Pages render without it for a few seconds.")]
    private static partial void StoreFailed(ILogger logger, Exception error);

    [LoggerMessage(
        4,
        LogLevel.Warning,
        "{File} is not stored from a request on which middleware sets a cookie, since the page could show whose it is. If that is every request, it is never cached."
    )]
    private static partial void NotStored(ILogger logger, string file);

    private void Rest(Exception error)
    {
        restsUntil = Environment.TickCount64 + RestInMilliseconds;
        StoreFailed(logger, error);
    }
}
