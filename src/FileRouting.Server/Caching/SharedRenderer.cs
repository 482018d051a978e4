using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;

namespace FileRouting.Caching;

/// <summary>Renders one page for nobody in particular, and stores the result if it may be shared.</summary>
internal sealed class SharedRenderer(PageCache cache, PageFile file, CachePolicy policy)
{
    /// <summary>So that made-up queries, which anyone can send, hold the budget only for a while.</summary>
    private static readonly TimeSpan MaxTimeForVariant = TimeSpan.FromHours(1);

    private readonly KeyBudget addresses = new(10_000);
    private readonly KeyBudget variants = new(256);
    private volatile string? refusal;

    /// <summary>Why the page has turned out to be one that can never be shared, or null.</summary>
    public string? Refusal => refusal;

    /// <summary>Returns the body, and leaves the status and the headers in the response.</summary>
    public async Task<byte[]> RenderAsync(PageRenderer renderer, string key)
    {
        var (context, response, evictions) = (renderer.Context, renderer.Context.Response, cache.Evictions);
        var before = new Dictionary<string, StringValues>(response.Headers, StringComparer.OrdinalIgnoreCase);
        byte[] body;
        using (new BareRequest(context.Request))
        {
            body = await renderer.CaptureAsync(RouteResult.Allowed);
        }

        if (
            response.StatusCode != StatusCodes.Status200OK
            || context.RequestAborted.IsCancellationRequested
            || renderer.Result.Shown is not { IsPage: true }
        )
        {
            RouteTrace.NoteCache(context, "Not stored: only a whole page with status 200 is.");
            return body;
        }

        if (Sharing.WhyNotShareable(context, body, renderer.Result, before) is { } reason)
        {
            RouteTrace.NoteCache(context, refusal = $"Never cached: {reason}.");
            cache.Refuse(file, reason);
            return body;
        }

        body = Sharing.Strip(response, body, before);
        EntityTags.Add(response, body);
        var whole = policy.Fresh + policy.Stale;
        var (budget, life) = IsPlain(renderer.Route)
            ? (addresses, whole)
            : (variants, whole < MaxTimeForVariant ? whole : MaxTimeForVariant);

        // After an eviction, what was rendered may already be out of date.
        if (
            cache.Evictions == evictions
            && context.Features.Get<ISessionFeature>()?.Session.Keys.Any() != true
            && budget.TryTake(key, life)
        )
        {
            var stored = StoredResponse.Pack(context, before, body, cache.Time.GetUtcNow() + policy.Fresh);
            await cache.SetAsync(key, CacheTags.All(renderer.Route, policy), stored, life);
            RouteTrace.NoteCache(context, "Rendered, and stored in the cache.");
        }
        else
        {
            RouteTrace.NoteCache(
                context,
                "Not stored: there has just been an eviction, the user has a session, or the page has too many entries."
            );
        }

        return body;
    }

    /// <summary>Renders a stale page again, in a request that has had its answer. A page that is no longer there is dropped.</summary>
    /// <param name="renderer">That of the request that found the stale page.</param>
    /// <param name="headers">The response's headers before the stale page was sent.</param>
    /// <param name="key">Its key in the store.</param>
    public async Task RenewAsync(PageRenderer renderer, Dictionary<string, StringValues> headers, string key)
    {
        var context = renderer.Context;
        try
        {
            using var detached = new DetachedResponse(context, headers);
            await RenderAsync(renderer, key);
            var status = context.Response.StatusCode;
            context.RequestAborted.ThrowIfCancellationRequested();
            if (status is >= 500 or StatusCodes.Status408RequestTimeout or StatusCodes.Status429TooManyRequests)
            {
                cache.ReportRenewal(file, renderer.Result.Shown?.Denied?.Error);
            }
            else if (status != StatusCodes.Status200OK)
            {
                await cache.EvictAsync(CacheTags.OfPage(renderer.Route), default);
            }
        }
        catch (Exception error)
        {
            cache.ReportRenewal(file, error);
        }
    }

    /// <summary>Whether it has no query, and is spelt as a link to it would be.</summary>
    private static bool IsPlain(ResolvedRoute route) =>
        route is { QueryString: "", Entry.Shape: var shape }
        && UrlWriter.TryPath(route.Edition.Spell(shape), route.Values.For(shape)) == route.Path;
}
