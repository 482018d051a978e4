using FileRouting.Components;
using FileRouting.Navigation;
using FileRouting.Patterns;
using FileRouting.Table;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Endpoints;

/// <summary>Serves one endpoint of a page: its guards first, then the cache or the renderer.</summary>
internal sealed class PageServer(FileEndpointMetadata endpoint, RequestDelegate render, IServiceProvider services)
{
    private bool knowsCache;
    private object? cacheGate;
    private ICachedPage? cached;

    private RouteFile Page => endpoint.File;

    private ICachedPage? Cached =>
        knowsCache ? cached : LazyInitializer.EnsureInitialized(ref cached, ref knowsCache, ref cacheGate, FindCache);

    public Task ServeAsync(HttpContext context)
    {
        if (!endpoint.IsInTree && Page.Kind != FileKind.NotFound)
        {
            var outside = MatchOutsideTree(context);
            return DataRequest.IsOne(context, outside)
                ? DataRequest.AnswerAsync(context, outside, null)
                : PageRenderer.RenderAsync(context, outside, null, render);
        }

        var match = endpoint.MatchOf(context);
        RequestLocale.Use(context, match.MatchedLocale);
        if (HttpGuards.Cover(match))
        {
            return GuardAsync(context, match);
        }

        // Middleware does not see the authorization of a not-found page.
        if (Page.Kind == FileKind.NotFound && endpoint.RequiresAuthorization)
        {
            return GuardAsync(context, match);
        }

        return AllowAsync(context, match);
    }

    private ICachedPage? FindCache() =>
        services.GetRequiredService<IPageCache>().For(Page, guarded: Page.Folder?.AllGuards.Length > 0 || endpoint.RequiresAuthorization);

    /// <summary>ASP.NET Core has matched a <c>@page</c> component outside the tree.</summary>
    private RouteMatch MatchOutsideTree(HttpContext context)
    {
        var page = services.GetRequiredService<RouteCatalog>().Table.Find(Page.Component!) ?? Page;
        var values = RouteValues.From(
            page,
            context.Request.RouteValues.Select(pair => KeyValuePair.Create(pair.Key, pair.Value?.ToString()))
        );
        return new RouteMatch(page, RequestPath.Of(context.Request), context.Request.QueryString.Value ?? "", values);
    }

    private Task AllowAsync(HttpContext context, RouteMatch match)
    {
        var asksForNotFound = match.QueryString.Length > 0 && match.Query.First(PageRequest.NotFoundQuery) is not null;
        var denial = match.StatusCode == 404 || asksForNotFound ? new Denial(404, match.Target?.Folder) : null;
        if (DataRequest.IsOne(context, match))
        {
            return DataRequest.AnswerAsync(context, match, denial);
        }

        if (denial is not null)
        {
            return PageRenderer.RenderAsync(context, match, denial, render);
        }

        return Cached?.TryServe(context, match, render) ?? PageRenderer.RenderAsync(context, match, null, render);
    }

    private async Task GuardAsync(HttpContext context, RouteMatch match)
    {
        if (await endpoint.Guards!.RunAsync(context, match) is not { } denial)
        {
            await AllowAsync(context, match);
        }
        else if (!denial.IsUnauthorized && DataRequest.IsOne(context, match))
        {
            await DataRequest.AnswerAsync(context, match, denial);
        }
        else if (denial.IsRedirect || denial.IsUnauthorized)
        {
            HttpGuards.Refuse(context.Response, denial);
        }
        else if (HttpMethods.IsPost(context.Request.Method))
        {
            // Rendering would hand the form to any layout that has one of the same name.
            FailureLog.Write(context.RequestServices, match, denial);
            HttpGuards.Refuse(context.Response, denial);
            context.Response.ContentType = "text/plain; charset=utf-8";
            await context.Response.WriteAsync(RouteStatusException.Explain(denial.Status));
        }
        else
        {
            await PageRenderer.RenderAsync(context, match, denial, render);
        }
    }
}
