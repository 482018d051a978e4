using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;

namespace FileRouting.Matching;

/// <summary>
/// Joins the tree to ASP.NET Core's matcher. Each node of that matcher gets a branch for each of its file endpoints, one for
/// the app's other endpoints, and one for the dynamic endpoint. The tree picks the branch, so that its precedence holds, and
/// the policies for methods, hosts and content types then treat the branch as they would in a stock app.
/// </summary>
internal sealed class FileRoutePolicy(Dispatcher dispatcher, OtherEndpoints others, UnmatchedUrls unmatched)
    : MatcherPolicy,
        INodeBuilderPolicy,
        IEndpointSelectorPolicy
{
    private const int NoBranch = -1;

    /// <summary>The dynamic endpoint as a fork's branch has it, where the request has its route already.</summary>
    private static readonly RouteEndpoint Matched = FileEndpointSource.NewDynamicEndpoint();

    /// <summary>Serves every node that has the dynamic endpoint alone. Most nodes do, and a fork for each would double the matcher.</summary>
    private readonly Fork bareFork = new(
        dispatcher,
        others,
        unmatched,
        NoBranch,
        [new PolicyJumpTableEdge(FileEndpointSource.DynamicEndpoint, 0)]
    );

    /// <summary>Before every policy of ASP.NET Core's.</summary>
    public override int Order => -10_000;

    bool INodeBuilderPolicy.AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints) =>
        endpoints.Count > 1 && endpoints.Contains(FileEndpointSource.DynamicEndpoint);

    bool IEndpointSelectorPolicy.AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints) =>
        endpoints[0] == FileEndpointSource.DynamicEndpoint || endpoints[0] == Matched;

    public IReadOnlyList<PolicyNodeEdge> GetEdges(IReadOnlyList<Endpoint> endpoints)
    {
        var edges = new List<PolicyNodeEdge>(3);
        var rest = new List<Endpoint>();
        var hasLiteralFile = false;
        foreach (var endpoint in endpoints)
        {
            if (FileEndpointMetadata.Of(endpoint) is { IsInTree: true })
            {
                // The most specific come first. No parameter can beat a file whose whole URL is literal.
                var isLiteral = ((RouteEndpoint)endpoint).RoutePattern.Parameters.Count == 0;
                hasLiteralFile |= isLiteral;
                if (isLiteral || !hasLiteralFile)
                {
                    edges.Add(new PolicyNodeEdge(endpoint, [endpoint]));
                }
            }
            else if (endpoint != FileEndpointSource.DynamicEndpoint)
            {
                rest.Add(endpoint);
            }
        }

        edges.Add(new PolicyNodeEdge(FileEndpointSource.DynamicEndpoint, [Matched]));
        if (rest.Count > 0)
        {
            edges.Add(new PolicyNodeEdge(rest, rest));
        }

        return edges;
    }

    public PolicyJumpTable BuildJumpTable(int exitDestination, IReadOnlyList<PolicyJumpTableEdge> edges) =>
        new Fork(dispatcher, others, unmatched, exitDestination, edges);

    /// <summary>Replaces the dynamic endpoint, which is alone in its branch, for the route that the fork has found.</summary>
    public Task ApplyAsync(HttpContext httpContext, CandidateSet candidates)
    {
        if (candidates[0].Endpoint != Matched && bareFork.GetDestination(httpContext) == NoBranch)
        {
            candidates.SetValidity(0, false);
            return Task.CompletedTask;
        }

        var route = httpContext.Features.GetRequiredFeature<RouteMatch>().Resolved;
        var values = Dispatcher.RouteValuesOf(route);
        if (route.IsNotFound)
        {
            unmatched.ShowToMiddleware(httpContext, route, values);
            return Task.CompletedTask;
        }

        var endpoint = dispatcher.Select(httpContext, route);
        values = endpoint is RouteEndpoint ? values : [];
        if (WouldBeRefusedWrongly(endpoint, httpContext.Request))
        {
            // Setting the endpoint ends the matching.
            httpContext.SetEndpoint(endpoint);
            httpContext.Request.RouteValues = values;
        }
        else
        {
            candidates.ReplaceEndpoint(0, endpoint, values);
        }

        return Task.CompletedTask;
    }

    /// <summary>
    /// The method policy would refuse the HEAD that a <c>Get</c> answers. The policy for content types takes a request
    /// with no body, such as a CORS preflight, for a static endpoint, and would refuse it for one that was swapped in.
    /// </summary>
    private static bool WouldBeRefusedWrongly(Endpoint endpoint, HttpRequest request) =>
        !EndpointTable.Accepts(endpoint, Dispatcher.MethodOf(request))
        || (string.IsNullOrEmpty(request.ContentType) && endpoint.Metadata.GetMetadata<IAcceptsMetadata>() is not null);
}
