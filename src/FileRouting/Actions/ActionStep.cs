using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Actions;

/// <summary>What has come of one attempt to run an action.</summary>
/// <param name="Verdict">Anything but <c>Show</c> when the action was refused, or has thrown.</param>
/// <param name="Result">The same as the user may know it.</param>
/// <param name="Input">What was bound, for a form to show again.</param>
internal sealed record ActionOutcome(RouteResult Verdict, RouteActionResult Result, object? Input = null)
{
    public static ActionOutcome Refused(RouteRun run, RouteResult verdict) =>
        new(verdict, RouteActionResult.Refused(verdict, run.Services.GetRequiredService<RouteCatalog>().Host));

    public static ActionOutcome Refused(RouteRun run, Exception error) => Refused(run, RouteResult.From(error, run.Route.File?.Folder));
}

/// <summary>The step after the guards, in every mode: the action's own authorization, then binding, then validation, then the action.</summary>
internal static class ActionStep
{
    public static async Task<ActionOutcome> RunAsync(RouteRun run, FormFields fields, Authorizer authorizer)
    {
        if (!run.HasPassedGuards || run.Operation != RouteOperation.Write)
        {
            throw new InvalidOperationException($"An action of {run.Route.Path} was asked to run before its guards had allowed a write.");
        }

        try
        {
            var action = ActionFinder.Find(run.Route, fields.Action)
                ?? throw ActionRefusals.Unknown(fields.Action, run.Services.GetRequiredService<RouteCatalog>().Host);
            var file = action.Parameters[0].File;
            if (!await authorizer.AllowsAsync(AuthorizationMetadata.Requirements(action.Attributes), file, run.Route, run.Trace))
            {
                return ActionOutcome.Refused(run, new RouteResult.Challenge(run.Route.File?.Folder));
            }

            // A policy that names a sign-in scheme has replaced the user of the request.
            run.User = authorizer.User;
            BrowserAuthorizer.RequireUser(run, action, file);
            if (file is ComponentFile { DeclaresActions: false } heir)
            {
                // It is inherited, so neither the build nor the start-up has seen it.
                ActionFinder.Check(action, heir);
            }

            var arguments = ParameterBinder.FromUrl(action, run.Route);
            var (input, errors) = InputBinder.Bind(action.Parameters[0].Type, fields);
            arguments[0] = input;
            return new(
                RouteResult.Allowed,
                errors.Count > 0 ? RouteActionResult.Invalid(errors) : await CallAsync(run, action, arguments),
                input
            );
        }
        catch (RedirectException redirect)
        {
            return new(RouteResult.Allowed, RouteActionResult.Redirect(redirect.Url));
        }
        catch (Exception error) when (!run.IsAbandoned)
        {
            return ActionOutcome.Refused(run, error);
        }
    }

    private static async Task<RouteActionResult> CallAsync(RouteRun run, RouteMethod action, object?[] arguments)
    {
        var usesScope = run.Services.GetRequiredService<ServiceLifetimes>().UsesScope(action);
        var returned = await (usesScope ? run.Scope.RunAloneAsync(CallInOwnTenantAsync, run.Token) : InvokeAsync());
        return action.ResultType != typeof(RouteActionResult)
            ? RouteActionResult.Done
            : returned as RouteActionResult ?? throw new InvalidOperationException($"The action {action.Info.Name} has returned null.");

        // In a circuit, a navigation may have had its turn between the action's guards and the action.
        Task<object?> CallInOwnTenantAsync() =>
            ScopedCheck.ClashEitherWay(run.Scope.LastChecks, run.ScopedChecks) ? throw ActionRefusals.PageHasChanged : InvokeAsync();

        Task<object?> InvokeAsync() => MethodInvoker.InvokeAsync(action, arguments, run.Caller);
    }
}
