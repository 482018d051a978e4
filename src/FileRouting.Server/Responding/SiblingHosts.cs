using Microsoft.AspNetCore.Cors.Infrastructure;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Responding;

/// <summary>
/// To a browser all subdomains are one site: it sends their shared cookies with a post from any of them, and each can set the others'
/// antiforgery cookie. So a write from a sibling is refused, unless the CORS policy of its endpoint lets that sibling in.
/// </summary>
internal static class SiblingHosts
{
    public static bool HasWritten(HttpRequest request, SiteHosts hosts) =>
        RequestMethods.OperationOf(request.Method) == RouteOperation.Write
        && (
            request.Headers["Sec-Fetch-Site"] == "same-site"
            || (
                UriText.TryRead(request.Headers.Origin, out var origin)
                && hosts.Has(origin.IdnHost)
                && !origin.IdnHost.Equals(request.Headers.Host.ToString().Split(':')[0], StringComparison.OrdinalIgnoreCase)
            )
        );

    /// <summary>The CORS middleware only keeps an answer from a page that the policy excludes. The request itself would still run.</summary>
    public static async Task<bool> IsAllowedByCorsAsync(HttpContext context)
    {
        var services = context.RequestServices;
        var policy = context.GetEndpoint()?.Metadata.GetMetadata<ICorsMetadata>() switch
        {
            ICorsPolicyMetadata own => own.Policy,
            IEnableCorsAttribute named => await services
                .GetRequiredService<ICorsPolicyProvider>()
                .GetPolicyAsync(context, named.PolicyName),
            _ => null,
        };
        return policy is not null
            && (policy.SupportsCredentials || context.Request.Headers.Cookie.Count == 0)
            && services.GetRequiredService<ICorsService>().EvaluatePolicy(context, policy).IsOriginAllowed;
    }

    public static Task RefuseAsync(HttpContext context) =>
        Results
            .Text(
                "This request has come from another host of the site, which may not change anything here.",
                statusCode: StatusCodes.Status403Forbidden
            )
            .ExecuteAsync(context);
}
