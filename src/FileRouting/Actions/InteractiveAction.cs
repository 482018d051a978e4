using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Actions;

/// <summary>The operation of running an action where no middleware sees it: in a circuit, on WebAssembly or in a web view.</summary>
/// <param name="outlet">Shows the route. Null for an interactive component inside a static page.</param>
/// <param name="run">The run that it guards.</param>
/// <param name="next">What follows when the guards allow the write.</param>
internal sealed class InteractiveAction(OutletNavigator? outlet, RouteRun run, Func<RouteRun, Task<ActionOutcome>> next) : Operation
{
    private ActionOutcome? outcome;

    public override string Name => "action";

    /// <summary>A page's guards have the last word in its scope, so its modal and its panels cannot stand in their way.</summary>
    public override RouteRun[] Neighbours =>
        run.Route.File is not ModalFile
        && outlet?.ShowsPage != false
        && run.Scope.InteractiveOutlets.Find(other => other.ShowsPage) is { } page
            ? [.. page.ActiveRuns]
            : run.Scope.RunsOnScreen();

    /// <summary>A modal's action meets the guards of the page behind it first, as it does over HTTP.</summary>
    public static Task<ActionOutcome> RunAsync(
        IServiceProvider services,
        OutletNavigator? outlet,
        ResolvedRoute route,
        (string Path, string Query) address,
        FormFields fields
    )
    {
        return route.File is ModalFile && route.Table.Resolve(address.Path, address.Query) is { File: PageFile } page
            ? GuardAsync(page, null, _ => GuardAsync(route, outlet, ActAsync))
            : GuardAsync(route, outlet, ActAsync);

        Task<ActionOutcome> ActAsync(RouteRun run) => ActionStep.RunAsync(run, fields, new Authorizer(services, run.User));

        async Task<ActionOutcome> GuardAsync(ResolvedRoute guarded, OutletNavigator? shownIn, Func<RouteRun, Task<ActionOutcome>> next)
        {
            // It has no token of the page's, so that leaving the page does not cut a write short.
            using var run = new RouteRun(guarded, services, default)
            {
                Operation = RouteOperation.Write,
                Address = address,
                WasRenderedByServer = outlet?.Run?.WasRenderedByServer ?? true,
            };
            var operation = new InteractiveAction(shownIn, run, next);
            await RoutePipeline.RunAsync(run, operation);
            return operation.outcome!;
        }
    }

    public override object[] AppAuthorization(ResolvedRoute route) =>
        outlet?.AppAuthorization(route) ?? run.Services.GetService<IServerRoutes>()?.AuthorizationInsideAnotherPage(route) ?? [];

    public override async Task CompleteAsync(RouteRun run, RouteResult verdict)
    {
        outcome = run.HasPassedGuards ? await next(run) : ActionOutcome.Refused(run, verdict);
        FailureLog.Write(run, outcome.Verdict);

        // The page behind a modal must not log the same failure again.
        outcome = outcome with { Verdict = RouteResult.Allowed };
    }
}
