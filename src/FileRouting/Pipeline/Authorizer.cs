using System.Security.Claims;
using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Pipeline;

/// <summary>Who is asking, and whether <c>[Authorize]</c> lets them in. Over HTTP the server overrides this to challenge.</summary>
internal class Authorizer(IServiceProvider services, ClaimsPrincipal user)
{
    public IServiceProvider Services => services;

    public virtual ClaimsPrincipal User => user;

    public static async Task<AuthorizationPolicy> CombineAsync(IServiceProvider services, object[] requirements, RouteFile? file)
    {
        var provider = services.GetService<IAuthorizationPolicyProvider>()
            ?? throw new InvalidOperationException(
                $"{file?.Path ?? "The app"} asks for authorization, which is not set up. In Program.cs, add builder.Services.AddAuthorization(), or AddAuthorizationCore() on WebAssembly."
            );
        var policy = await AuthorizationPolicy.CombineAsync(
            provider,
            requirements.OfType<IAuthorizeData>(),
            requirements.OfType<AuthorizationPolicy>()
        );
        var extra = requirements.OfType<IAuthorizationRequirementData>().SelectMany(data => data.GetRequirements()).ToArray();
        if (extra.Length == 0)
        {
            return policy!;
        }

        var builder = policy is null ? new AuthorizationPolicyBuilder() : new AuthorizationPolicyBuilder(policy);
        return builder.AddRequirements(extra).Build();
    }

    /// <summary>Whether the user meets some attributes of a file.</summary>
    public virtual async Task<bool> AllowsAsync(object[] requirements, RouteFile? file, ResolvedRoute route) =>
        requirements.Length == 0 || await MeetsAsync(await CombineAsync(services, requirements, file), route);

    /// <summary>The same, as a step of a trace.</summary>
    public Task<bool> AllowsAsync(object[] requirements, RouteFile? file, ResolvedRoute route, IRouteTrace? trace) =>
        trace is null || requirements.Length == 0 ? AllowsAsync(requirements, file, route) : TraceAsync(requirements, file, route, trace);

    /// <summary>Whether a <c>Check</c> has refused only because the user is not known here.</summary>
    public virtual Task<bool> OverrulesAsync(RouteMethod check, ResolvedRoute route) => Task.FromResult(false);

    protected virtual async Task<bool> MeetsAsync(AuthorizationPolicy policy, ResolvedRoute route)
    {
        // IAuthorizationService ignores a policy's schemes, and would let in a user who signed in another way.
        var asking = User;
        if (policy.AuthenticationSchemes.Count > 0 && services.GetService<ISchemeUsers>() is { } users)
        {
            asking = await users.FindAsync(policy.AuthenticationSchemes, User);
        }

        return (await services.GetRequiredService<IAuthorizationService>().AuthorizeAsync(asking, route.Match, policy)).Succeeded;
    }

    private Task<bool> TraceAsync(object[] requirements, RouteFile? file, ResolvedRoute route, IRouteTrace trace) =>
        trace.TimeAsync(file, () => AllowsAsync(requirements, file, route));
}
