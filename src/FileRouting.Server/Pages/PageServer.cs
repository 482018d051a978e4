using FileRouting.Caching;
using FileRouting.Dispatch;
using FileRouting.Guards;
using FileRouting.Patterns;
using FileRouting.Rendering;
using FileRouting.Table;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Pages;

/// <summary>Serves one page of the tree: its guards first, then the cache or the renderer.</summary>
internal sealed class PageServer(RouteFile page, RequestDelegate render, HttpGuards guards, List<object> metadata, IServiceProvider services)
{
    private readonly CachedPage? cached = services.GetRequiredService<PageCache>().For(page, guards.Any || Authorizer.Requirements(metadata).Length > 0);

    // The not-found page is not reached through routing, so no middleware has checked its own [Authorize].
    private readonly bool runsGuards = guards.Any || (page.Kind == FileKind.NotFound && Authorizer.Requirements(metadata).Length > 0);

    public Task ServeAsync(HttpContext context, RouteMatch match) => runsGuards ? GuardAsync(context, match) : AllowAsync(context, match);

    private Task AllowAsync(HttpContext context, RouteMatch match) =>
        match.StatusCode == 404 || (match.QueryString.Length > 0 && match.Query.First(Navigation.NotFoundQuery) is not null)
            ? PageRenderer.RenderAsync(context, match, new Denial(404, page.Folder), render)
            : cached?.TryServe(context, match, render) ?? PageRenderer.RenderAsync(context, match, null, render);

    private async Task GuardAsync(HttpContext context, RouteMatch match)
    {
        if (await guards.RunAsync(context, match) is not { } denial)
        {
            await AllowAsync(context, match);
        }
        else if (denial.Status is 302 or 401)
        {
            HttpGuards.Refuse(context.Response, denial);
        }
        else if (HttpMethods.IsPost(context.Request.Method))
        {
            // Rendering would hand the form to any layout that has one of the same name.
            Failures.Log(context.RequestServices, match, denial);
            HttpGuards.Refuse(context.Response, denial);
            context.Response.ContentType = "text/plain; charset=utf-8";
            await context.Response.WriteAsync(FallbackPage.Explain(denial.Status));
        }
        else
        {
            await PageRenderer.RenderAsync(context, match, denial, render);
        }
    }
}
