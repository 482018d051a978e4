using System.Text;

namespace FileRouting.Patterns;

/// <summary>The kinds of segment, in order of precedence.</summary>
internal enum SegmentKind
{
    Literal,
    Complex,
    Constrained,
    Parameter,
    CatchAll,
}

/// <summary>Literal text, or a route parameter.</summary>
internal sealed class SegmentPart(string text, bool isParameter = false, ParameterConstraint? constraint = null, string? defaultText = null)
{
    public readonly string Text = text;
    public readonly bool IsParameter = isParameter;
    public readonly ParameterConstraint? Constraint = constraint;

    /// <summary>What a route template gives an absent value, as in <c>{page=1}</c>.</summary>
    public readonly string? Default = defaultText;
}

/// <summary>What lies between two slashes of a URL pattern.</summary>
internal sealed class Segment
{
    public readonly SegmentPart[] Parts;
    public readonly SegmentKind Kind;
    public readonly bool IsOptional;

    /// <summary>Whether it comes from a route template, and so matches by ASP.NET Core's rules and not by those of a file name.</summary>
    public readonly bool IsFromTemplate;

    /// <summary>Whether its value is in the host of a URL, and not in its path.</summary>
    public readonly bool IsSubdomain;

    /// <summary>Equal, ignoring case, for segments that match the same text.</summary>
    public readonly string Key;

    private string? text;

    public Segment(SegmentPart[] parts, bool optional = false, bool catchAll = false, bool fromTemplate = false, bool isSubdomain = false)
    {
        (IsFromTemplate, IsSubdomain) = (fromTemplate, isSubdomain);
        Parts = parts;
        IsOptional = optional;
        Kind = catchAll ? SegmentKind.CatchAll : KindOf(parts);
        Key = isSubdomain ? "." : "";
        foreach (var part in parts)
        {
            Key += part.IsParameter ? Opening + part.Constraint?.Key + "]" : Escape(part.Text);
        }
    }

    private string Opening => Kind == SegmentKind.CatchAll ? "[..." : "[";

    public static Segment Literal(string text, bool optional = false) => new([new SegmentPart(text)], optional);

    /// <summary>Hides the characters that mean something in a pattern or a folder key.</summary>
    public static string Escape(string text)
    {
        StringBuilder? escaped = null;
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (c is '%' or '[' or ']' or '/' or '!' || (i == 0 && c is '-' or '('))
            {
                (escaped ??= new StringBuilder(text, 0, i, text.Length + 8)).Append(Uri.HexEscape(c));
            }
            else
            {
                escaped?.Append(c);
            }
        }

        return escaped?.ToString() ?? text;
    }

    /// <summary>Negative when <paramref name="left"/> is tried first.</summary>
    public static int Compare(Segment left, Segment right)
    {
        var order = left.Kind - right.Kind;
        if (order == 0)
        {
            order = right.LiteralLength() - left.LiteralLength();
        }

        for (var i = 0; order == 0 && i < left.Parts.Length && i < right.Parts.Length; i++)
        {
            order = Rank(left.Parts[i]) - Rank(right.Parts[i]);
        }

        return order != 0 ? order : string.Compare(left.Key, right.Key, StringComparison.OrdinalIgnoreCase);

        static int Rank(SegmentPart part) => !part.IsParameter ? -1 : part.Constraint?.Rank ?? 100;
    }

    /// <summary>The segment as <see cref="UrlPattern.Parse"/> reads it.</summary>
    public override string ToString() => text ??= Write();

    private static SegmentKind KindOf(SegmentPart[] parts) =>
        parts switch
        {
            [{ IsParameter: false }] => SegmentKind.Literal,
            [{ Constraint: null }] => SegmentKind.Parameter,
            [_] => SegmentKind.Constrained,
            _ => SegmentKind.Complex,
        };

    private string Write()
    {
        var written = "";
        foreach (var part in Parts)
        {
            written += part.IsParameter ? WriteParameter(part) : Escape(part.Text);
        }

        if (!IsOptional)
        {
            return written;
        }

        return Kind == SegmentKind.Literal ? "-" + written : "[" + written + "]";
    }

    private string WriteParameter(SegmentPart part)
    {
        var constraint = part.Constraint is null ? "" : "=" + Escape(part.Constraint.Name);
        return Opening + Escape(part.Text) + constraint + "]";
    }

    private int LiteralLength() => Parts.Sum(part => part.IsParameter ? 0 : part.Text.Length);
}
