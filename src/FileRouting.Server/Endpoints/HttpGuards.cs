using System.Runtime.ExceptionServices;
using System.Security.Claims;
using FileRouting.Navigation;
using FileRouting.Patterns;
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

    /// <summary>What the app's conventions require. It is checked before any guard.</summary>
    private readonly object[] appAuthorization = [];

    /// <summary>What the page or handler requires itself. It is checked after every guard.</summary>
    private readonly object[] ownAuthorization = [];
    private readonly bool skipsMiddleware;

    /// <param name="file">The route.</param>
    /// <param name="metadata">The endpoint's metadata, with <see cref="Attributes"/> in it. It may gain an item.</param>
    /// <param name="ofApp">The part of it that the app's conventions have added.</param>
    public HttpGuards(RouteFile file, IList<object> metadata, object[] ofApp)
    {
        this.file = file;
        var allowsAnonymous = metadata.Any(item => item is IAllowAnonymous);
        if (!allowsAnonymous && AuthorizationMetadata.Requirements(metadata) is { Length: > 0 } all)
        {
            appAuthorization = ofApp;
            ownAuthorization = [.. all.Except(Attributes(file).Concat(ofApp), ReferenceEqualityComparer.Instance)!];
        }

        // The middleware would challenge before an outer Check could say that the route is not there.
        // So it is told to let the request by, and RunAsync does all of the authorization, in order.
        if (AuthorizesAfterCheck())
        {
            skipsMiddleware = !allowsAnonymous;
            metadata.Add(new AllowAnonymousAttribute());
        }
    }

    /// <summary>It asks the match and not the endpoint, since under <c>dotnet watch</c> a guard can be in the table first.</summary>
    public static bool Cover(RouteMatch match) => match.Target?.Folder?.AllGuards.Length > 0;

    /// <summary>What the guards above a file add to its endpoint.</summary>
    public static object[] Attributes(RouteFile file) =>
        file.Folder?.AllGuards is { Length: > 0 } guards ? [.. guards.SelectMany(guard => guard.Guard.Attributes)] : [];

    /// <summary>Tells the request's scope what Blazor would tell it only as it renders.</summary>
    public static void ShareRequest(HttpContext context)
    {
        context.RequestServices.GetRequiredService<RouteScope>().HttpContext = context;

        // Services that a guard takes may ask Blazor who the user is, before Blazor has been told.
        (
            context.RequestServices.GetService<AuthenticationStateProvider>() as IHostEnvironmentAuthenticationStateProvider
        )?.SetAuthenticationState(Task.FromResult(new AuthenticationState(context.User)));
    }

    /// <summary>Answers a denial with no page. A challenge has answered already.</summary>
    public static void Refuse(HttpResponse response, Denial denial)
    {
        if (denial.Url is not null)
        {
            // A relative URL starts from the app's base, as it does for NavigationManager.
            var isRelative = denial.Url[0] != '/' && !denial.Url.Split('/', '?', '#')[0].Contains(':');
            response.Redirect(isRelative ? RouteTree.BasePath + denial.Url : denial.Url);
            response.StatusCode = denial.Status;
        }
        else if (!denial.IsUnauthorized)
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
        ShareRequest(context);
        var challenger = new Challenger(context);
        if (!await AllowsAsync(appAuthorization))
        {
            return new Denial(401, null);
        }

        var denial = match.Target is null
            ? null
            : await GuardRunner.RunAsync(match, [], ownAuthorization, challenger, context.RequestAborted);

        // The page that explains a denial is in the app's layouts, which a fallback policy closes to strangers.
        var showsLayouts = denial is { IsRedirect: false, IsUnauthorized: false } && file.Kind != FileKind.Endpoint;
        if (skipsMiddleware && showsLayouts && !await AllowsAsync(context.RequestServices.GetRequiredService<AppPolicy>().ForAnyPage))
        {
            return new Denial(401, null);
        }

        return denial;

        Task<bool> AllowsAsync(object[] requirements) => challenger.AllowsAsync(requirements, file, match);
    }

    /// <summary>Guards an endpoint that is no page. An exception goes to the app's own handler, as a handler's would.</summary>
    public static RequestDelegate Before(RequestDelegate inner, FileEndpointMetadata endpoint) =>
        context =>
        {
            var match = endpoint.MatchOf(context);

            // An endpoint whose URL names no locale keeps the culture that the app has chosen.
            RequestLocale.Use(context, match.MatchedLocale is { HasPrefix: true } locale ? locale : null);
            if (Cover(match))
            {
                return endpoint.Guards!.RunThenAsync(inner, context, match);
            }

            return inner(context);
        };

    private bool AuthorizesAfterCheck()
    {
        var guards = file.Folder?.AllGuards ?? [];
        var firstCheck = Array.FindIndex(guards, guard => guard.Guard.Check is not null);
        if (firstCheck < 0)
        {
            return false;
        }

        return ownAuthorization.Length > 0 || guards.Skip(firstCheck + 1).Any(guard => guard.Guard.Authorization.Length > 0);
    }

    private async Task RunThenAsync(RequestDelegate inner, HttpContext context, RouteMatch match)
    {
        var denial = await RunAsync(context, match);
        if (denial?.Failure is { } error)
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

        protected override async Task<bool> MeetsAsync(AuthorizationPolicy policy, RouteMatch match)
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
