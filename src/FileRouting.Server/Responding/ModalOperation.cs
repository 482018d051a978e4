using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Responding;

/// <summary>Guards the modal over a page, inside that page's request. No middleware has seen its route, and its refusal must not answer the request.</summary>
internal sealed class ModalOperation(RouteRun page, Func<RouteResult, Task> complete) : Operation
{
    public override RouteRun[] Neighbours => [page];

    public override ValueTask<Authorizer> FindUserAsync(RouteRun run) => new(new Authorizer(run.Services, page.User));

    public override object[] AppAuthorization(ResolvedRoute route) =>
        page.Services.GetRequiredService<AppPolicy>().InsideAnotherPage(route);

    public override Task CompleteAsync(RouteRun run, RouteResult verdict) => complete(verdict);
}
