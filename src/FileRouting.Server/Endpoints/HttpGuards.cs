using System.Runtime.ExceptionServices;
using System.Security.Claims;
using FileRouting.Guards;
using FileRouting.Patterns;
using FileRouting.Rendering;
using FileRouting.Table;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Endpoints;

/// <summary>The guards of one endpoint. They run inside it, so no order of middleware and no <c>[AllowAnonymous]</c> can skip them.</summary>
internal sealed class HttpGuards
{
    private readonly RouteFile file;
    private readonly object[] first;
    private readonly object[] own;
    private readonly bool skipsMiddleware;

    /// <param name="file">The route.</param>
    /// <param name="metadata">The endpoint's metadata, with <see cref="Attributes"/> in it. It may gain an item.</param>
    /// <param name="ofApp">The part of it that the app's conventions have added, which comes before any guard.</param>
    public HttpGuards(RouteFile file, IList<object> metadata, object[] ofApp)
    {
        this.file = file;
        var allowsAnyone = metadata.Any(item => item is IAllowAnonymous);
        var all = allowsAnyone ? [] : Authorizer.Requirements(metadata);
        first = allowsAnyone ? [] : ofApp;
        own = all.Length == 0 ? [] : [.. all.Except(Attributes(file).Concat(first), ReferenceEqualityComparer.Instance)!];

        // The middleware would challenge before an outer Check could say that the route is not there.
        var guards = file.Folder?.AllGuards ?? [];
        var firstCheck = Array.FindIndex(guards, guard => guard.Guard.Check is not null);
        var authorizesAfterCheck = firstCheck >= 0 && (own.Length > 0 || guards.Skip(firstCheck + 1).Any(guard => guard.Guard.Authorization.Length > 0));
        if (authorizesAfterCheck)
        {
            skipsMiddleware = !allowsAnyone;
            metadata.Add(new AllowAnonymousAttribute());
        }
    }

    /// <summary>It asks the match and not the endpoint, since under <c>dotnet watch</c> a guard can be in the table first.</summary>
    public static bool Cover(RouteMatch match) => match.Target?.Folder?.AllGuards.Length > 0;

    /// <summary>What the guards above a file add to its endpoint.</summary>
    public static IEnumerable<object> Attributes(RouteFile file) => file.Folder?.AllGuards.SelectMany(guard => guard.Guard.Attributes) ?? [];

    /// <summary>Answers a denial with no page. A challenge has answered already.</summary>
    public static void Refuse(HttpResponse response, Denial denial)
    {
        if (denial.Url is not null)
        {
            // A relative URL starts from the app's base, as it does for NavigationManager.
            response.Redirect(denial.Url[0] == '/' || denial.Url.Split('/', '?', '#')[0].Contains(':') ? denial.Url : RouteTree.BasePath + denial.Url);
        }
        else if (denial.Status != 401)
        {
            response.StatusCode = denial.Status;
        }
    }

    /// <summary>Null when the request may go on.</summary>
    public async Task<Denial?> RunAsync(HttpContext context, RouteMatch match)
    {
        // An [OutputCache] hit would be served before any guard ran.
        context.Features.Get<IOutputCacheFeature>()?.Context.AllowCacheStorage = false;
        context.Response.Headers.CacheControl = "no-cache, no-store";
        context.RequestServices.GetRequiredService<RouteSession>().HttpContext = context;

        // Services that a guard takes may ask Blazor who the user is, before Blazor has been told.
        (context.RequestServices.GetService<AuthenticationStateProvider>() as IHostEnvironmentAuthenticationStateProvider)?
            .SetAuthenticationState(Task.FromResult(new AuthenticationState(context.User)));
        var visitor = new Challenger(context);
        if (!await AllowsAsync(first))
        {
            return new Denial(401, null);
        }

        var denial = match.Target is null ? null : await GuardRunner.RunAsync(match, [], own, visitor, context.RequestAborted);

        // The page that explains a denial is in the app's layouts, which a fallback policy closes to strangers.
        var showsLayouts = denial is { Status: not (302 or 401) } && file.Kind != FileKind.Endpoint;
        if (skipsMiddleware && showsLayouts && !await AllowsAsync(context.RequestServices.GetRequiredService<AppPolicy>().ForAnyPage))
        {
            return new Denial(401, null);
        }

        return denial;

        async ValueTask<bool> AllowsAsync(object[] requirements) =>
            requirements.Length == 0 || await visitor.AllowsAsync(await Authorizer.CombineAsync(visitor.Services, requirements, file), match);
    }

    /// <summary>Guards an endpoint that is no page. An exception goes to the app's own handler, as a handler's would.</summary>
    public static RequestDelegate Before(RequestDelegate inner, FileEndpointMetadata endpoint) => context =>
        endpoint.MatchOf(context) is var match && Cover(match) ? endpoint.Guards!.RunThenAsync(inner, context, match) : inner(context);

    private async Task RunThenAsync(RequestDelegate inner, HttpContext context, RouteMatch match)
    {
        var denial = await RunAsync(context, match);
        if (denial is { Status: 500, Error: { } error })
        {
            ExceptionDispatchInfo.Throw(error);
        }

        if (denial is null)
        {
            await inner(context);
        }
        else
        {
            Refuse(context.Response, denial);
        }
    }

    /// <summary>Does what the authorization middleware does, for one policy.</summary>
    private sealed class Challenger(HttpContext context) : Authorizer(context.RequestServices, context.User)
    {
        public override ClaimsPrincipal User => context.User;

        public override async Task<bool> AllowsAsync(AuthorizationPolicy policy, RouteMatch match)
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
}
