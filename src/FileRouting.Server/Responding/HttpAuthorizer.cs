using System.Security.Claims;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Responding;

/// <summary>Does what the authorization middleware does, for one policy at a time. When it refuses, the sign-in scheme has answered.</summary>
internal sealed class HttpAuthorizer(HttpContext context) : Authorizer(context.RequestServices, context.User)
{
    public override ClaimsPrincipal User => context.User;

    protected override async Task<bool> MeetsAsync(AuthorizationPolicy policy, ResolvedRoute route)
    {
        var evaluator = Services.GetRequiredService<IPolicyEvaluator>();
        var result = await evaluator.AuthorizeAsync(policy, await evaluator.AuthenticateAsync(policy, context), context, context);
        var allowed = false;
        await Services.GetRequiredService<IAuthorizationMiddlewareResultHandler>().HandleAsync(Allow, context, policy, result);
        return allowed;

        Task Allow(HttpContext _)
        {
            allowed = true;
            return Task.CompletedTask;
        }
    }
}
