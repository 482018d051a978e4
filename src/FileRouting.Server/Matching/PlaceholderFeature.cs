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

    /// <summary>Stops the start-up when a later ASP.NET Core notes its checks under keys that <see cref="ForgetChecks"/> would miss.</summary>
    public static void RequireKnownKeys()
    {
        var middleware = Type.GetType("Microsoft.AspNetCore.Routing.EndpointMiddleware, Microsoft.AspNetCore.Routing");
        var constants = middleware?.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic) ?? [];
        RequireKnownKeys([.. constants.Where(field => field.IsLiteral).Select(field => field.GetRawConstantValue()).OfType<string>()]);
    }

    /// <param name="keys">Those that ASP.NET Core looks for before it runs an endpoint: one each for authorization, CORS and antiforgery.</param>
    public static void RequireKnownKeys(string[] keys)
    {
        if (keys.Length < 3 || !Array.TrueForAll(keys, key => key.EndsWith(SeenByMiddleware, StringComparison.Ordinal)))
        {
            throw new InvalidOperationException(
                "This version of ASP.NET Core notes in a new way that its middleware has checked an endpoint, so FileRouting could let one run "
                    + "unchecked after a path is rewritten. Update the FileRouting.Server package."
            );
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
