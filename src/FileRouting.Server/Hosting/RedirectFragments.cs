using FileRouting.Endpoints;
using Microsoft.AspNetCore.Http;

namespace FileRouting.Hosting;

/// <summary>
/// An enhanced navigation follows a redirect with <c>fetch</c>, which never shows it the fragment of the new URL. So such a
/// redirect is sent in the header that Blazor uses for one to another origin, and the browser script follows it.
/// </summary>
internal static class RedirectFragments
{
    public static void Keep(HttpContext context)
    {
        if (PageRenderer.IsEnhanced(context.Request))
        {
            context.Response.OnStarting(static response => MoveToHeader((HttpResponse)response), context.Response);
        }
    }

    private static Task MoveToHeader(HttpResponse response)
    {
        var becomesGet =
            response.StatusCode is 301 or 302 or 303
            || (response.StatusCode is 307 or 308 && HttpMethods.IsGet(response.HttpContext.Request.Method));
        if (becomesGet && response.Headers.Location is [{ } target] && target.Contains('#'))
        {
            response.StatusCode = StatusCodes.Status200OK;
            response.Headers.Location = default;
            response.Headers.CacheControl = "no-store";
            response.Headers["blazor-enhanced-nav"] = "allow";
            response.Headers["blazor-enhanced-nav-redirect-location"] = target;
        }

        return Task.CompletedTask;
    }
}
