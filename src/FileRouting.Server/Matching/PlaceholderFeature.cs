using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace FileRouting.Matching;

/// <summary>
/// Holds the endpoint that middleware sees for an unmatched URL, for as long as the request keeps its path.
/// <c>UsePathBase</c> and <c>UseRewriter</c> change the path, and route again only when there is no endpoint.
/// </summary>
internal sealed class PlaceholderFeature(HttpContext context, Endpoint placeholder) : IEndpointFeature
{
    /// <summary>How the key ends under which the middleware for authorization, CORS or antiforgery notes that it has seen an endpoint.</summary>
    private const string SeenByMiddleware = "MiddlewareWithEndpointInvoked";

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
                ForgetChecks();
            }

            (isPlaceholder, current) = (false, value);
        }
    }

    /// <summary>Puts in its place the page that it stood for, for which the middleware's checks hold.</summary>
    public void Complete(Endpoint page) => (isPlaceholder, current) = (false, page);

    /// <summary>
    /// ASP.NET Core refuses to run an endpoint with <c>[Authorize]</c> unless the middleware has left its note.
    /// A note about the placeholder would let the next endpoint run unchecked.
    /// </summary>
    private void ForgetChecks()
    {
        foreach (
            var key in context.Items.Keys.OfType<string>().Where(key => key.EndsWith(SeenByMiddleware, StringComparison.Ordinal)).ToList()
        )
        {
            context.Items.Remove(key);
        }
    }
}
