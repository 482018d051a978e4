using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Net.Http.Headers;

namespace FileRouting.Matching;

/// <summary>The answers that need no file.</summary>
internal static class FixedEndpoints
{
    /// <summary>For a <c>redirectFrom</c> URL, and for one that its locale spells in another way. The page's guards meet the user at the new URL.</summary>
    public static readonly Endpoint Moved = new(
        context =>
        {
            var route = context.Features.GetRequiredFeature<RouteMatch>().Resolved;
            if (RequestLocale.TryRedirectFromRoot(context, route))
            {
                return Task.CompletedTask;
            }

            if (route.MovedTo(route.Edition) is { } url)
            {
                context.Response.Redirect(url, permanent: true, preserveMethod: true);
            }
            else
            {
                context.Response.StatusCode = StatusCodes.Status404NotFound;
            }

            return Task.CompletedTask;
        },
        new EndpointMetadataCollection(new AllowAnonymousAttribute()),
        "308 Permanent Redirect"
    );

    public static Endpoint NotAllowed(IEnumerable<string> allowed) =>
        new(
            context =>
            {
                context.Response.StatusCode = StatusCodes.Status405MethodNotAllowed;
                context.Response.Headers.Allow = string.Join(", ", allowed);
                return Task.CompletedTask;
            },
            EndpointMetadataCollection.Empty,
            "405 HTTP Method Not Supported"
        );
}
