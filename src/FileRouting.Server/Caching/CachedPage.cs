using System.Collections.Concurrent;
using System.Globalization;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Primitives;

namespace FileRouting.Caching;

/// <summary>Serves one page from the cache. When it is missing or stale, one request at a time renders it.</summary>
internal sealed class CachedPage(PageCache cache, PageFile file, CachePolicy policy, string build) : ICachedPage
{
    /// <summary>How long a request waits for another's render of the same page.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly SharedRenderer shared = new(cache, file, policy);
    private readonly ConcurrentDictionary<string, Task> rendering = new();

    /// <summary>For each edition, whether the page or a layout takes a key of the query. Only such keys tell its entries apart.</summary>
    private readonly ConcurrentDictionary<string, Func<string, bool>> declaredKeys = new();

    private bool toldOfCookie;

    public Task? TryServe(PageRenderer renderer)
    {
        var (context, route) = (renderer.Context, renderer.Route);
        context.Response.OnStarting(MakeProxiesAsk, context.Response);
        if ((shared.Refusal ?? WhyNotShared(context, route)) is { } reason)
        {
            RouteTrace.NoteCache(context, reason);
            return null;
        }

        if (route.QueryString.Length == 0)
        {
            return ServeAsync(renderer, "");
        }

        // Which names count is known once the page has rendered, since the router may add a default layout.
        if (!declaredKeys.TryGetValue(route.Edition.Name ?? "", out var isDeclared))
        {
            return LearnAsync(renderer);
        }

        // Any component may read a key that the page does not declare, as QuickGrid reads its page.
        if (route.Query.Pairs.Any(pair => !isDeclared(pair.Name) && !TrackingKeys.Includes(pair.Name)))
        {
            RouteTrace.NoteCache(context, "Not cached: its query has a name that the page does not take.");
            return null;
        }

        return ServeAsync(renderer, route.Query.Where(isDeclared));
    }

    /// <summary>A proxy keeps a response that has no <c>Cache-Control</c> for as long as it likes, and no eviction reaches it.</summary>
    private static Task MakeProxiesAsk(object response)
    {
        if (((HttpResponse)response).Headers is { CacheControl.Count: 0 } headers)
        {
            headers.CacheControl = "no-cache";
        }

        return Task.CompletedTask;
    }

    private static string? WhyNotShared(HttpContext context, ResolvedRoute route)
    {
        if (HttpMethods.IsPost(context.Request.Method))
        {
            return "Not cached: it is a POST.";
        }

        if (route.QueryString.Length > 0 && route.Query.First(ModalLinks.QueryName) is not null)
        {
            return "Not cached: it has a modal.";
        }

        if (context.Request.Headers.Authorization.Count > 0 || context.User.Identities.Any(identity => identity.IsAuthenticated))
        {
            return "Not cached: the user has signed in.";
        }

        var isReExecuted =
            context.Response.StatusCode != StatusCodes.Status200OK || context.Features.Get<IStatusCodeReExecuteFeature>() is not null;
        return isReExecuted ? "Not cached: it answers for another URL, as an error page." : null;
    }

    private async Task LearnAsync(PageRenderer renderer)
    {
        RouteTrace.NoteCache(renderer.Context, "Not cached: it has a query, and the names that the page takes were not known yet.");
        await renderer.RenderAsync(RouteResult.Allowed);
        Learn(renderer.Result.Shown);
    }

    private void Learn(Outcome? shown)
    {
        if (shown is { IsPage: true })
        {
            var files = Array.ConvertAll(shown.Frames, frame => frame.File);
            declaredKeys.TryAdd(shown.Run.Route.Edition.Name ?? "", key =>
                Array.Exists(files, each => DeclaredQuery.Takes(each, file, key))
            );
        }
    }

