using System.Reflection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace FileRouting.Matching;

/// <summary>
/// Holds the endpoint that middleware sees for an unmatched URL, for as long as the request keeps its path.
/// <c>UsePathBase</c> and <c>UseRewriter</c> change the path, and route again only when there is no endpoint.
/// </summary>
internal sealed class PlaceholderFeature(HttpContext context, Endpoint placeholder) : IEndpointFeature
{
    private readonly string unmatchedPath = context.Request.Path.Value ?? "";
    private bool isPlaceholder = true;
    private Endpoint? current = placeholder;

    public Endpoint? Endpoint
    {
        get
        {
            if (isPlaceholder && unmatchedPath != (context.Request.Path.Value ?? ""))
            {
                Endpoint = null;
                context.Request.RouteValues = [];
            }

            return current;
        }
        set
        {
            if (isPlaceholder)
            {
                MiddlewareChecks.Forget(context);
            }

            (isPlaceholder, current) = (false, value);
        }
    }

    /// <summary>Puts in its place the page that it stood for, for which the middleware's checks hold.</summary>
    public void Complete(Endpoint page) => (isPlaceholder, current) = (false, page);
}
