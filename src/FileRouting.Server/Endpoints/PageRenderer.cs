using FileRouting.Navigation;
using FileRouting.Table;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Endpoints;

/// <summary>Has Blazor render a match, and gives the response the status that the router decides on.</summary>
internal static class PageRenderer
{
    public static Task RenderAsync(HttpContext context, RouteMatch match, Denial? denial, RequestDelegate render)
    {
        if (RouteTree.IsExporting)
        {
            return ExportAsync(context, match, denial, render);
        }

        context.RequestServices.GetRequiredService<RouteScope>().HttpContext = context;
        if (HttpMethods.IsPost(context.Request.Method))
        {
            return FormPosts.RenderAsync(context, match, denial, render);
        }

        return RunAsync(context, Describe(context, match, denial) with { MayStream = !HttpMethods.IsHead(context.Request.Method) }, render);
    }

    /// <summary>Whether Blazor's script has sent a request, to put its answer into the document that is open.</summary>
    public static bool IsEnhanced(HttpRequest request) => request.Headers.Accept is ["text/html; blazor-enhanced-nav=on"];

    /// <summary>Renders the whole page without starting the response.</summary>
    public static async Task<(byte[] Body, PageRequest Request)> CaptureAsync(
        HttpContext context,
        RouteMatch match,
        Denial? denial,
        RequestDelegate render
    )
    {
        var request = Describe(context, match, denial);
        var original = context.Features.GetRequiredFeature<IHttpResponseBodyFeature>();
        using var buffer = new MemoryStream();
        context.Features.Set<IHttpResponseBodyFeature>(new StreamResponseBodyFeature(buffer));
        try
        {
            await RunAsync(context, request, render);
        }
        finally
        {
            context.Features.Set(original);
        }

        return (buffer.ToArray(), request);
    }

    /// <summary>A scope's renderer can render once, so a second try takes a new scope, as a re-executed error page does.</summary>
    public static async Task RenderAgainAsync(HttpContext context, PageRequest request, string method, RequestDelegate render)
    {
        var (services, sentMethod) = (context.RequestServices, context.Request.Method);
        await using var scope = services.CreateAsyncScope();
        (context.RequestServices, context.Request.Method) = (scope.ServiceProvider, method);
        scope.ServiceProvider.GetRequiredService<RouteScope>().HttpContext = context;

        // Blazor adds these two headers, and throws when they are there already.
        context.Response.Headers.Remove("blazor-enhanced-nav");
        context.Response.Headers.Remove("ssr-framing");
        try
        {
            await RunAsync(context, request, render);
        }
        finally
        {
            (context.RequestServices, context.Request.Method) = (services, sentMethod);
        }
    }

    public static PageRequest Describe(HttpContext context, RouteMatch match, Denial? denial) =>
        new()
        {
            Match = match,
            Denial = denial,
            User = context.User,
            Aborted = context.RequestAborted,
            IsEnhanced = IsEnhanced(context.Request),
            Origin = () => RouteTree.IsExporting ? "" : $"{context.Request.Scheme}://{context.Request.Host}",
        };

    public static async Task RunAsync(HttpContext context, PageRequest request, RequestDelegate render)
    {
        context.RequestServices.GetRequiredService<RouteScope>().Request = request;
        if (request.Denial is not null)
        {
            HidePageFromStockRouter(context);
        }

        var response = context.Response;
        response.OnStarting(() => ApplyStatus(response, request));
        try
        {
            await render(context);
        }
        catch
        {
            // The app's exception handler decides the status now.
            request.Status = StatusCodes.Status200OK;
            if (!request.IsLastResort)
            {
                context.Features.Set(LastResortFor(context, request, render));
            }

            throw;
        }

        if (request.Shown?.Denial?.Failure is { } error)
        {
            RouteTelemetry.RecordError(context, error);
        }

        if (!response.HasStarted)
        {
            request.WasRefused = response.StatusCode == StatusCodes.Status400BadRequest;
            await ApplyStatus(response, request);

            // It is applied now, so OnStarting must not overwrite a status that middleware sets later.
            request.Status = StatusCodes.Status200OK;
        }
    }

    /// <summary>A page that fails after it has begun to stream must still fail the export.</summary>
    private static async Task ExportAsync(HttpContext context, RouteMatch match, Denial? denial, RequestDelegate render)
    {
        var (body, _) = await CaptureAsync(context, match, denial, render);
        await context.Response.Body.WriteAsync(body);
    }

    /// <summary>Blazor hands the endpoint's component to any <c>&lt;Router&gt;</c> in the app, which would show it whatever its guards had said.</summary>
    private static void HidePageFromStockRouter(HttpContext context)
    {
        var endpoint = context.GetEndpoint()!;
        var metadata = new EndpointMetadataCollection([.. endpoint.Metadata, new ComponentTypeMetadata(typeof(EmptyComponent))]);
        context.SetEndpoint(
            endpoint is RouteEndpoint route
                ? new RouteEndpoint(route.RequestDelegate!, route.RoutePattern, route.Order, metadata, route.DisplayName)
                : new Endpoint(endpoint.RequestDelegate, metadata, endpoint.DisplayName)
        );
    }

    private static LastResortFeature LastResortFor(HttpContext context, PageRequest failed, RequestDelegate render)
    {
        var (endpoint, pathBase, path) = (context.GetEndpoint(), context.Request.PathBase, context.Request.Path);
        var allowedFolder = failed.Denial is { } denial ? denial.AllowedFolder : failed.Match.Target?.Folder;
        return new LastResortFeature(error =>
        {
            // The app's middleware has undone its changes to the request by now.
            RequestLocale.Use(context, failed.Match.MatchedLocale);
            context.SetEndpoint(endpoint);
            (context.Request.PathBase, context.Request.Path) = (pathBase, path);
            context.Response.StatusCode = StatusCodes.Status200OK;
            var request = Describe(context, failed.Match, new Denial(500, allowedFolder, Error: error)) with { IsLastResort = true };
            return RenderAgainAsync(context, request, HttpMethods.Get, render);
        });
    }

    private static Task ApplyStatus(HttpResponse response, PageRequest request)
    {
        if (request.Status != 200)
        {
            // Blazor sends an enhanced navigation to another origin through a header of its own, with status 200.
            response.StatusCode = request.Status is 302 or 308 && response.Headers.Location.Count == 0 ? 200 : request.Status;
        }

        return Task.CompletedTask;
    }
}

/// <summary>Left by a page that has thrown. It shows the built-in error page, for an app in which no middleware handles the exception.</summary>
internal sealed record LastResortFeature(Func<Exception, Task> ShowAsync);
