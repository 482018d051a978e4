using System.Text.RegularExpressions;

namespace FileRouting.Patterns;

/// <summary>Reads the values of one dynamic segment out of decoded text.</summary>
internal static class SegmentMatcher
{
    // A complex segment can be split in very many ways. No real URL needs this many tries.
    private const int MaxTries = 10_000;

    /// <summary>Whether a URL with this text in the segment's place can match.</summary>
    public static bool Accepts(Segment segment, string text)
    {
        if (!CanBeLinked(segment, text))
        {
            return false;
        }

        return segment.Parts is [{ IsParameter: true } only] ? Fits(only, text) : TryMatch(segment, text, []);
    }

    /// <summary>Appends the values when the text fits, and leaves the list alone when it does not.</summary>
    public static bool TryMatch(Segment segment, string text, List<string> values)
    {
        var tries = MaxTries;
        return segment.IsFromTemplate
            ? MatchFromRight(segment.Parts, text, values)
            : MatchFromLeft(segment.Parts, 0, text, 0, values, ref tries);
    }

    /// <summary>Whether a piece of a path, between two slashes, can stand in a link.</summary>
    public static bool IsLinkable(Segment segment, string piece)
    {
        // As in ASP.NET Core, the catch-all of a route template takes a//b.
        var mayBeEmpty = segment is { IsFromTemplate: true, Kind: SegmentKind.CatchAll };
        return piece is not ("." or "..") && (piece.Length > 0 || mayBeEmpty);
    }

    /// <summary>A page may link to its own values. This also keeps <c>..%2F</c> from putting a step up into a catch-all.</summary>
    private static bool CanBeLinked(Segment segment, string text)
    {
        if (text.Contains('\0'))
        {
            return false;
        }

        if (segment.Kind != SegmentKind.CatchAll)
        {
            return IsLinkable(segment, text);
        }

        foreach (var piece in text.Split('/'))
        {
            if (!IsLinkable(segment, piece))
            {
                return false;
            }
        }

        return true;
    }

    private static bool Fits(SegmentPart part, string value)
    {
        try
        {
            return part.Constraint is null || part.Constraint.Read(value) is not null;
        }
        catch (RegexMatchTimeoutException)
        {
            return false;
        }
    }

    /// <summary>The rule of file names: an earlier value takes as little as it can.</summary>
    private static bool MatchFromLeft(SegmentPart[] parts, int index, string text, int start, List<string> values, ref int tries)
    {
        if (index == parts.Length)
        {
            return start == text.Length;
        }

        var part = parts[index];
        if (!part.IsParameter)
        {
            return string.Compare(text, start, part.Text, 0, part.Text.Length, StringComparison.OrdinalIgnoreCase) == 0
                && MatchFromLeft(parts, index + 1, text, start + part.Text.Length, values, ref tries);
        }

        // The value ends where the next literal occurs: at the first place from which the rest fits.
        for (var end = start + 1; end <= text.Length && tries-- > 0; end++)
        {
            end = index + 1 == parts.Length ? text.Length : text.IndexOf(parts[index + 1].Text, end, StringComparison.OrdinalIgnoreCase);
            if (end < 0)
            {
                return false;
            }

            var value = text[start..end];
            try
            {
                if (part.Constraint is not null && part.Constraint.Read(value) is null)
                {
                    continue;
                }
            }
            catch (RegexMatchTimeoutException)
            {
                // Each further split would be as slow.
                tries = 0;
                return false;
            }

            values.Add(value);
            if (MatchFromLeft(parts, index + 1, text, end, values, ref tries))
            {
                return true;
            }

            values.RemoveAt(values.Count - 1);
        }

        return false;
    }

    /// <summary>
    /// The rule of route templates: each literal is at its last occurrence, and no other split is tried.
    /// So <c>{name}.{ext}</c> reads <c>a.v2.pdf</c> as <c>a.v2</c> and <c>pdf</c>, and <c>p-{id}</c> refuses <c>p-app-3</c>.
    /// </summary>
    private static bool MatchFromRight(SegmentPart[] parts, string text, List<string> values)
    {
        var found = new List<string>();
        var rest = text;
        for (var i = parts.Length - 1; i >= 0; i--)
        {
            if (!parts[i].IsParameter)
            {
                if (!rest.EndsWith(parts[i].Text, StringComparison.OrdinalIgnoreCase))
                {
                    return false;
                }

                rest = rest[..^parts[i].Text.Length];
                continue;
            }

            var start = i == 0 ? 0 : EndOfLast(parts[i - 1].Text, rest);
            if (start < 0 || start == rest.Length || !Fits(parts[i], rest[start..]))
            {
                return false;
            }

            found.Insert(0, rest[start..]);
            rest = rest[..start];
        }

        if (rest.Length > 0)
        {
            return false;
        }

        values.AddRange(found);
        return true;
    }

    /// <summary>Where the last occurrence of a literal ends that leaves a character for the value after it, or -1.</summary>
    private static int EndOfLast(string literal, string text)
    {
        var at = text.Length == 0 ? -1 : text[..^1].LastIndexOf(literal, StringComparison.OrdinalIgnoreCase);
        return at < 0 ? -1 : at + literal.Length;
    }
}
