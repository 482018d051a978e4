namespace FileRouting.Patterns;

/// <summary>
/// The URLs that one route answers. Its text, such as <c>/blog/[slug]</c>, is the Files grammar with names already
/// spelt as URLs and odd characters percent-encoded. That text is how the task hands a pattern to the runtime.
/// </summary>
internal sealed class UrlPattern(Segment[] segments, string? template = null)
{
    public static readonly UrlPattern Root = new([]);

    public readonly Segment[] Segments = segments;

    /// <summary>The route template that it was read from, as <c>@page</c> gave it. Null when it comes from a file name.</summary>
    public readonly string? Template = template;

    private string? text;
    private SegmentPart[]? parameters;

    /// <summary>The route parameters, from left to right.</summary>
    public SegmentPart[] Parameters => parameters ??= FindParameters();

    public bool IsOnSubdomain => Segments is [{ IsSubdomain: true }, ..];

    /// <summary>Reads what <see cref="ToString"/> wrote.</summary>
    public static UrlPattern Parse(string text, Dictionary<string, ParameterConstraint>? matchers = null)
    {
        var names = text.Split(['/'], StringSplitOptions.RemoveEmptyEntries);
        var segments = new Segment[names.Length];
        for (var i = 0; i < names.Length; i++)
        {
            segments[i] = ParseSegment(names[i], matchers);
        }

        return new UrlPattern(segments);
    }

    /// <summary>The pattern of one URL, from its decoded segments.</summary>
    public static UrlPattern OfLiterals(string[] names) => new(Array.ConvertAll(names, name => Segment.Literal(name)));

    /// <summary>Whether two parameter names become the same C# name: <c>post-id</c>, <c>postId</c> and <c>PostId</c> do.</summary>
    public static bool SameName(string left, string right)
    {
        for (int i = NextLetter(left, 0), j = NextLetter(right, 0); ; i = NextLetter(left, i + 1), j = NextLetter(right, j + 1))
        {
            if (i == left.Length || j == right.Length)
            {
                return i == left.Length && j == right.Length;
            }

            if (left[i] != right[j] && char.ToUpperInvariant(left[i]) != char.ToUpperInvariant(right[j]))
            {
                return false;
            }
        }
    }

    /// <summary>The same with its first value in the host, if the whole of its first segment is a required value of this name.</summary>
    public UrlPattern WithSubdomain(string? name) =>
        name is { Length: > 0 }
        && Template is null
        && Segments is [{ Kind: SegmentKind.Parameter or SegmentKind.Constrained, IsOptional: false } first, ..]
        && SameName(first.Parts[0].Text, name)
            ? new([new Segment(first.Parts, isSubdomain: true), .. Segments.Skip(1)])
            : this;

    /// <summary>The part of it that is in the path.</summary>
    public UrlPattern WithoutSubdomain() => IsOnSubdomain ? new([.. Segments.Skip(1)]) : this;

    public UrlPattern Append(Segment segment)
    {
        var all = new Segment[Segments.Length + 1];
        Segments.CopyTo(all, 0);
        all[Segments.Length] = segment;
        return new UrlPattern(all);
    }

    public UrlPattern Append(UrlPattern rest) => Segments.Length == 0 ? rest : new UrlPattern([.. Segments, .. rest.Segments]);

    public SegmentPart? FindParameter(string name)
    {
        foreach (var value in Parameters)
        {
            if (SameName(value.Text, name))
            {
                return value;
            }
        }

        return null;
    }

    /// <summary>Whether one of <see cref="Parameters"/> may be left out.</summary>
    public bool IsOptional(SegmentPart value)
    {
        foreach (var segment in Segments)
        {
            if (segment.IsOptional && segment.Parts[0] == value)
            {
                return true;
            }
        }

        return false;
    }

    public int CountOptional()
    {
        var count = 0;
        foreach (var segment in Segments)
        {
            count += segment.IsOptional ? 1 : 0;
        }

        return count;
    }

    /// <summary>Each way to leave out optional segments. Of two equal shapes, the one filled from the left comes first.</summary>
    public UrlPattern[] Shapes()
    {
        var optional = CountOptional();
        if (optional == 0)
        {
            return [this];
        }

        var shapes = new UrlPattern[1 << optional];
        for (var omitted = 0; omitted < shapes.Length; omitted++)
        {
            var kept = new List<Segment>();
            var bit = optional;
            foreach (var segment in Segments)
            {
                if (!segment.IsOptional || (omitted & (1 << --bit)) == 0)
                {
                    kept.Add(segment);
                }
            }

            shapes[omitted] = new UrlPattern(kept.ToArray());
        }

        return shapes;
    }

    /// <summary>Equal, ignoring case, for shapes that match the same URLs.</summary>
    public string Key() => Parameters.Length + CountOptional() == 0 ? ToString() : Join(keys: true);

    public override string ToString() => text ??= Join(keys: false);

    private static int NextLetter(string name, int at)
    {
        while (at < name.Length && name[at] is '-' or '_' or ' ')
        {
            at++;
        }

        return at;
    }

    private static Segment ParseSegment(string text, Dictionary<string, ParameterConstraint>? matchers)
    {
        if (text[0] == '-')
        {
            return Segment.Literal(Uri.UnescapeDataString(text[1..]), optional: true);
        }

        var optional = text.StartsWith("[[", StringComparison.Ordinal);
        var catchAll = false;
        var parts = new List<SegmentPart>();
        var pieces = (optional ? text[1..^1] : text).Split('[', ']');
        for (var i = 0; i < pieces.Length; i++)
        {
            if (i % 2 == 1)
            {
                catchAll = pieces[i].StartsWith("...", StringComparison.Ordinal);
                var value = pieces[i][(catchAll ? 3 : 0)..].Split(['='], 2);
                var constraint = value.Length == 1 ? null : ParseConstraint(Uri.UnescapeDataString(value[1]), matchers);
                parts.Add(new SegmentPart(Uri.UnescapeDataString(value[0]), isParameter: true, constraint));
            }
            else if (pieces[i].Length > 0)
            {
                parts.Add(new SegmentPart(Uri.UnescapeDataString(pieces[i])));
            }
        }

        return new Segment([.. parts], optional, catchAll);
    }

    private static ParameterConstraint ParseConstraint(string name, Dictionary<string, ParameterConstraint>? matchers) =>
        matchers is not null && matchers.TryGetValue(name, out var matcher) ? matcher : ParameterConstraint.Parse(name);

    private string Join(bool keys)
    {
        var names = new string[Segments.Length];
        for (var i = 0; i < names.Length; i++)
        {
            names[i] = keys ? Segments[i].Key : Segments[i].ToString();
        }

        return "/" + string.Join("/", names);
    }

    private SegmentPart[] FindParameters()
    {
        List<SegmentPart>? found = null;
        foreach (var segment in Segments)
        {
            foreach (var part in segment.Parts)
            {
                if (part.IsParameter)
                {
                    (found ??= []).Add(part);
                }
            }
        }

        return found?.ToArray() ?? [];
    }
}
