using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Responding;

/// <summary>Has Blazor render a route whose guards have run, and gives the response the status of what that comes to.</summary>
internal sealed class PageRenderer(HttpContext context, RouteRun run, RequestDelegate render)
{
    public HttpContext Context => context;

    public ResolvedRoute Route => run.Route;

    /// <summary>Whether Blazor has answered the last render of a POST with 400, for its token or because no form has its name.</summary>
    public bool WasFormRefused { get; private set; }

    /// <summary>What the render in the request's current scope has come to so far.</summary>
    public PageResult Result => context.RequestServices.GetRequiredService<RouteScope>().PageResult;

    public Task RenderAsync(RouteResult verdict) =>
        RouteTree.IsExporting ? ExportAsync(verdict)
        : HttpMethods.IsPost(context.Request.Method) ? FormPosts.RenderAsync(this, verdict)
        : RunAsync(Describe(verdict) with { MayStream = !HttpMethods.IsHead(context.Request.Method) });

    /// <summary>Renders the answer to a POST without handing its form to Blazor.</summary>
    public async Task RenderAsGetAsync(RouteResult verdict, ResolvedRoute? behindModal = null)
    {
        var method = context.Request.Method;
        context.Request.Method = HttpMethods.Get;
        try
        {
            await RunAsync(Describe(verdict) with { BehindModal = behindModal });
        }
        finally
        {
            context.Request.Method = method;
        }
    }

    /// <summary>Renders the whole page without starting the response.</summary>
    public async Task<byte[]> CaptureAsync(RouteResult verdict)
    {
        var original = context.Features.GetRequiredFeature<IHttpResponseBodyFeature>();
        using var buffer = new MemoryStream();
        context.Features.Set<IHttpResponseBodyFeature>(new StreamResponseBodyFeature(buffer));
        try
        {
            await RunAsync(Describe(verdict));
            return buffer.ToArray();
        }
        finally
        {
            context.Features.Set(original);
        }
    }

    /// <summary>A scope's renderer can render once, so a second try takes a new scope, as a re-executed error page does.</summary>
    public async Task RenderAgainAsync(PageRequest request, string method)
    {
        var (services, sentMethod) = (context.RequestServices, context.Request.Method);
        await using var scope = services.CreateAsyncScope();
        (context.RequestServices, context.Request.Method) = (scope.ServiceProvider, method);
        EnhancedNavigation.RemoveHeaders(context.Response);
        try
        {
            await RunAsync(request);
        }
        finally
        {
            (context.RequestServices, context.Request.Method) = (services, sentMethod);
        }
    }

    public PageRequest Describe(RouteResult verdict) =>
        new(run, verdict, () => RouteTree.IsExporting ? "" : $"{context.Request.Scheme}://{context.Request.Host}", context.RequestAborted)
        {
            IsEnhanced = EnhancedNavigation.IsOne(context.Request),
        };

    public async Task RunAsync(PageRequest request)
    {
        var scope = context.RequestServices.GetRequiredService<RouteScope>();
        (scope.Request, scope.HttpContext) = (request, context);
        if (request.Verdict is not RouteResult.Show)
        {
            HidePageFromStockRouter();
        }

        // Blazor would drop the body of a 404 that was set before the response starts. Once the render is over, the status is
        // for the app's middleware to decide.
        var isRendering = true;
        context.Response.OnStarting(() => isRendering ? WriteStatus(scope.PageResult.Result) : Task.CompletedTask);
        try
        {
            await render(context);
        }
        catch when (!request.IsLastResort)
        {
            context.Features.Set(LastResortFor(request));
            throw;
        }
        finally
        {
            isRendering = false;
        }

        if (scope.PageResult.Shown?.Denied is RouteResult.Fail failure)
        {
            RouteTelemetry.RecordError(context, failure.Cause);
        }

        if (!context.Response.HasStarted)
        {
            WasFormRefused = context.Response.StatusCode == StatusCodes.Status400BadRequest;
            await WriteStatus(scope.PageResult.Result);
        }
    }

    /// <summary>A page that fails after it has begun to stream must still fail the export.</summary>
    private async Task ExportAsync(RouteResult verdict) => await context.Response.Body.WriteAsync(await CaptureAsync(verdict));

    /// <summary>Blazor hands the endpoint's component to any <c>&lt;Router&gt;</c> in the app, which would show it whatever its guards had said.</summary>
    private void HidePageFromStockRouter()
    {
        var endpoint = context.GetEndpoint()!;
        var metadata = new EndpointMetadataCollection([.. endpoint.Metadata, new ComponentTypeMetadata(typeof(EmptyComponent))]);
        context.SetEndpoint(
            endpoint is RouteEndpoint route
                ? new RouteEndpoint(route.RequestDelegate!, route.RoutePattern, route.Order, metadata, route.DisplayName)
                : new Endpoint(endpoint.RequestDelegate, metadata, endpoint.DisplayName)
        );
    }

    private LastResortFeature LastResortFor(PageRequest failed)
    {
        var (endpoint, pathBase, path) = (context.GetEndpoint(), context.Request.PathBase, context.Request.Path);
        var allowedFolder = failed.Verdict is RouteResult.Denied denied ? denied.AllowedFolder : Route.File?.Folder;
        return new LastResortFeature(error =>
        {
            // The app's middleware has undone its changes to the request by now.
            RequestLocale.Use(context, Route);
            context.SetEndpoint(endpoint);
            (context.Request.PathBase, context.Request.Path) = (pathBase, path);
            context.Response.StatusCode = StatusCodes.Status200OK;
            return RenderAgainAsync(Describe(new RouteResult.Fail(error, allowedFolder)) with { IsLastResort = true }, HttpMethods.Get);
        });
    }

    private Task WriteStatus(RouteResult result)
    {
        if (result is not RouteResult.Show)
        {
            // Blazor sends an enhanced navigation to another origin through a header of its own, with status 200.
            var isInHeader = result is RouteResult.Redirect && context.Response.Headers.Location.Count == 0;
            context.Response.StatusCode = isInHeader ? StatusCodes.Status200OK : result.Status;
        }

        return Task.CompletedTask;
    }
}

/// <summary>Left by a page that has thrown. It shows the built-in error page, for an app in which no middleware handles the exception.</summary>
internal sealed record LastResortFeature(Func<Exception, Task> ShowAsync);
