using Microsoft.AspNetCore.Routing.Matching;

namespace Demo;

/// <summary>A policy as apps write them, which does not think of dynamic endpoints.</summary>
public sealed class HideBeta : MatcherPolicy, IEndpointSelectorPolicy
{
    public override int Order => 0;

    public bool AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints) => endpoints.Any(IsBeta);

    public Task ApplyAsync(HttpContext httpContext, CandidateSet candidates)
    {
        for (var i = 0; i < candidates.Count; i++)
        {
            if (IsBeta(candidates[i].Endpoint))
            {
                candidates.SetValidity(i, false);
            }
        }

        return Task.CompletedTask;
    }

    private static bool IsBeta(Endpoint endpoint) => endpoint is RouteEndpoint { RoutePattern.RawText: "/beta" };
}
