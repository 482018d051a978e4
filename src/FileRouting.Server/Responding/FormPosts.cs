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

    public static Task RenderAsync(PageRenderer page, RouteResult verdict) =>
        page.Route.IsNotFound || IsReExecutedForNotFound(page.Context)
            ? PostToUnmatchedAsync(page, verdict)
            : PostToPageAsync(page, verdict);

    private static bool IsReExecutedForNotFound(HttpContext context) =>
        context.Features.Get<IStatusCodeReExecuteFeature>()?.OriginalStatusCode == StatusCodes.Status404NotFound
        && IsFormPost(context.Request);

    /// <summary>The form belongs to the not-found page or to a layout. When Blazor finds none, or refuses its token, the page shows as for a GET.</summary>
    private static async Task PostToUnmatchedAsync(PageRenderer page, RouteResult verdict)
    {
        var response = page.Context.Response;
        var status = response.StatusCode;
        var body = await page.CaptureAsync(verdict);
        if (page.WasFormRefused)
        {
            response.StatusCode = status;
            await page.RenderAgainAsync(page.Describe(verdict), HttpMethods.Get);
        }
        else
        {
            await response.Body.WriteAsync(body);
        }
    }

    /// <summary>The form is most likely the page's own, so an error or not-found page in its place carries a stand-in of the same name.</summary>
    private static async Task PostToPageAsync(PageRenderer page, RouteResult verdict)
    {
        var (response, name) = (page.Context.Response, await FormNameAsync(page.Context.Request));
        try
        {
            await page.RunAsync(page.Describe(verdict) with { FormName = name });
        }
        catch (InvalidOperationException error)
            when (page.Result.Shown?.Denied is { } shown && BlazorEndpoint.IsAmbiguousForm(error, name) && !response.HasStarted)
        {
            // The form is in a layout, so the stand-in has made its name ambiguous, and no handler has run.
            response.StatusCode = StatusCodes.Status200OK;
            await page.RenderAgainAsync(page.Describe(shown) with { IsLogged = true }, HttpMethods.Post);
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
