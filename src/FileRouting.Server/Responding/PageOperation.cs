using Microsoft.AspNetCore.Http;

namespace FileRouting.Responding;

/// <summary>Answers with a page: from the cache, or from Blazor's renderer.</summary>
internal sealed class PageOperation(HttpContext context, PageRequestHandler page, ResolvedRoute route)
    : HttpOperation(context, page.Metadata, route)
{
    protected override Task RespondAsync(RouteRun run, RouteResult verdict)
    {
        var renderer = new PageRenderer(Context, run, page.Render);
        switch (verdict)
        {
            case RouteResult.Show when AsksForNotFound(run.Route):
                return renderer.RenderAsync(new RouteResult.Refuse(404, run.Route.File!.Folder));
            case RouteResult.Show:
                return page.Cache?.TryServe(renderer) ?? renderer.RenderAsync(verdict);
            case RouteResult.Redirect:
                WriteStatus(verdict);
                return Task.CompletedTask;
            case RouteResult.Denied when !run.HasPassedGuards && HttpMethods.IsPost(Context.Request.Method):
                // Rendering would hand the form to any layout that has one of the same name.
                FailureLog.Write(run, verdict);
                WriteStatus(verdict);
                Context.Response.ContentType = "text/plain; charset=utf-8";
                return Context.Response.WriteAsync(RouteStatusException.Explain(verdict.Status));
            default:
                return renderer.RenderAsync(verdict);
        }
    }

    private bool AsksForNotFound(ResolvedRoute route) =>
        page.Metadata.IsInTree && route.QueryString.Length > 0 && route.Query.First(PageRequest.NotFoundQuery) is not null;
}
