using Microsoft.AspNetCore.Routing.Patterns;

namespace FileRouting.Endpoints;

/// <summary>One ASP.NET Core route template of a file.</summary>
/// <param name="Text">The template, as conventions, telemetry and OpenAPI see it.</param>
/// <param name="Shapes">The shapes of the file's URLs that it stands for, the longest first.</param>
/// <param name="IsDeclared">Whether the user wrote it, in <c>@page</c>.</param>
/// <param name="IsExact">Whether ASP.NET Core's matcher reads from it the values that the file's name promises.</param>
internal sealed record RouteTemplate(string Text, UrlPattern[] Shapes, bool IsDeclared, bool IsExact)
{
    public RoutePattern Pattern => field ??= RoutePatternFactory.Parse(Text);
}

/// <summary>Writes the URLs of a file as route templates.</summary>
internal static class RouteTemplates
{
    /// <summary>ASP.NET Core refuses a template with more.</summary>
    private const int MaxSegments = 28;

    /// <summary>The first is for the main URL, and has all of its values.</summary>
    public static List<RouteTemplate> Of(RouteFile file)
    {
        var templates = new List<RouteTemplate>(1);
        foreach (var pattern in file.Patterns)
        {
            if (pattern.Template is { } declared)
            {
                AddDeclared(templates, UnderMount(file, declared), pattern);
            }
            else
            {
                AddNamed(templates, pattern);
            }
        }

        return templates;
    }

    /// <summary>A library's <c>@page</c> template, moved to where the app has mounted the library.</summary>
    public static string UnderMount(RouteFile file, string template) =>
        file.Source?.Patterns.Mount is { Segments.Length: > 0 } mount
            ? (Write(mount) + "/" + template.TrimStart('~').TrimStart('/')).TrimEnd('/')
            : template;

    /// <summary>The template of one shape. Only its last segment can be optional, as in <c>/posts/{page:int?}</c>.</summary>
    public static string Write(UrlPattern shape)
    {
        var text = "";
        for (var i = 0; i < shape.Segments.Length; i++)
        {
            // The segments of a deeper URL share the template's last one, which still names each value.
            var standsAlone = i == shape.Segments.Length - 1 && i < MaxSegments;
            text += (i < MaxSegments ? "/" : "%2F") + Write(shape.Segments[i], standsAlone);
        }

        return text.Length == 0 ? "/" : text;
    }

    private static void AddDeclared(List<RouteTemplate> templates, string text, UrlPattern pattern)
    {
        // A template such as {name}.{ext?} is two patterns.
        var known = templates.FindIndex(template => template.Text == text);
        if (known < 0)
        {
            templates.Add(new RouteTemplate(text, pattern.Shapes(), IsDeclared: true, IsExact: true));
        }
        else
        {
            templates[known] = templates[known] with { Shapes = [.. templates[known].Shapes, .. pattern.Shapes()] };
        }
    }

    /// <summary>An optional segment in the middle gives a template with it and one without, as <c>/{lang}/about</c> and <c>/about</c>.</summary>
    private static void AddNamed(List<RouteTemplate> templates, UrlPattern pattern)
    {
        var shapes = pattern.Shapes();
        var endsInOptionalValue = pattern.Segments is [.., { IsOptional: true, Kind: not SegmentKind.Literal }];
        var shapesInEach = endsInOptionalValue ? 2 : 1;
        for (var i = 0; i < shapes.Length; i += shapesInEach)
        {
            templates.Add(new RouteTemplate(Write(shapes[i]), shapes[i..(i + shapesInEach)], IsDeclared: false, IsExact(shapes[i])));
        }
    }

    private static bool IsExact(UrlPattern shape)
    {
        foreach (var segment in shape.Segments)
        {
            var isInnerCatchAll = segment.Kind == SegmentKind.CatchAll && segment != shape.Segments[^1];

            // ASP.NET Core splits a complex segment from the right. That is the same split only in one like {id}.json.
            var splitsOtherwise =
                segment.Kind == SegmentKind.Complex && segment.Parts is not [{ IsParameter: true }, { IsParameter: false }];
            var hasOddText = Array.Exists(segment.Parts, part => !part.IsParameter && part.Text.AsSpan().ContainsAny("{}?/%"));
            if (isInnerCatchAll || splitsOtherwise || hasOddText || segment.IsSubdomain)
            {
                return false;
            }
        }

        return shape.Segments.Length <= MaxSegments;
    }

    private static string Write(Segment segment, bool isLast)
    {
        var text = "";
        foreach (var part in segment.Parts)
        {
            if (!part.IsParameter)
            {
                text += Escape(part.Text);
                continue;
            }

            var name = ParameterNames.Camel(part.Text);
            var constraint = part.Constraint?.Type is { } type ? ":" + type : "";
            var optionalMark = isLast && segment.IsOptional ? "?" : "";
            text += isLast && segment.Kind == SegmentKind.CatchAll ? $"{{**{name}}}" : $"{{{name}{constraint}{optionalMark}}}";
        }

        return text;
    }

    private static string Escape(string literal) =>
        literal.AsSpan().ContainsAny("{}?/")
            ? string.Concat(literal.Select(c => c is '{' or '}' or '?' or '/' ? Uri.HexEscape(c) : c.ToString()))
            : literal;
}
