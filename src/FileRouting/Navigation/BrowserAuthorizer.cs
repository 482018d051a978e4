using System.Security.Claims;
using FileRouting.Table;

namespace FileRouting.Navigation;

/// <summary>
/// Authorizes on WebAssembly where stock Blazor would not, and where the app therefore need not have told the browser of its users,
/// their claims or its policies. Before it refuses anyone, it asks the server, which knows all three.
/// </summary>
/// <param name="services">The browser's services.</param>
/// <param name="user">The user as the browser knows them.</param>
/// <param name="askServer">Has the server run the guards of a route, and tells whether they have passed.</param>
internal sealed class BrowserAuthorizer(IServiceProvider services, ClaimsPrincipal user, Func<RouteMatch, Task<bool>> askServer)
    : Authorizer(services, user)
{
    private readonly Dictionary<RouteMatch, Task<bool>> verdicts = [];

    public override async Task<bool> AllowsAsync(object[] requirements, RouteFile file, RouteMatch match)
    {
        try
        {
            if (await base.AllowsAsync(requirements, file, match))
            {
                return true;
            }
        }
        catch (InvalidOperationException)
        {
            // Authorization, or this policy, is set up on the server only.
        }

        return await ServerAllowsAsync(match);
    }

    public override async Task<bool> OverrulesAsync(RouteMethod check, RouteMatch match) =>
        check.TakesUser && !UserIdentity.IsSignedIn(User) && await ServerAllowsAsync(match);

    private Task<bool> ServerAllowsAsync(RouteMatch match) =>
        verdicts.TryGetValue(match, out var verdict) ? verdict : verdicts[match] = askServer(match);
}
