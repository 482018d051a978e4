using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Matching;

/// <summary>Decides between a file route and what else the app serves: static files, the framework and hand-written endpoints.</summary>
internal sealed class OtherEndpoints(IServiceProvider services, IWebHostEnvironment environment)
{
    private readonly ConditionalWeakTable<RouteEndpoint, OtherEndpoint> described = [];
    private readonly HostMatcherPolicy hosts = new();

    private UrlTrie<RouteEndpoint> Gets => field ??= ReadEndpoints();

    /// <summary>The more specific route wins, and a hand-written one wins a tie. A fallback never does.</summary>
    public static bool Beats(RouteEndpoint other, UrlPattern shape) =>
        other.Order != int.MaxValue && (other.Order < 0 || other.RoutePattern.InboundPrecedence <= Precedence(shape));

    public OtherEndpoint Describe(RouteEndpoint endpoint) =>
        described.GetValue(endpoint, _ => new OtherEndpoint(endpoint, this, services.GetRequiredService<ParameterPolicyFactory>()));

    /// <summary>Whether <c>RequireHost</c> or <c>[Host]</c> lets the request reach an endpoint.</summary>
    public bool HostMatches(Endpoint endpoint, HttpContext context)
    {
        if (endpoint.Metadata.GetMetadata<IHostMetadata>() is null)
        {
            return true;
        }

        // This policy does its work before it returns.
        var candidates = new CandidateSet(
            [endpoint],
            [
                [],
            ],
            [0]
        );
        _ = hosts.ApplyAsync(context, candidates);
        return candidates.IsValidCandidate(0);
    }

    /// <summary>Whether a dynamic route must leave a path to the framework or to a static file.</summary>
    public bool IsReserved(string path, UrlPattern shape) => shape.Parameters.Length > 0 && IsReserved(path);

    /// <summary>Whether a path is the framework's, or that of a file for the static file middleware, which has no endpoint.</summary>
    public bool IsReserved(string path) =>
        (path is ['/', '_', ..] && path.Split('/')[1].ToLowerInvariant() is "_framework" or "_blazor" or "_content" or "_vs")
        || (TemplateConstraints.IsFileName(path) && IsStaticFile(Uri.UnescapeDataString(path)));

    /// <summary>Whether a GET would go elsewhere, for those who must know without sending one.</summary>
    public bool Takes(string path, UrlPattern shape) => IsReserved(path, shape) || Find(path, shape) is not null;

    /// <summary>The endpoint that takes a GET of a path from the shape that matched it, or null.</summary>
    public RouteEndpoint? Find(string path, UrlPattern shape) => Gets.Match(path, out _)?.Find(entry => Beats(entry.Target, shape))?.Target;

    /// <summary>A shape's place in ASP.NET Core's own order: one decimal digit for each segment, and lower wins.</summary>
    private static decimal Precedence(UrlPattern shape)
    {
        decimal precedence = 0,
            place = 1;
        foreach (var segment in shape.Segments.Take(28))
        {
            precedence +=
                place
                * segment.Kind switch
                {
                    SegmentKind.Literal => 1,
                    SegmentKind.Parameter => 3,
                    SegmentKind.CatchAll => 5,
                    _ => 2,
                };
            place /= 10;
        }

        return precedence;
    }

    /// <summary>A hand-written route, with the controller and action of a conventional one filled in.</summary>
    private static UrlPattern Read(RoutePattern route) =>
        new([
            .. route.PathSegments.Select(segment =>
            {
                var parts = segment
                    .Parts.Select(part =>
                        part switch
                        {
                            RoutePatternLiteralPart literal => new SegmentPart(literal.Content),
                            RoutePatternSeparatorPart separator => new SegmentPart(separator.Content),
                            RoutePatternParameterPart value
                                when route.RequiredValues.GetValueOrDefault(value.Name) is string { Length: > 0 } required =>
                                new SegmentPart(required),
                            RoutePatternParameterPart value => new SegmentPart(value.Name, isParameter: true, Rule(value)),
                            _ => throw new NotSupportedException(),
                        }
                    )
                    .ToArray();
                var only = segment.Parts is [RoutePatternParameterPart parameter] ? parameter : null;
                var optional =
                    only is not null
                    && (
                        parts[0].IsParameter
                            ? only.IsOptional || only.IsCatchAll || only.Default is not null
                            : parts[0].Text.Equals(only.Default)
                    );
                return new Segment(parts, optional, only?.IsCatchAll == true && parts[0].IsParameter, fromTemplate: true);
            }),
        ]);

    private static ParameterConstraint? Rule(RoutePatternParameterPart value) =>
        string.Join(':', value.ParameterPolicies.Select(policy => policy.Content).OfType<string>()) is { Length: > 0 } constraints
            ? ParameterConstraint.Parse(constraints, fromTemplate: true)
            : null;

    private bool IsStaticFile(string path) =>
        !path.Any(char.IsControl) && environment.WebRootFileProvider.GetFileInfo(path) is { Exists: true, IsDirectory: false };

    private UrlTrie<RouteEndpoint> ReadEndpoints()
    {
        var trie = new UrlTrie<RouteEndpoint>();
        foreach (var endpoint in services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>())
        {
            var isInTable =
                FileEndpointMetadata.Of(endpoint) is not null || endpoint.Metadata.GetMetadata<ComponentTypeMetadata>() is not null;
            var isRouted =
                endpoint.Order < FileEndpointSource.DynamicOrder
                && endpoint.Metadata.GetMetadata<ISuppressMatchingMetadata>()?.SuppressMatching != true;
            if (!isInTable && isRouted && EndpointTable.Accepts(endpoint, HttpMethods.Get))
            {
                trie.Add(Read(endpoint.RoutePattern), endpoint);
            }
        }

        return trie;
    }
}
