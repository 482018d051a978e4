namespace FileRouting.Compiler.Diagnostics;

/// <summary>Measures typing mistakes.</summary>
internal static class Spelling
{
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
