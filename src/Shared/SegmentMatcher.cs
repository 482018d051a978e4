using System.Text.RegularExpressions;

namespace FileRouting.Patterns;

/// <summary>Reads the values of one dynamic segment out of decoded text.</summary>
internal static class SegmentMatcher
{
    // A mixed segment can be split in very many ways. No honest URL needs this many tries.
    private const int MostTries = 10_000;

    /// <summary>Appends the values when the text fits, and leaves the list alone when it does not.</summary>
    public static bool TryMatch(Segment segment, string text, List<string> values)
    {
        var count = values.Count;
        var tries = MostTries;
        try
        {
            return Match(segment.Parts, 0, text, 0, values, ref tries);
        }
        catch (RegexMatchTimeoutException)
        {
            values.RemoveRange(count, values.Count - count);
            return false;
        }
    }

    private static bool Match(Part[] parts, int index, string text, int start, List<string> values, ref int tries)
    {
        if (index == parts.Length)
        {
            return start == text.Length;
        }

        var part = parts[index];
        if (!part.IsValue)
        {
            return string.Compare(text, start, part.Text, 0, part.Text.Length, StringComparison.OrdinalIgnoreCase) == 0
                && Match(parts, index + 1, text, start + part.Text.Length, values, ref tries);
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
            if (part.Rule is null || part.Rule.Read(value) is not null)
            {
                values.Add(value);
                if (Match(parts, index + 1, text, end, values, ref tries))
                {
                    return true;
                }

                values.RemoveAt(values.Count - 1);
            }
        }

        return false;
    }
}
