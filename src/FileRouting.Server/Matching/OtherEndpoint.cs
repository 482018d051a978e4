using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Template;

namespace FileRouting.Matching;

/// <summary>An endpoint that is no file route: a hand-written one, a controller's, a static asset's or a <c>@page</c> outside the tree.</summary>
internal sealed class OtherEndpoint
{
    private readonly RouteEndpoint endpoint;
    private readonly OtherEndpoints others;
    private readonly List<(string Name, IRouteConstraint Constraint)> constraints = [];
    private readonly TemplateMatcher? matcher;

    public OtherEndpoint(RouteEndpoint endpoint, OtherEndpoints others, ParameterPolicyFactory policies)
    {
        (this.endpoint, this.others) = (endpoint, others);
        var pattern = endpoint.RoutePattern;
        foreach (var (name, references) in pattern.ParameterPolicies)
        {
            var ofParameter = references
                .Select(reference => policies.Create(pattern.GetParameter(name), reference))
                .OfType<IRouteConstraint>();
            constraints.AddRange(ofParameter.Select(constraint => (name, constraint)));
        }

        // Reaching the endpoint's node of the matcher proves all but its constraints and its complex segments.
        if (constraints.Count > 0 || pattern.PathSegments.Any(segment => !segment.IsSimple))
        {
            matcher = new TemplateMatcher(
                new Microsoft.AspNetCore.Routing.Template.RouteTemplate(pattern),
                new RouteValueDictionary(pattern.Defaults)
            );
        }
    }

    public bool IsFallback => endpoint.Order == int.MaxValue;

    public bool BeatsEveryFile => endpoint is { RoutePattern.Parameters.Count: 0, Order: <= 0 };

    public bool Accepts(string method) => EndpointTable.Accepts(endpoint, method);

    public bool Beats(UrlPattern shape) => OtherEndpoints.Beats(endpoint, shape);

    /// <summary>Whether it matches the host and the path of a request that has reached one of its nodes.</summary>
    public bool Matches(HttpContext context)
    {
        if (!others.HostMatches(endpoint, context))
        {
            return false;
        }

        if (matcher is null)
        {
            return true;
        }

        var values = new RouteValueDictionary();
        return matcher.TryMatch(context.Request.Path, values)
            && constraints.TrueForAll(each => each.Constraint.Match(context, null, each.Name, values, RouteDirection.IncomingRequest));
    }
}
