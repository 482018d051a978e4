using FileRouting.Guards;
using FileRouting.Rendering;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Pages;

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

        context.RequestServices.GetRequiredService<RouteSession>().HttpContext = context;
        var posted = HttpMethods.IsPost(context.Request.Method);
        await RunAsync(context, Describe(context, match, denial, mayStream: !posted && !HttpMethods.IsHead(context.Request.Method), posted ? await FormNameAsync(context.Request) : null), render);
    }

    /// <summary>Renders the whole page without starting the response.</summary>
    public static async Task<(byte[] Body, PageRequest Request)> CaptureAsync(HttpContext context, RouteMatch match, Denial? denial, RequestDelegate render)
    {
        var request = Describe(context, match, denial, mayStream: false, formName: null);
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

    private static PageRequest Describe(HttpContext context, RouteMatch match, Denial? denial, bool mayStream, string? formName) =>
        context.RequestServices.GetRequiredService<RouteSession>().Request = new PageRequest
        {
            Match = match,
            Denial = denial,
            User = context.User,
            Aborted = context.RequestAborted,
            Origin = () => RouteTree.IsExporting ? "" : $"{context.Request.Scheme}://{context.Request.Host}",
            MayStream = mayStream,
            FormName = formName,
        };

    private static async Task RunAsync(HttpContext context, PageRequest request, RequestDelegate render)
    {
        var response = context.Response;
        response.OnStarting(() => ApplyStatus(response, request));
        try
        {
            await render(context);
        }
        catch (InvalidOperationException) when (request is { FormName: not null, Status: >= 400 } && !response.HasStarted)
        {
            // The posted form is in a layout, so the stand-in that an error page carries has made its name ambiguous.
        }
        catch
        {
            // The app's exception handler decides the status now.
            request.Status = 200;
            throw;
        }

        if (!response.HasStarted)
        {
            await ApplyStatus(response, request);
            request.Status = 200;
        }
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
            return request.HttpContext.Features.Get<Microsoft.AspNetCore.Antiforgery.IAntiforgeryValidationFeature>() is not { IsValid: false } && request.HasFormContentType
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
