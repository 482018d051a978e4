using FileRouting.Endpoints;
using FileRouting.Links;
using FileRouting.Navigation;
using FileRouting.Table;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;

namespace FileRouting.Caching;

/// <summary>Renders one page for nobody in particular, and stores the result if it may be shared.</summary>
internal sealed class SharedRenderer(PageCache cache, RouteFile page, CachePolicy policy)
{
    /// <summary>So that made-up queries, which anyone can send, hold the budget only for a while.</summary>
    private static readonly TimeSpan MaxTimeForVariant = TimeSpan.FromHours(1);

    private readonly KeyBudget addresses = new(10_000);
    private readonly KeyBudget variants = new(256);
    private volatile bool isRefused;

    /// <summary>Whether the page has turned out to be one that can never be shared.</summary>
    public bool IsRefused => isRefused;

    /// <summary>Returns the body, and leaves the status and the headers in the response.</summary>
    public async Task<(byte[] Body, Outcome? Shown)> RenderAsync(HttpContext context, RouteMatch match, string key, RequestDelegate render)
    {
        var (response, evictions) = (context.Response, cache.Evictions);
        var before = new Dictionary<string, StringValues>(response.Headers, StringComparer.OrdinalIgnoreCase);
        byte[] body;
        PageRequest rendered;
        using (new BareRequest(context.Request))
        {
            (body, rendered) = await PageRenderer.CaptureAsync(context, match, null, render);
        }

        if (
            response.StatusCode != StatusCodes.Status200OK
            || context.RequestAborted.IsCancellationRequested
            || rendered.Shown is not { IsPage: true }
        )
        {
            return (body, rendered.Shown);
        }

        if (Sharing.WhyNotShareable(context, body, rendered, before) is { } reason)
        {
            isRefused = true;
            cache.Refuse(page, reason);
            return (body, rendered.Shown);
        }

        body = Sharing.Strip(response, body, before);
        EntityTags.Add(response, body);
        var whole = policy.Fresh + policy.Stale;
        var (budget, life) = IsPlain(match) ? (addresses, whole) : (variants, whole < MaxTimeForVariant ? whole : MaxTimeForVariant);

        // After an eviction, what was rendered may already be out of date.
        if (
            cache.Evictions == evictions
            && context.Features.Get<ISessionFeature>()?.Session.Keys.Any() != true
            && budget.TryTake(key, life)
        )
        {
            var stored = StoredResponse.Pack(context, before, body, cache.Time.GetUtcNow() + policy.Fresh);
            await cache.SetAsync(key, CacheTags.All(match, policy), stored, life);
        }

        return (body, rendered.Shown);
    }

    /// <summary>Renders a stale page again, in a request that has had its answer. A page that is no longer there is dropped.</summary>
    /// <param name="context">The request.</param>
    /// <param name="headers">The response's headers before the stale page was sent.</param>
    /// <param name="match">The page.</param>
    /// <param name="key">Its key in the store.</param>
    /// <param name="render">Blazor's delegate.</param>
    public async Task RenewAsync(
        HttpContext context,
        Dictionary<string, StringValues> headers,
        RouteMatch match,
        string key,
        RequestDelegate render
    )
    {
        try
        {
            using var detached = new DetachedResponse(context, headers);
            var (_, shown) = await RenderAsync(context, match, key, render);
            var status = context.Response.StatusCode;
            context.RequestAborted.ThrowIfCancellationRequested();
            if (status is >= 500 or StatusCodes.Status408RequestTimeout or StatusCodes.Status429TooManyRequests)
            {
                cache.ReportRenewal(page, shown?.Denial?.Error);
            }
            else if (status != StatusCodes.Status200OK)
            {
                await cache.EvictAsync(CacheTags.OfPage(match), default);
            }
        }
        catch (Exception error)
        {
            cache.ReportRenewal(page, error);
        }
    }

    /// <summary>Whether it has no query, and is spelt as a link to it would be.</summary>
    private static bool IsPlain(RouteMatch match)
    {
        try
        {
            return match is { QueryString: "", Entry.Shape: var shape }
                && UrlWriter.Path(match.MatchedLocale?.Spell(shape) ?? shape, match.PathValues.For(shape)) == match.Path;
        }
        catch (ArgumentException)
        {
            // No link could give these values.
            return false;
        }
    }
}
