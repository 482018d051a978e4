using Microsoft.AspNetCore.Cors.Infrastructure;
using Microsoft.AspNetCore.Http;

namespace FileRouting.Responding;

/// <summary>
/// To a browser all subdomains are one site: it sends their shared cookies with a post from any of them, and each can set the others'
/// antiforgery cookie. So a write from a sibling is refused, unless its endpoint has asked for CORS.
/// </summary>
internal static class SiblingHosts
{
    public static bool HasWritten(HttpContext context, SiteHosts hosts)
    {
        var request = context.Request;
        if (HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method) || HttpMethods.IsOptions(request.Method))
        {
            return false;
        }

        var isFromSibling =
            request.Headers["Sec-Fetch-Site"] == "same-site"
            || (
                Uri.TryCreate(request.Headers.Origin, UriKind.Absolute, out var origin)
                && hosts.Has(origin.IdnHost)
                && !origin.IdnHost.Equals(request.Headers.Host.ToString().Split(':')[0], StringComparison.OrdinalIgnoreCase)
            );
        return isFromSibling && context.GetEndpoint()?.Metadata.GetMetadata<ICorsMetadata>() is null or IDisableCorsAttribute;
    }

    public static Task RefuseAsync(HttpContext context) =>
        Results
            .Text(
                "This request has come from another host of the site, which may not change anything here.",
                statusCode: StatusCodes.Status403Forbidden
            )
            .ExecuteAsync(context);
}
