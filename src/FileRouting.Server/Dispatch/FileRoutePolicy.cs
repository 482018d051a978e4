using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;

namespace FileRouting.Dispatch;

/// <summary>
/// Joins our matcher to ASP.NET Core's. The whole tree is one catch-all endpoint, the entrance, which this policy swaps
/// for the endpoint of the file that matches. Where no file matches, the request takes a branch that has no entrance,
/// so the rest of the app routes exactly as it would alone, 405 and 415 included.
/// </summary>
internal sealed class FileRoutePolicy(Dispatcher dispatcher, OtherEndpoints others) : MatcherPolicy, INodeBuilderPolicy, IEndpointSelectorPolicy
{
    /// <summary>Before the policies for methods and hosts, which then check the endpoint that was swapped in.</summary>
    public override int Order => -10_000;

    bool INodeBuilderPolicy.AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints) => endpoints.Count > 1 && endpoints.Contains(Dispatcher.Entrance);

    bool IEndpointSelectorPolicy.AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints) => endpoints.Contains(Dispatcher.Entrance);

    public IReadOnlyList<PolicyNodeEdge> GetEdges(IReadOnlyList<Endpoint> endpoints)
    {
        var rest = endpoints.Where(endpoint => endpoint != Dispatcher.Entrance).ToArray();
        return [new PolicyNodeEdge(rest, rest), new PolicyNodeEdge(Dispatcher.Entrance, endpoints)];
    }

    public PolicyJumpTable BuildJumpTable(int exitDestination, IReadOnlyList<PolicyJumpTableEdge> edges)
    {
        var without = edges.Single(edge => edge.State is Endpoint[]);
        var literals = ((Endpoint[])without.State).Where(endpoint => endpoint is RouteEndpoint { RoutePattern.Parameters.Count: 0, Order: <= 0 }).ToArray();
        return new Fork(dispatcher, literals, without.Destination, edges.Single(edge => edge.State is Endpoint).Destination);
    }

    public Task ApplyAsync(HttpContext httpContext, CandidateSet candidates)
    {
        var entrance = 0;
        while (candidates[entrance].Endpoint != Dispatcher.Entrance)
        {
            entrance++;
        }

        var found = dispatcher.Find(httpContext.Request);
        if (found is null || others.IsReserved(found.Path, found.Entry!.Shape))
        {
            candidates.SetValidity(entrance, false);
            return Task.CompletedTask;
        }

        var method = Dispatcher.MethodOf(httpContext.Request);
        var beaten = candidates.Count > 1 && IsBeaten(found, method, candidates);
        for (var i = 0; i < candidates.Count; i++)
        {
            if (beaten ? i == entrance || !candidates.IsValidCandidate(i) || !OtherEndpoints.Accepts(candidates[i].Endpoint, method) : i != entrance)
            {
                candidates.ReplaceEndpoint(i, FixedEndpoints.Withdrawn, null);
                candidates.SetValidity(i, false);
            }
        }

        if (!beaten)
        {
            var values = candidates[entrance].Values ?? [];
            values.Clear();
            candidates.ReplaceEndpoint(entrance, dispatcher.Enter(httpContext, found, values), values);
            candidates.SetValidity(entrance, true);
        }

        return Task.CompletedTask;
    }

    private bool IsBeaten(RouteMatch found, string method, CandidateSet candidates)
    {
        for (var i = 0; i < candidates.Count; i++)
        {
            if (candidates.IsValidCandidate(i) && candidates[i].Endpoint is RouteEndpoint { Order: not Dispatcher.EntranceOrder } other && OtherEndpoints.Accepts(other, method)
                && (OtherEndpoints.Beats(other, found.Entry!.Shape) || (other.Order != int.MaxValue && dispatcher.EndpointFor(found, method) is null)))
            {
                return true;
            }
        }

        return false;
    }

    private sealed class Fork(Dispatcher dispatcher, Endpoint[] literals, int without, int with) : PolicyJumpTable
    {
        public override int GetDestination(HttpContext httpContext)
        {
            foreach (var literal in literals)
            {
                if (OtherEndpoints.Accepts(literal, httpContext.Request.Method))
                {
                    return without;
                }
            }

            return dispatcher.Find(httpContext.Request) is null ? without : with;
        }
    }
}
