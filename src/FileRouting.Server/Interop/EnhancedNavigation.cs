using Microsoft.AspNetCore.Http;

namespace FileRouting.Interop;

/// <summary>The headers by which Blazor's script and its endpoint carry out an enhanced navigation.</summary>
internal static class EnhancedNavigation
{
    private const string PageHeader = "blazor-enhanced-nav";

    /// <summary>Whether Blazor's script has sent a request, to put its answer into the document that is open.</summary>
    public static bool IsOne(HttpRequest request) => request.Headers.Accept is ["text/html; blazor-enhanced-nav=on"];

    /// <summary>Blazor adds these two as it renders, and throws when they are there already.</summary>
    public static void RemoveHeaders(HttpResponse response)
    {
        response.Headers.Remove(PageHeader);
        response.Headers.Remove("ssr-framing");
    }

    /// <summary>
    /// The script follows a redirect with <c>fetch</c>, which never shows it the fragment of the new URL. So such a redirect is sent
    /// in the header that Blazor uses for one to another origin, and our own script follows it.
    /// </summary>
    public static void KeepFragmentOfRedirect(HttpContext context)
    {
        if (IsOne(context.Request))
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
            response.Headers[PageHeader] = "allow";
            response.Headers["blazor-enhanced-nav-redirect-location"] = target;
        }

        return Task.CompletedTask;
    }
}
