using FileRouting.Navigation;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;

namespace FileRouting.Endpoints;

/// <summary>Renders a POST. Blazor answers one whose form it cannot find with an empty 400, which an error or not-found page must not become.</summary>
internal static class FormPosts
{
    /// <summary>Unlike <c>HasFormContentType</c>, this does not throw for a form whose antiforgery token is invalid.</summary>
    public static bool IsFormPost(HttpRequest request) =>
        HttpMethods.IsPost(request.Method)
        && request.ContentType?.Split(';')[0].Trim().ToLowerInvariant() is "application/x-www-form-urlencoded" or "multipart/form-data";

    public static Task RenderAsync(HttpContext context, RouteMatch match, Denial? denial, RequestDelegate render) =>
        match.StatusCode == StatusCodes.Status404NotFound || IsReExecutedForNotFound(context)
            ? PostToUnmatchedAsync(context, match, denial, render)
            : PostToPageAsync(context, match, denial, render);

    private static bool IsReExecutedForNotFound(HttpContext context) =>
        context.Features.Get<IStatusCodeReExecuteFeature>()?.OriginalStatusCode == StatusCodes.Status404NotFound
        && IsFormPost(context.Request);

    /// <summary>The form belongs to the not-found page or to a layout. When Blazor finds none, or refuses its token, the page shows as for a GET.</summary>
    private static async Task PostToUnmatchedAsync(HttpContext context, RouteMatch match, Denial? denial, RequestDelegate render)
    {
        var status = context.Response.StatusCode;
        var (body, request) = await PageRenderer.CaptureAsync(context, match, denial, render);
        if (request.WasRefused)
        {
            context.Response.StatusCode = status;
            await PageRenderer.RenderAgainAsync(context, PageRenderer.Describe(context, match, denial), HttpMethods.Get, render);
        }
        else
        {
            await context.Response.Body.WriteAsync(body);
        }
    }

    /// <summary>The form is most likely the page's own, so an error or not-found page in its place carries a stand-in of the same name.</summary>
    private static async Task PostToPageAsync(HttpContext context, RouteMatch match, Denial? denial, RequestDelegate render)
    {
        var request = PageRenderer.Describe(context, match, denial) with { FormName = await FormNameAsync(context.Request) };
        try
        {
            await PageRenderer.RunAsync(context, request, render);
        }
        catch (InvalidOperationException error)
            when (request.Shown?.Denial is { } shown && IsAmbiguousForm(error, request) && !context.Response.HasStarted)
        {
            // The form is in a layout, so the stand-in has made its name ambiguous, and no handler has run.
            context.Response.StatusCode = StatusCodes.Status200OK;
            await PageRenderer.RenderAgainAsync(
                context,
                PageRenderer.Describe(context, match, shown) with
                {
                    IsLogged = true,
                },
                HttpMethods.Post,
                render
            );
        }
    }

    /// <summary>Blazor has no type for this error, and names the form in its message.</summary>
    private static bool IsAmbiguousForm(InvalidOperationException error, PageRequest request) =>
        request.FormName is not null
        && error.Source == typeof(ComponentTypeMetadata).Assembly.GetName().Name
        && error.Message.Contains($"'{request.FormName}'", StringComparison.Ordinal);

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
