using System.Collections.Concurrent;
using System.Globalization;
using FileRouting.Endpoints;
using FileRouting.Links;
using FileRouting.Navigation;
using FileRouting.Table;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Primitives;

namespace FileRouting.Caching;

/// <summary>Serves one page from the cache, and renders it for nobody in particular when it is not there.</summary>
internal sealed class CachedPage(PageCache cache, RouteFile page, TimeSpan time, string build) : ICachedPage
{
    /// <summary>So that made-up queries, which anyone can send, hold the budget only for a while.</summary>
    private static readonly TimeSpan MaxTimeForVariant = TimeSpan.FromHours(1);

    private readonly ConcurrentDictionary<string, Task> rendering = new();
    private readonly KeyBudget addresses = new(10_000);
    private readonly KeyBudget variants = new(256);
    private volatile bool refused;
    private bool toldOfCookie;

    /// <summary>The query values that the page and its layouts declare. Only they tell its entries apart.</summary>
    private HashSet<string>? declared;

    public Task? TryServe(HttpContext context, RouteMatch match, RequestDelegate render)
    {
        if (refused || !MayShare(context))
        {
            return null;
        }

        if (match.QueryString.Length == 0)
        {
            return ServeAsync(context, match, "", render);
        }

        if (match.Query.First(ModalLinks.QueryName) is not null)
        {
            return null;
        }

        // Which names count is known once the page has rendered, since the router may add a default layout.
        return declared is null
            ? LearnAsync(context, match, render)
            : ServeAsync(context, match, match.Query.Where(declared.Contains), render);
    }

    private static bool MayShare(HttpContext context)
    {
        if (HttpMethods.IsPost(context.Request.Method))
        {
            return false;
        }

        if (context.Request.Headers.Authorization.Count > 0 || context.User.Identities.Any(identity => identity.IsAuthenticated))
        {
            return false;
        }

        // A page that is re-executed for an error or a status code answers for another URL.
        return context.Response.StatusCode == StatusCodes.Status200OK && context.Features.Get<IStatusCodeReExecuteFeature>() is null;
    }

    private async Task LearnAsync(HttpContext context, RouteMatch match, RequestDelegate render)
    {
        await PageRenderer.RenderAsync(context, match, null, render);
        if (context.RequestServices.GetRequiredService<RouteScope>().Request?.Shown is { IsPage: true } outcome)
        {
            declared ??= Declared(outcome);
        }
    }

    private async Task ServeAsync(HttpContext context, RouteMatch match, string query, RequestDelegate render)
    {
        var request = context.Request;

        // By path and not by page, since an alias or another spelling shows in the page's own links.
        var key = string.Join(
            '\n',
            build,
            page.Id,
            match.Path,
            query,
            request.Host.Host.ToLowerInvariant(),
            request.PathBase.Value,
            CultureInfo.CurrentCulture.Name,
            CultureInfo.CurrentUICulture.Name
        );
        if (await TrySendAsync(context, key))
        {
            return;
        }

        // Middleware has seen the cookies and the whole query, and may have passed them on to a service.
        if (Sharing.MayBeIdentified(context) || query != match.QueryString || IsGettingCookie(context))
        {
            await PageRenderer.RenderAsync(context, match, null, render);
            return;
        }

        var turn = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        if (rendering.GetOrAdd(key, turn.Task) is var first && first != turn.Task)
        {
            await first.WaitAsync(context.RequestAborted);
            if (!await TrySendAsync(context, key))
            {
                await PageRenderer.RenderAsync(context, match, null, render);
            }

            return;
        }

        byte[] body;
        try
        {
            body = await FillAsync(context, match, key, render);
        }
        finally
        {
            rendering.TryRemove(key, out _);
            turn.SetResult();
        }

        await context.Response.Body.WriteAsync(body);
    }

    /// <summary>The log hears of it once, since an app that gives every user a cookie would otherwise cache nothing in silence.</summary>
    private bool IsGettingCookie(HttpContext context)
    {
        var isGetting = Sharing.IsGettingCookie(context);
        if (isGetting && !Interlocked.Exchange(ref toldOfCookie, true))
        {
            cache.PassOver(page);
        }

        return isGetting;
    }

    private async ValueTask<bool> TrySendAsync(HttpContext context, string key) =>
        await cache.GetAsync(key) is { } stored && await StoredResponse.TrySendAsync(stored, context);

    /// <summary>Renders with nothing that could tell one user from another, and stores the result if it may be shared.</summary>
    private async Task<byte[]> FillAsync(HttpContext context, RouteMatch match, string key, RequestDelegate render)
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
            || rendered.Shown is not { IsPage: true } outcome
        )
        {
            return body;
        }

        declared ??= Declared(outcome);
        if (Sharing.WhyNotShareable(context, body, rendered, before) is { } reason)
        {
            refused = true;
            cache.Refuse(page, reason);
            return body;
        }

        body = Sharing.Strip(response, body, before);
        var timeForVariant = time < MaxTimeForVariant ? time : MaxTimeForVariant;
        var (budget, life) = IsPlain(match) ? (addresses, time) : (variants, timeForVariant);

        // After an eviction, what was rendered may already be out of date.
        if (
            cache.Evictions == evictions
            && context.Features.Get<ISessionFeature>()?.Session.Keys.Any() != true
            && budget.TryTake(key, life)
        )
        {
            await cache.SetAsync(
                key,
                PageCache.TagOf(match),
                StoredResponse.Pack(
                    context,
                    before,
                    body,
                    AppAddress.SiteOrigin(context.RequestServices.GetRequiredService<RouteCatalog>().Host)
                ),
                life
            );
        }

        return body;
    }

    /// <summary>Whether it has no query, and is spelt as a link to it would be.</summary>
    private static bool IsPlain(RouteMatch match)
    {
        try
        {
            return match is { QueryString: "", Entry.Shape: var shape } && UrlWriter.Path(shape, match.PathValues.For(shape)) == match.Path;
        }
        catch (ArgumentException)
        {
            // No link could give these values.
            return false;
        }
    }

    private static HashSet<string> Declared(Outcome outcome) =>
        outcome
            .Frames.SelectMany(frame =>
                frame
                    .File.Facts.Queries.Select(query => query.Name)
                    .Concat(
                        frame
                            .File.Loader?.Method.Parameters.Where(parameter => ParameterBinder.IsFromQuery(parameter, outcome.Match))
                            .Select(parameter => parameter.Name)
                            ?? []
                    )
            )
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
}
