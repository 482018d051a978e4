using FileRouting.Patterns;
using Microsoft.AspNetCore.Routing.Patterns;

namespace FileRouting.Dispatch;

/// <summary>Translates between our patterns and ASP.NET Core's.</summary>
internal static class RouteTemplates
{
    /// <summary>
    /// The template of a route, for OpenAPI and telemetry. ASP.NET Core never matches it. It has every value,
    /// optional or not, since a handler would bind a missing one from the query.
    /// </summary>
    public static RoutePattern Describe(UrlPattern pattern) =>
        RoutePatternFactory.Parse("/" + string.Join('/', pattern.Segments.Select(segment => string.Concat(segment.Parts.Select(part => !part.IsValue
            ? part.Text.Replace("{", "%7B", StringComparison.Ordinal).Replace("}", "%7D", StringComparison.Ordinal).Replace("?", "%3F", StringComparison.Ordinal)
            : $"{{{(segment.Kind == SegmentKind.CatchAll && segment == pattern.Segments[^1] ? "**" : "")}{ValueNames.Camel(part.Text)}}}")))));

    /// <summary>A hand-written route, with the controller and action of a conventional one filled in.</summary>
    public static UrlPattern Read(RoutePattern route) => new([.. route.PathSegments.Select(segment =>
    {
        var parts = segment.Parts.Select(part => part switch
        {
            RoutePatternLiteralPart literal => new Part(literal.Content),
            RoutePatternSeparatorPart separator => new Part(separator.Content),
            RoutePatternParameterPart value when route.RequiredValues.GetValueOrDefault(value.Name) is string { Length: > 0 } required => new Part(required),
            RoutePatternParameterPart value => new Part(value.Name, isValue: true, Rule(value)),
            _ => throw new NotSupportedException(),
        }).ToArray();
        var only = segment.Parts is [RoutePatternParameterPart parameter] ? parameter : null;
        var optional = only is not null && (parts[0].IsValue ? only.IsOptional || only.IsCatchAll || only.Default is not null : parts[0].Text.Equals(only.Default));
        return new Segment(parts, optional, only?.IsCatchAll == true && parts[0].IsValue);
    })]);

    /// <summary>A shape's place in ASP.NET Core's own order: one decimal digit for each segment, and lower wins.</summary>
    public static decimal Precedence(UrlPattern shape)
    {
        decimal precedence = 0, place = 1;
        foreach (var segment in shape.Segments.Take(28))
        {
            precedence += place * segment.Kind switch { SegmentKind.Literal => 1, SegmentKind.Plain => 3, SegmentKind.CatchAll => 5, _ => 2 };
            place /= 10;
        }

        return precedence;
    }

    private static ValueRule? Rule(RoutePatternParameterPart value) =>
        string.Join(':', value.ParameterPolicies.Select(policy => policy.Content).OfType<string>()) is { Length: > 0 } constraints ? ValueRule.Parse(constraints) : null;
}
