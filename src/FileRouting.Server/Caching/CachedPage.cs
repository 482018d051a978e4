using System.Collections.Concurrent;
using System.Globalization;
using FileRouting.Links;
using FileRouting.Pages;
using FileRouting.Rendering;
using FileRouting.Table;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace FileRouting.Caching;

/// <summary>Serves one page from the cache, and renders it for nobody in particular when it is not there.</summary>
internal sealed class CachedPage(PageCache cache, RouteFile page, TimeSpan time, string build)
{
    private readonly ConcurrentDictionary<string, Task> rendering = new();
    private readonly KeyBudget addresses = new(10_000);
    private readonly KeyBudget queries = new(256);
    private volatile bool refused;

    /// <summary>The query values that the page and its layouts declare. It does not see any other when it is cached.</summary>
    private HashSet<string>? declared;

    /// <summary>Null when this request must have a page of its own.</summary>
    public Task? TryServe(HttpContext context, RouteMatch match, RequestDelegate render)
    {
        var request = context.Request;
        if (refused || HttpMethods.IsPost(request.Method) || request.Headers.Authorization.Count > 0 || context.User.Identities.Any(identity => identity.IsAuthenticated)
            || context.Response.StatusCode != StatusCodes.Status200OK || context.Features.Get<IStatusCodeReExecuteFeature>() is not null)
        {
            return null;
        }

        if (match.QueryString.Length == 0)
        {
            return ServeAsync(context, match, "", render);
        }

        // Which names count is known once the page has rendered, since the router may add a default layout.
        return declared is null || match.Query.First(ModalLinks.QueryName) is not null ? null : ServeAsync(context, match, match.Query.Where(declared.Contains), render);
    }

    private async Task ServeAsync(HttpContext context, RouteMatch match, string query, RequestDelegate render)
    {
        var request = context.Request;
        var tag = PageCache.TagOf(match);
        var key = string.Join('\n', build, tag, query, request.Host.Host, request.PathBase.Value, CultureInfo.CurrentCulture.Name, CultureInfo.CurrentUICulture.Name);
        if (await TrySendAsync(context, key))
        {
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
            body = await FillAsync(context, match.With(query), key, tag, render);
        }
        finally
        {
            rendering.TryRemove(key, out _);
            turn.SetResult();
        }

        await context.Response.Body.WriteAsync(body);
    }

    private async ValueTask<bool> TrySendAsync(HttpContext context, string key) =>
        await cache.GetAsync(key) is { } stored && await StoredResponse.TrySendAsync(stored, context);

    /// <summary>Renders with nothing that could tell one visitor from another, and stores the result if it may be shared.</summary>
    private async Task<byte[]> FillAsync(HttpContext context, RouteMatch match, string key, string tag, RequestDelegate render)
    {
        var (request, response) = (context.Request, context.Response);
        var before = new Dictionary<string, Microsoft.Extensions.Primitives.StringValues>(response.Headers, StringComparer.OrdinalIgnoreCase);
        request.QueryString = new QueryString(match.QueryString);
        request.Headers.Cookie = request.Headers.Accept = request.Headers.Referer = default;
        var (body, rendered) = await PageRenderer.CaptureAsync(context, match, null, render);
        if (response.StatusCode != StatusCodes.Status200OK || context.RequestAborted.IsCancellationRequested || rendered.Shown is not { } view)
        {
            return body;
        }

        declared ??= Declared(view);
        if (Sharing.Objection(context, body, rendered, before) is { } reason)
        {
            refused = true;
            cache.Refuse(page, reason);
            return body;
        }

        body = Sharing.Strip(response, body, before);
        if (context.Features.Get<ISessionFeature>()?.Session.Keys.Any() != true && (match.QueryString.Length == 0 ? addresses : queries).TryTake(key, time))
        {
            await cache.SetAsync(key, tag, StoredResponse.Pack(context, before, body), time);
        }

        return body;
    }

    private static HashSet<string> Declared(View view) => view.Frames
        .SelectMany(frame => frame.File.Facts.Queries.Select(query => query.Name)
            .Concat(frame.File.Loader?.Method.Parameters.Where(parameter => parameter.IsValue && !parameter.IsOnPath(view.Match)).Select(parameter => parameter.Name) ?? []))
        .ToHashSet(StringComparer.OrdinalIgnoreCase);
}
