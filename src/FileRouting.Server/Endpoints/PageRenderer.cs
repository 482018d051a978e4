using FileRouting.Navigation;
using FileRouting.Table;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Endpoints;

/// <summary>Has Blazor render a match, and gives the response the status that the router decides on.</summary>
internal static class PageRenderer
{
    public static async Task RenderAsync(HttpContext context, RouteMatch match, Denial? denial, RequestDelegate render)
    {
        if (RouteTree.IsExporting)
        {
            // A page that fails after it has begun to stream must still fail the export.
            var (body, _) = await CaptureAsync(context, match, denial, render);
            await context.Response.Body.WriteAsync(body);
            return;
        }

        context.RequestServices.GetRequiredService<RouteScope>().HttpContext = context;
        if (!HttpMethods.IsPost(context.Request.Method))
        {
            await RunAsync(context, Describe(context, match, denial) with { MayStream = !HttpMethods.IsHead(context.Request.Method) }, render);
        }
        else if (match.StatusCode == StatusCodes.Status404NotFound || IsReExecutedForNotFound(context))
        {
            await PostToUnmatchedAsync(context, match, denial, render);
        }
        else
        {
            await PostToPageAsync(context, match, denial, render);
        }
    }

    /// <summary>Unlike <c>HasFormContentType</c>, this does not throw for a form whose antiforgery token is invalid.</summary>
    public static bool IsFormPost(HttpRequest request) =>
        HttpMethods.IsPost(request.Method) && request.ContentType?.Split(';')[0].Trim().ToLowerInvariant() is "application/x-www-form-urlencoded" or "multipart/form-data";

    /// <summary>Renders the whole page without starting the response.</summary>
    public static async Task<(byte[] Body, PageRequest Request)> CaptureAsync(HttpContext context, RouteMatch match, Denial? denial, RequestDelegate render)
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

    private static bool IsReExecutedForNotFound(HttpContext context) =>
        context.Features.Get<IStatusCodeReExecuteFeature>()?.OriginalStatusCode == StatusCodes.Status404NotFound && IsFormPost(context.Request);

    /// <summary>The form belongs to the not-found page or to a layout. When Blazor finds none, or refuses its token, the page shows as for a GET.</summary>
    private static async Task PostToUnmatchedAsync(HttpContext context, RouteMatch match, Denial? denial, RequestDelegate render)
    {
        var status = context.Response.StatusCode;
        var (body, request) = await CaptureAsync(context, match, denial, render);
        if (request.WasRefused)
        {
            context.Response.StatusCode = status;
            await RenderAgainAsync(context, Describe(context, match, denial), HttpMethods.Get, render);
        }
        else
        {
            await context.Response.Body.WriteAsync(body);
        }
    }

    /// <summary>The form is most likely the page's own, so an error or not-found page in its place carries a stand-in of the same name.</summary>
    private static async Task PostToPageAsync(HttpContext context, RouteMatch match, Denial? denial, RequestDelegate render)
    {
        var request = Describe(context, match, denial) with { FormName = await FormNameAsync(context.Request) };
        try
        {
            await RunAsync(context, request, render);
        }
        catch (InvalidOperationException error) when (request.Shown?.Denial is { } shown && IsAmbiguousForm(error, request) && !context.Response.HasStarted)
        {
            // The form is in a layout, so the stand-in has made its name ambiguous, and no handler has run.
            context.Response.StatusCode = StatusCodes.Status200OK;
            await RenderAgainAsync(context, Describe(context, match, shown) with { IsLogged = true }, HttpMethods.Post, render);
        }
    }

    /// <summary>Blazor has no type for this error, and names the form in its message.</summary>
    private static bool IsAmbiguousForm(InvalidOperationException error, PageRequest request) =>
        request.FormName is not null && error.Source == typeof(ComponentTypeMetadata).Assembly.GetName().Name && error.Message.Contains($"'{request.FormName}'", StringComparison.Ordinal);

    /// <summary>A scope's renderer can render once, so a second try takes a new scope, as a re-executed error page does.</summary>
    private static async Task RenderAgainAsync(HttpContext context, PageRequest request, string method, RequestDelegate render)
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

    private static PageRequest Describe(HttpContext context, RouteMatch match, Denial? denial) => new()
    {
        Match = match,
        Denial = denial,
        User = context.User,
        Aborted = context.RequestAborted,
        Origin = () => RouteTree.IsExporting ? "" : $"{context.Request.Scheme}://{context.Request.Host}",
    };

    private static async Task RunAsync(HttpContext context, PageRequest request, RequestDelegate render)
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

        if (request.Shown?.Denial is { Status: 500, Error: { } error })
        {
            RouteTelemetry.RecordError(context, error);
        }

        if (!response.HasStarted)
        {
            request.WasRefused = response.StatusCode == StatusCodes.Status400BadRequest;
            await ApplyStatus(response, request);
            request.Status = StatusCodes.Status200OK;
        }
    }

    /// <summary>Blazor hands the endpoint's component to any <c>&lt;Router&gt;</c> in the app, which would show it whatever its guards had said.</summary>
    private static void HidePageFromStockRouter(HttpContext context)
    {
        var endpoint = context.GetEndpoint()!;
        var metadata = new EndpointMetadataCollection([.. endpoint.Metadata, new ComponentTypeMetadata(typeof(EmptyComponent))]);
        context.SetEndpoint(endpoint is RouteEndpoint route
            ? new RouteEndpoint(route.RequestDelegate!, route.RoutePattern, route.Order, metadata, route.DisplayName)
            : new Endpoint(endpoint.RequestDelegate, metadata, endpoint.DisplayName));
    }

    private static LastResortFeature LastResortFor(HttpContext context, PageRequest failed, RequestDelegate render)
    {
        var (endpoint, pathBase, path) = (context.GetEndpoint(), context.Request.PathBase, context.Request.Path);
        var allowedFolder = failed.Denial is { } denial ? denial.AllowedFolder : failed.Match.Target?.Folder;
        return new LastResortFeature(error =>
        {
            // The app's middleware has undone its changes to the request by now.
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
            response.StatusCode = request.Status == 302 && response.Headers.Location.Count == 0 ? 200 : request.Status;
        }

        return Task.CompletedTask;
    }

    private static async Task<string?> FormNameAsync(HttpRequest request)
    {
        try
        {
            return request.HttpContext.Features.Get<IAntiforgeryValidationFeature>() is not { IsValid: false } && request.HasFormContentType
                ? (await request.ReadFormAsync())["_handler"].FirstOrDefault()
                : null;
        }
        catch (InvalidDataException)
        {
            // Blazor refuses the form in its own way.
            return null;
        }
    }
}

/// <summary>Left by a page that has thrown. It shows the built-in error page, for an app in which no middleware handles the exception.</summary>
internal sealed record LastResortFeature(Func<Exception, Task> ShowAsync);
