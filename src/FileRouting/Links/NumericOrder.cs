namespace FileRouting.Links;

/// <summary>Orders names in any letter case, and the numbers in them by their value, so that <c>1.2</c> comes before <c>1.10</c> in every culture.</summary>
internal static class NumericOrder
{
    public static int Compare(string left, string right)
    {
        ReadOnlySpan<char> one = left,
            other = right;
        while (!one.IsEmpty && !other.IsEmpty)
        {
            var areNumbers = char.IsAsciiDigit(one[0]) && char.IsAsciiDigit(other[0]);
            var (length, otherLength) = areNumbers ? (CountDigits(one), CountDigits(other)) : (1, 1);
            var piece = areNumbers ? one[..length].TrimStart('0') : one[..1];
            var otherPiece = areNumbers ? other[..otherLength].TrimStart('0') : other[..1];
            var order =
                piece.Length != otherPiece.Length
                    ? piece.Length - otherPiece.Length
                    : piece.CompareTo(otherPiece, StringComparison.OrdinalIgnoreCase);
            if (order != 0)
            {
                return order;
            }

            one = one[length..];
            other = other[otherLength..];
        }

        return one.Length != other.Length ? one.Length - other.Length : string.Compare(left, right, StringComparison.OrdinalIgnoreCase);
    }

    private static int CountDigits(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length;
}