    private async Task ServeAsync(PageRenderer renderer, string query)
    {
        var (context, request, route) = (renderer.Context, renderer.Context.Request, renderer.Route);

        // By path and not by page, since an alias or another spelling shows in the page's own links.
        var key = string.Join(
            '\n',
            build,
            file.Id,
            route.Path,
            query,
            request.Host.Host.ToLowerInvariant(),
            request.PathBase.Value,
            CultureInfo.CurrentCulture.Name,
            CultureInfo.CurrentUICulture.Name
        );
        var stored = await FindAsync(key, request);
        if (stored is not null && IsFresh(stored))
        {
            await SendAsync(stored, context);
            return;
        }

        // Middleware has seen the cookies and the whole query, and may have passed them on to a service.
        if (Sharing.MayBeIdentified(context) || query != route.QueryString || IsGettingCookie(context))
        {
            RouteTrace.NoteCache(
                context,
                query != route.QueryString
                    ? "Not stored: its query has a name that the page does not take."
                    : "Not stored: it has a cookie, which may identify the user."
            );
            await SendOrRenderAsync(stored, renderer);
            return;
        }

        RouteTrace.NoteCache(context, "Not stored: another request was rendering it.");
        var turn = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        while (rendering.GetOrAdd(key, turn.Task) is var first && first != turn.Task)
        {
            var hasEnded = stored is not null || await EndsInTimeAsync(first, context.RequestAborted);
            stored ??= await FindAsync(key, request);
            if (hasEnded || stored is not null)
            {
                await SendOrRenderAsync(stored, renderer);
                return;
            }

            // One waiter takes over, and the others wait for that one.
            if (rendering.TryUpdate(key, turn.Task, first))
            {
                cache.ReportTakeover(file);
            }
        }

        Func<ValueTask>? send;
        try
        {
            send = await TakeTurnAsync(renderer, key);
        }
        finally
        {
            rendering.TryRemove(KeyValuePair.Create(key, turn.Task));
            turn.SetResult();
        }

        await (send?.Invoke() ?? ValueTask.CompletedTask);
    }

    private static async Task<bool> EndsInTimeAsync(Task turn, CancellationToken aborted)
    {
        await turn.WaitAsync(Patience, aborted).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        aborted.ThrowIfCancellationRequested();
        return turn.IsCompleted;
    }

    /// <summary>Returns what sends the answer, so that a slow reader keeps no other request waiting. Null when it has been sent.</summary>
    private async Task<Func<ValueTask>?> TakeTurnAsync(PageRenderer renderer, string key)
    {
        var context = renderer.Context;

        // The turn before may have ended since the store was read.
        if (await FindAsync(key, context.Request) is not { } stored)
        {
            var body = await shared.RenderAsync(renderer, key);
            Learn(renderer.Result.Shown);
            return () => EntityTags.SendAsync(context, body);
        }

        if (IsFresh(stored))
        {
            return () => SendAsync(stored, context);
        }

        var headers = new Dictionary<string, StringValues>(context.Response.Headers, StringComparer.OrdinalIgnoreCase);
        if (HttpProtocol.IsHttp11(context.Request.Protocol))
        {
            // The next request on this connection would wait for the renewal.
            context.Response.Headers.Connection = "close";
        }

        await stored.SendAsync(context);
        await context.Response.CompleteAsync();
        await shared.RenewAsync(renderer, headers, key);
        RouteTrace.NoteCache(context, "Served stale from the cache, and then rendered again.");
        return null;
    }

    private static Task SendOrRenderAsync(StoredResponse? stored, PageRenderer renderer) =>
        stored is null ? renderer.RenderAsync(RouteResult.Allowed) : SendAsync(stored, renderer.Context).AsTask();

    private static ValueTask SendAsync(StoredResponse stored, HttpContext context)
    {
        RouteTrace.NoteCache(context, "Served from the cache.");
        return stored.SendAsync(context);
    }

    private bool IsFresh(StoredResponse stored) => cache.Time.GetUtcNow() < stored.FreshUntil;

    /// <summary>Null unless the store has the page, fresh or stale.</summary>
    private async ValueTask<StoredResponse?> FindAsync(string key, HttpRequest request) =>
        StoredResponse.Unpack(await cache.GetAsync(key), request) is { } stored && cache.Time.GetUtcNow() < stored.FreshUntil + policy.Stale
            ? stored
            : null;

    /// <summary>The log hears of it once, since an app that gives every user a cookie would otherwise cache nothing in silence.</summary>
    private bool IsGettingCookie(HttpContext context)
    {
        var isGetting = Sharing.IsGettingCookie(context);
        if (isGetting && !Interlocked.Exchange(ref toldOfCookie, true))
        {
            cache.PassOver(file);
        }

        return isGetting;
    }
}
