using System.Text;

namespace FileRouting.Patterns;

/// <summary>Gives the test of a constraint that an app has registered, for one route parameter.</summary>
internal delegate Func<string, bool> ConstraintResolver(string parameter, string constraint);

/// <summary>Reads an ASP.NET Core route template, as <c>@page</c> takes, into a <see cref="UrlPattern"/>.</summary>
internal static class PageTemplate
{
    /// <summary>A template that ends in an optional extension, as <c>/{name}.{ext?}</c> does, is two: with it and without.</summary>
    public static string[] Forms(string template)
    {
        var dot = template.LastIndexOf(".{", StringComparison.Ordinal);
        var hasOptionalExtension = template.EndsWith("?}", StringComparison.Ordinal) && dot > template.LastIndexOf('/') + 1;
        return hasOptionalExtension ? [template, template[..dot]] : [template];
    }

    /// <summary>Null when the template is malformed.</summary>
    public static UrlPattern? Parse(string template, ConstraintResolver? resolve = null)
    {
        var written = template;
        template = template.StartsWith("~/", StringComparison.Ordinal) ? template[1..] : template;
        var segments = new List<Segment>();
        var parts = new List<SegmentPart>();
        var text = new StringBuilder();
        bool inParameter = false,
            optional = false,
            catchAll = false;
        for (var i = 0; i <= template.Length; i++)
        {
            var c = i < template.Length ? template[i] : '/';
            if (c is '{' or '}' && i + 1 < template.Length && template[i + 1] == c)
            {
                text.Append(template[i++]);
            }
            else if (c == '}')
            {
                var followsParameter = parts is [.., { IsParameter: true }];
                if (
                    !inParameter
                    || ReadParameter(text.ToString(), resolve, ref optional, ref catchAll) is not { } parameter
                    || followsParameter
                )
                {
                    return null;
                }

                parts.Add(parameter);
                text.Clear();
                inParameter = false;
            }
            else if (inParameter || c is not ('{' or '/'))
            {
                text.Append(c);
            }
            else
            {
                if (text.Length > 0)
                {
                    parts.Add(new SegmentPart(text.ToString()));
                    text.Clear();
                }

                inParameter = c == '{';
                if (c == '/' && parts.Count > 0)
                {
                    if (parts.Count > 1 && catchAll)
                    {
                        return null;
                    }

                    segments.Add(new Segment([.. parts], optional && parts.Count == 1, catchAll, fromTemplate: true));
                    parts.Clear();
                    optional = catchAll = false;
                }
            }
        }

        return inParameter ? null : new UrlPattern([.. segments], written);
    }

    private static SegmentPart? ReadParameter(string text, ConstraintResolver? resolve, ref bool optional, ref bool catchAll)
    {
        catchAll |= text.Length > 0 && text[0] == '*';
        optional = catchAll || (text.Length > 0 && text[text.Length - 1] == '?');
        text = text.TrimStart('*').TrimEnd('?');
        string? defaultText = null;
        if (text.LastIndexOf('=') is var equals && equals > text.LastIndexOf(')'))
        {
            optional = true;
            (text, defaultText) = (text[..equals], text[(equals + 1)..]);
        }

        var pieces = text.Split([':'], 2);
        var name = pieces[0];
        if (name.Length == 0 || name.IndexOfAny(['{', '/', '*', '?', '=', '.']) >= 0)
        {
            return null;
        }

        if (pieces is not [_, { Length: > 0 } constraints])
        {
            return new SegmentPart(name, isParameter: true, null, defaultText);
        }

        var constraint = ParameterConstraint.Parse(
            constraints,
            fromTemplate: true,
            resolve is null ? null : custom => resolve(name, custom)
        );
        return new SegmentPart(name, isParameter: true, constraint, defaultText);
    }
}
