using System.Security.Claims;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Pipeline;

/// <summary>
/// Authorizes on WebAssembly where stock Blazor would not, and where the app therefore need not have told the browser of its users,
/// their claims or its policies. Before it refuses anyone, it asks the server, which knows all three.
/// </summary>
internal sealed class BrowserAuthorizer(RouteRun run, ClaimsPrincipal user) : Authorizer(run.Services, user)
{
    private readonly Dictionary<ResolvedRoute, Task<bool>> verdicts = [];

    public static bool IsNeededFor(RouteRun run) => OperatingSystem.IsBrowser() && (run.WasRenderedByServer || HasNoUsers(run));

    /// <summary>Refuses to run a <c>Load</c> as a stranger for a user who has signed in.</summary>
    public static void RequireUser(RouteRun run, RouteMethod load, RouteFile file)
    {
        if (OperatingSystem.IsBrowser() && load.TakesUser && run.Scope.DocumentUser.IsSignedIn && HasNoUsers(run))
        {
            throw new InvalidOperationException(
                $"{file.Path}: {load.Info.Name} takes the user, whom only the server knows. Move it to a .load.cs file, or call "
                    + "AddAuthenticationStateSerialization() on the server and AddAuthenticationStateDeserialization() in the client."
            );
        }
    }

    public override async Task<bool> AllowsAsync(object[] requirements, RouteFile? file, ResolvedRoute route)
    {
        try
        {
            if (await base.AllowsAsync(requirements, file, route))
            {
                return true;
            }
        }
        catch (InvalidOperationException)
        {
            // Authorization, or this policy, is set up on the server only.
        }

        return await ServerAllowsAsync(route);
    }

    /// <summary>The server can be asked only about reading, so it cannot overrule a guard that has been told of a write.</summary>
    public override async Task<bool> OverrulesAsync(RouteMethod check, ResolvedRoute route) =>
        check.TakesUser
        && !(
            run.Operation == RouteOperation.Write
            && Array.Exists(check.Parameters, parameter => parameter.Source == ParameterSource.Operation)
        )
        && !UserIdentity.IsSignedIn(User)
        && await ServerAllowsAsync(route);

    /// <summary>Whether the app has a server, and has given the browser no way to know its user.</summary>
    private static bool HasNoUsers(RouteRun run) =>
        run.Services.GetRequiredService<RouteCatalog>().Host.HasServer && run.Services.GetService<AuthenticationStateProvider>() is null;

    private Task<bool> ServerAllowsAsync(ResolvedRoute route) =>
        verdicts.TryGetValue(route, out var verdict) ? verdict : verdicts[route] = ServerLoad.AllowsAsync(run, route);
}
