using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;

namespace FileRouting.Responding;

/// <summary>Renders a POST. Blazor answers one whose form it cannot find with an empty 400, which an error or not-found page must not become.</summary>
internal static class FormPosts
{
    /// <summary>Unlike <c>HasFormContentType</c>, this does not throw for a form whose antiforgery token is invalid.</summary>
    public static bool IsFormPost(HttpRequest request) =>
        HttpMethods.IsPost(request.Method)
        && request.ContentType?.Split(';')[0].Trim().ToLowerInvariant() is "application/x-www-form-urlencoded" or "multipart/form-data";

    public static Task RenderAsync(PageRenderer renderer, RouteResult verdict) =>
        renderer.Route.IsNotFound || IsReExecutedForNotFound(renderer.Context)
            ? PostToUnmatchedAsync(renderer, verdict)
            : PostToPageAsync(renderer, verdict);

    private static bool IsReExecutedForNotFound(HttpContext context) =>
        context.Features.Get<IStatusCodeReExecuteFeature>()?.OriginalStatusCode == StatusCodes.Status404NotFound
        && IsFormPost(context.Request);

    /// <summary>The form belongs to the not-found page or to a layout. When Blazor finds none, or refuses its token, the page shows as for a GET.</summary>
    private static async Task PostToUnmatchedAsync(PageRenderer renderer, RouteResult verdict)
    {
        var response = renderer.Context.Response;
        var status = response.StatusCode;
        var body = await renderer.CaptureAsync(verdict);
        if (renderer.WasFormRefused)
        {
            response.StatusCode = status;
            await renderer.RenderAgainAsync(renderer.Describe(verdict), HttpMethods.Get);
        }
        else
        {
            await response.Body.WriteAsync(body);
        }
    }

    /// <summary>The form is most likely the page's own, so an error or not-found page in its place carries a placeholder of the same name.</summary>
    private static async Task PostToPageAsync(PageRenderer renderer, RouteResult verdict)
    {
        var (response, name) = (renderer.Context.Response, await FormNameAsync(renderer.Context.Request));
        try
        {
            await renderer.RunAsync(renderer.Describe(verdict) with { FormName = name });
        }
        catch (InvalidOperationException error)
            when (renderer.Result.Shown?.Denied is { } shown && BlazorEndpoint.IsAmbiguousForm(error, name) && !response.HasStarted)
        {
            // The form is in a layout, so the placeholder has made its name ambiguous, and no handler has run.
            response.StatusCode = StatusCodes.Status200OK;
            await renderer.RenderAgainAsync(renderer.Describe(shown) with { IsLogged = true }, HttpMethods.Post);
        }
        catch (InvalidOperationException error)
            when (renderer.Route.Table.ResolveModal(renderer.Route) is not null
                && BlazorEndpoint.IsAmbiguousForm(error, name)
                && !response.HasStarted
            )
        {
            // The modal's own form would have been sent with its scope, so this one is the page's.
            response.StatusCode = StatusCodes.Status200OK;
            await renderer.RenderAgainAsync(renderer.Describe(verdict) with { FormName = name, IsFormNameShared = true }, HttpMethods.Post);
        }
    }

    private static async Task<string?> FormNameAsync(HttpRequest request)
    {
        try
        {
            return request.HttpContext.Features.Get<IAntiforgeryValidationFeature>() is not { IsValid: false } && request.HasFormContentType
                ? (await request.ReadFormAsync())[BlazorMarkup.FormNameField].FirstOrDefault()
                : null;
        }
        catch (InvalidDataException)
        {
            // Blazor refuses the form in its own way.
            return null;
        }
    }
}
