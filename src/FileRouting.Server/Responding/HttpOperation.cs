using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Responding;

/// <summary>An operation for an HTTP request. Each kind turns a result into its own sort of response.</summary>
internal abstract class HttpOperation(HttpContext context, FileEndpointMetadata endpoint, ResolvedRoute route) : Operation
{
    protected HttpContext Context => context;

    protected virtual RouteOperation Kind => RouteOperation.Read;

    /// <summary>
    /// Whether the middleware's authorization is not enough. It asks the route and not the endpoint, since under <c>dotnet watch</c> a
    /// guard can be in the table first. Middleware does not see the authorization of a not-found page.
    /// </summary>
    private bool IsGuarded => route.Guards.Length > 0 || (endpoint.File is NotFoundFile && endpoint.RequiresAuthorization);

    public Task RunAsync() =>
        route.Table.Hosts is { } hosts && SiblingHosts.HasWritten(context.Request, hosts) ? RunForSiblingAsync() : RunPipelineAsync();

    public override void UseCulture(ResolvedRoute route) => RequestLocale.Use(context, route);

    public override IRouteTrace? BeginTrace(RouteRun run) => RouteTrace.Of(context);

    public override ValueTask<Authorizer> FindUserAsync(RouteRun run)
    {
        if (IsGuarded)
        {
            DisableCaching();
            ShareRequest();
        }

        return new(new HttpAuthorizer(context));
    }

    public override object[] AppAuthorization(ResolvedRoute route) => IsGuarded ? endpoint.Authorization.OfApp : [];

    public override object[] OwnAuthorization(ResolvedRoute route) => IsGuarded ? endpoint.Authorization.Own : [];

    public sealed override Task CompleteAsync(RouteRun run, RouteResult verdict)
    {
        var showsLayouts = !run.HasPassedGuards && verdict is RouteResult.Refuse or RouteResult.Fail && endpoint.File is not EndpointFile;
        return verdict is RouteResult.Challenge ? Task.CompletedTask
            : showsLayouts && endpoint.Authorization.SkipsMiddleware ? RespondIfLayoutsAreOpenAsync(run, verdict)
            : RespondAsync(run, verdict);
    }

    /// <summary>It is never given a challenge, which has been answered already.</summary>
    protected abstract Task RespondAsync(RouteRun run, RouteResult verdict);

    /// <summary>Answers with a status and no page.</summary>
    protected void WriteStatus(RouteResult result)
    {
        if (result is RouteResult.Redirect { Url: var url })
        {
            // A relative URL starts from the app's base, as it does for NavigationManager.
            var isRelative = url[0] != '/' && !url.Split('/', '?', '#')[0].Contains(':');
            context.Response.Redirect(isRelative ? RouteTree.BasePath + url : url);
        }

        context.Response.StatusCode = result.Status;
    }

    /// <summary>Keeps the response out of every cache.</summary>
    protected void DisableCaching() => DisableCaching(context);

    /// <inheritdoc cref="DisableCaching()"/>
    public static void DisableCaching(HttpContext context)
    {
        // An [OutputCache] hit would be served before any guard ran.
        context.Features.Get<IOutputCacheFeature>()?.Context.AllowCacheStorage = false;
        if (!context.Response.HasStarted)
        {
            context.Response.Headers.CacheControl = "no-cache, no-store";
        }
    }

    /// <summary>Tells the request's scope what Blazor would tell it only as it renders: the request and its user.</summary>
    protected void ShareRequest() => ShareRequest(context);

    /// <inheritdoc cref="ShareRequest()"/>
    public static void ShareRequest(HttpContext context)
    {
        context.RequestServices.GetRequiredService<RouteScope>().HttpContext = context;
        var provider = context.RequestServices.GetService<AuthenticationStateProvider>() as IHostEnvironmentAuthenticationStateProvider;
        provider?.SetAuthenticationState(Task.FromResult(new AuthenticationState(context.User)));
    }

    /// <summary>The services of a guard or a loader may ask Blazor for the address, as they can when the page renders.</summary>
    public static void ShareAddress(HttpContext context, ResolvedRoute page)
    {
        var root = UriHelper.BuildAbsolute(context.Request.Scheme, context.Request.Host, context.Request.PathBase, "/");
        var manager = context.RequestServices.GetService<NavigationManager>() as IHostEnvironmentNavigationManager;
        manager?.Initialize(root, root + page.Path[1..] + page.QueryString, url => throw new RedirectException(url));
    }

    /// <summary>The run is not disposed, so a guard's token is cancelled only when the client hangs up, as a handler's is.</summary>
    private Task RunPipelineAsync() =>
        RoutePipeline.RunAsync(new RouteRun(route, context.RequestServices, context.RequestAborted) { Operation = Kind }, this);

    private async Task RunForSiblingAsync() =>
        await (await SiblingHosts.IsAllowedByCorsAsync(context) ? RunPipelineAsync() : SiblingHosts.RefuseAsync(context));

    /// <summary>The page that explains a denial is in the app's layouts, which a fallback policy closes to strangers.</summary>
    private async Task RespondIfLayoutsAreOpenAsync(RouteRun run, RouteResult verdict)
    {
        if (await new HttpAuthorizer(context).AllowsAsync(run.Services.GetRequiredService<AppPolicy>().ForAnyPage, endpoint.File, route))
        {
            run.User = context.User;
            await RespondAsync(run, verdict);
        }
    }
}
