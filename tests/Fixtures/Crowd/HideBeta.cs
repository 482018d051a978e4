using Microsoft.AspNetCore.Routing.Matching;

namespace Demo;

/// <summary>A policy as apps write them, which reads the endpoints as it is made and does not think of dynamic ones.</summary>
public sealed class HideBeta(EndpointDataSource source) : MatcherPolicy, IEndpointSelectorPolicy
{
    private readonly Endpoint[] hidden = [.. source.Endpoints.Where(endpoint => endpoint is RouteEndpoint { RoutePattern.RawText: "/beta" })];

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

    private bool IsBeta(Endpoint endpoint) => hidden.Contains(endpoint);
}
