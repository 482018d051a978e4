using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;

namespace FileRouting.Matching;

/// <summary>Picks the branch that a request takes at one node of ASP.NET Core's matcher, and leaves its <see cref="RouteMatch"/> among the features.</summary>
internal sealed class Fork : PolicyJumpTable
{
    private readonly Dispatcher dispatcher;
    private readonly OtherEndpoints others;
    private readonly UnmatchedUrls unmatched;
    private readonly IReadOnlyList<PolicyJumpTableEdge> edges;
    private readonly List<Endpoint> otherEndpoints = [];
    private readonly int exit;
    private readonly int othersBranch;
    private readonly int dynamicBranch;

    public Fork(Dispatcher dispatcher, OtherEndpoints others, UnmatchedUrls unmatched, int exit, IReadOnlyList<PolicyJumpTableEdge> edges)
    {
        (this.dispatcher, this.others, this.unmatched, this.edges) = (dispatcher, others, unmatched, edges);
        this.exit = othersBranch = exit;
        for (var i = 0; i < edges.Count; i++)
        {
            if (edges[i].State is List<Endpoint> rest)
            {
                (otherEndpoints, othersBranch) = (rest, edges[i].Destination);
            }
            else if (edges[i].State == FileEndpointSource.DynamicEndpoint)
            {
                dynamicBranch = edges[i].Destination;
            }
        }
    }

    private OtherEndpoint[] Others => field ??= [.. otherEndpoints.OfType<RouteEndpoint>().Select(others.Describe)];

    public override int GetDestination(HttpContext httpContext)
    {
        var method = Dispatcher.MethodOf(httpContext.Request);
        foreach (var other in Others)
        {
            if (other.BeatsEveryFile && other.Accepts(method) && other.Matches(httpContext))
            {
                return othersBranch;
            }
        }

        if (dispatcher.Find(httpContext.Request, method) is not { } route)
        {
            return WithoutFile(httpContext);
        }

        var endpoint = dispatcher.EndpointFor(route, method);
        var isOutOfReach = endpoint is null ? dispatcher.IsSwitchedOff(route) : !others.HostMatches(endpoint, httpContext);
        if (isOutOfReach)
        {
            return WithoutFile(httpContext);
        }

        foreach (var other in Others)
        {
            var wins = other.Beats(route.WholeShape) || (endpoint is null && !other.IsFallback);
            if (wins && other.Accepts(method) && other.Matches(httpContext))
            {
                return othersBranch;
            }
        }

        httpContext.Features.Set(route.Match);
        return endpoint is not null && IsPlain(httpContext.Request, endpoint, route) ? BranchOf(endpoint) : dynamicBranch;
    }

    /// <summary>Whether the endpoint lists the request's own method, and ASP.NET Core reads the same values from the path as the tree.</summary>
    private static bool IsPlain(HttpRequest request, Endpoint endpoint, ResolvedRoute route)
    {
        // ASP.NET Core leaves %2F encoded, and keeps the last slash of a catch-all.
        var path = request.Path.Value ?? "";
        var mayReadOtherValues =
            route.Values.All.Length > 0 && (path.Contains('%') || path.EndsWith('/') || Array.Exists(route.Values.All, Dispatcher.IsEnum));
        return !mayReadOtherValues
            && route is { HasPrefix: false, Entry.IsTranslated: false }
            && !HttpMethods.IsOptions(request.Method)
            && (!EndpointTable.FallsBackToGet(request.Method) || EndpointTable.Accepts(endpoint, request.Method));
    }

    private int BranchOf(Endpoint endpoint)
    {
        for (var i = 0; i < edges.Count; i++)
        {
            if (edges[i].State == endpoint)
            {
                return edges[i].Destination;
            }
        }

        return dynamicBranch;
    }

    /// <summary>The rest of the app routes as it would alone, 405 and 415 included. A URL that none of it matches may have a not-found page.</summary>
    private int WithoutFile(HttpContext context)
    {
        if (!unmatched.WantsPage(context.Request))
        {
            return othersBranch;
        }

        foreach (var other in Others)
        {
            if (other.Matches(context))
            {
                return othersBranch;
            }
        }

        if (unmatched.MatchForMiddleware(context.Request) is not { } route)
        {
            // ASP.NET Core checks the method before the constraints, so a route such as /sitemap-{n}.xml would give any form a 405.
            var couldOnlyRefuse =
                HttpMethods.IsPost(context.Request.Method) && !Array.Exists(Others, other => other.Accepts(HttpMethods.Post));
            return couldOnlyRefuse ? exit : othersBranch;
        }

        context.Features.Set(route.Match);
        return dynamicBranch;
    }
}
