using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Responding;

/// <summary>Answers with a page: from the cache, or from Blazor's renderer.</summary>
internal sealed class PageOperation(HttpContext context, PageRequestHandler page, ResolvedRoute route)
    : HttpOperation(context, page.Metadata, route)
{
    /// <summary>Blazor runs no form whose token is invalid, so such a post only reads.</summary>
    protected override RouteOperation Kind =>
        HttpMethods.IsPost(Context.Request.Method) && !PostedForm.HasInvalidToken(Context) ? RouteOperation.Write : RouteOperation.Read;

    protected override Task RespondAsync(RouteRun run, RouteResult verdict)
    {
        var renderer = new PageRenderer(Context, run, page.Render);
        switch (verdict)
        {
            case RouteResult.Show when AsksForNotFound(run.Route):
                return renderer.RenderAsync(new RouteResult.Refuse(404, run.Route.File!.Folder));
            case RouteResult.Show when ModalRequest.IsOne(Context.Request) && HttpMethods.IsGet(Context.Request.Method):
                DisableCaching();
                return RenderModalAsync(renderer, verdict);
            case RouteResult.Show
                when PostedForm.HasInvalidToken(Context) && PostedForm.IsSentTo(Context) && HasErrorPage(run.Route, run.Route.File!.Folder):
                return RefuseFormAsync(renderer);
            case RouteResult.Show or RouteResult.Denied when MessageCookie.Take(Context) is { } message:
                DisableCaching();
                run.Services.GetRequiredService<FormScope>().Announce(message);
                return renderer.RenderAsync(verdict);
            case RouteResult.Show:
                RouteTrace.NoteCache(
                    Context,
                    run.Route.File?.IsGuarded == true || page.Metadata.RequiresAuthorization
                        ? "Not cached: it is guarded."
                        : "Not cached: it has no 'cache'."
                );
                return page.Cache?.TryServe(renderer) ?? renderer.RenderAsync(verdict);
            case RouteResult.Redirect:
                WriteStatus(verdict);
                return Task.CompletedTask;
            case RouteResult.Denied denied
                when !run.HasPassedGuards && HttpMethods.IsPost(Context.Request.Method) && HasErrorPage(run.Route, denied.AllowedFolder):
                return renderer.RenderAsGetAsync(verdict);
            case RouteResult.Denied when !run.HasPassedGuards && HttpMethods.IsPost(Context.Request.Method):
                FailureLog.Write(run, verdict);
                WriteStatus(verdict);
                Context.Response.ContentType = "text/plain; charset=utf-8";
                return Context.Response.WriteAsync(RouteStatusException.Explain(verdict.Status));
            default:
                return renderer.RenderAsync(verdict);
        }
    }

    private static bool HasErrorPage(ResolvedRoute route, Folder? folder) =>
        route.SpecialFileOf(folder ?? route.Table.Root, FileKind.Error) is not null
        || (folder?.Parent is { } parent && HasErrorPage(route, parent));

    /// <summary>Blazor would answer with one line of text, which blames the token for a form that was too large.</summary>
    private async Task RefuseFormAsync(PageRenderer renderer) =>
        await renderer.RenderAsGetAsync(RouteResult.From((await PostedForm.ReadAsync(Context)).Fault!, renderer.Route.File!.Folder));

    private async Task RenderModalAsync(PageRenderer renderer, RouteResult verdict) =>
        await (
            await ModalRequest.AcceptAsync(Context, renderer.Route) is { } behind
                ? renderer.RunAsync(renderer.Describe(verdict) with { BehindModal = behind })
                : renderer.RenderAsync(verdict)
        );

    private bool AsksForNotFound(ResolvedRoute route) =>
        page.Metadata.IsInTree && route.QueryString.Length > 0 && route.Query.First(PageRequest.NotFoundQuery) is not null;
}
