using System.Runtime.ExceptionServices;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Responding;

/// <summary>Calls a handler of a <c>.route.cs</c> file, or sends a linked file.</summary>
internal sealed class HandlerOperation(HttpContext context, FileEndpointMetadata endpoint, ResolvedRoute route, RequestDelegate handler)
    : HttpOperation(context, endpoint, route)
{
    protected override RouteOperation Kind => RequestMethods.OperationOf(Context.Request.Method);

    /// <summary>With no guard, no prefix and no subdomains the pipeline would do nothing, and such a request is spared the making of a service scope.</summary>
    public static RequestDelegate Around(RequestDelegate handler, FileEndpointMetadata endpoint) =>
        context =>
            endpoint.RouteOf(context) is var route && route is { Guards.Length: 0, Edition.Prefix.Segments.Length: 0, Table.Hosts: null }
                ? handler(context)
                : new HandlerOperation(context, endpoint, route, handler).RunAsync();

    /// <summary>An endpoint whose URL has no prefix keeps the culture that the app has chosen.</summary>
    public override void UseCulture(ResolvedRoute route)
    {
        if (route.Edition.Prefix.Segments.Length > 0)
        {
            base.UseCulture(route);
        }
    }

    protected override Task RespondAsync(RouteRun run, RouteResult verdict)
    {
        switch (verdict)
        {
            case RouteResult.Show:
                Context.Features.Set(run.GuardValues);
                return handler(Context);
            case RouteResult.Fail failure:
                // It goes to the app's own exception handler, as one from the handler would.
                ExceptionDispatchInfo.Throw(failure.Cause);
                break;
        }

        WriteStatus(verdict);
        return verdict is RouteResult.Refuse && Context.RequestServices.GetService<IProblemDetailsService>() is { } problems
            ? problems.TryWriteAsync(new ProblemDetailsContext { HttpContext = Context }).AsTask()
            : Task.CompletedTask;
    }
}
