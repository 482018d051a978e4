namespace FileRouting.Compiler.Diagnostics;

/// <summary>Measures typing mistakes.</summary>
internal static class Spelling
{
    /// <summary>The candidate that a text in lower case is most likely a typo of, if any is close. A tie goes to the first in ordinal order.</summary>
    public static string? Nearest(string text, IEnumerable<string> candidates)
    {
        string? best = null;
        var least = Math.Max(2, text.Length / 3) + 1;
        foreach (var candidate in candidates)
        {
            var distance = Distance(text, candidate.ToLowerInvariant(), least);
            if (distance < least || (distance == least && best is not null && string.CompareOrdinal(candidate, best) < 0))
            {
                (best, least) = (candidate, distance);
            }
        }

        return best;
    }

    /// <summary>How many letters are added, dropped, changed or swapped. Anything over <paramref name="max"/> may be inexact.</summary>
    public static int Distance(string left, string right, int max)
    {
        if (Math.Abs(left.Length - right.Length) > max)
        {
            return max + 1;
        }

        int[] older = new int[right.Length + 1],
            last = new int[right.Length + 1],
            row = new int[right.Length + 1];
        for (var i = 0; i <= left.Length; i++)
        {
            (older, last, row) = (last, row, older);
            row[0] = i;
            for (var j = 1; j <= right.Length; j++)
            {
                if (i == 0)
                {
                    row[j] = j;
                    continue;
                }

                var addedOrDropped = Math.Min(last[j], row[j - 1]) + 1;
                var keptOrChanged = last[j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
                row[j] = Math.Min(addedOrDropped, keptOrChanged);
                var isSwap = i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1];
                if (isSwap)
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }
        }

        return row[right.Length];
    }
}
