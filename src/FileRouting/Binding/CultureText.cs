using System.Globalization;

namespace FileRouting.Binding;

/// <summary>
/// Reads a value that may have been typed, or that Razor has written into a GET form, in a culture. Text in the form that
/// <see cref="ValueText.Format"/> and an <c>&lt;input&gt;</c> of a number or a date write means the same in every culture.
/// </summary>
internal static class CultureText
{
    /// <summary>Null when the text is no value of the type.</summary>
    public static object? Read(string text, Type type, CultureInfo culture)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (IsNumber(type))
        {
            return (IsPlainNumber(text.Trim()) ? text : ToPlainNumber(text.Trim(), culture.NumberFormat)) is { } plain
                ? ReadInvariant(plain, type)
                : null;
        }

        if (!ValueText.IsBuiltIn(type))
        {
            return ReadOwnType(text, type, culture);
        }

        var isDateOrTime =
            type == typeof(DateTime) || type == typeof(DateTimeOffset) || type == typeof(DateOnly) || type == typeof(TimeOnly);
        return isDateOrTime && !IsIsoDateOrTime(text.Trim()) ? ReadDateOrTime(text, type, culture) : ReadInvariant(text, type);
    }

    public static bool IsNumber(Type type) => !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;

    private static object? ReadInvariant(string text, Type type) => ValueText.TryParse(text, type, out var value) ? value : null;

    private static bool IsPlainNumber(string text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    /// <summary>It starts as <c>2026-03-04</c> does, or is a time such as <c>14:30</c>.</summary>
    private static bool IsIsoDateOrTime(string text) =>
        (text.Length > 4 && text[4] == '-' && text[..4].All(char.IsAsciiDigit))
        || (text.Contains(':') && text.All(c => char.IsAsciiDigit(c) || c is ':' or '.'));

    /// <summary>
    /// The number without its group separators, and with a point. Null when a separator is out of place, since .NET would skip it
    /// and read <c>1,5</c> as 15.
    /// </summary>
    private static string? ToPlainNumber(string text, NumberFormatInfo format)
    {
        var sign = new[] { format.NegativeSign, "-" }.FirstOrDefault(mark => text.StartsWith(mark, StringComparison.Ordinal));
        var parts = text[(sign?.Length ?? 0)..].Split(format.NumberDecimalSeparator);

        // People type an ordinary space where French has a narrow one.
        string[] separators = string.IsNullOrWhiteSpace(format.NumberGroupSeparator)
            ? [" ", "\u00A0", "\u202F"]
            : [format.NumberGroupSeparator];
        var groups = parts[0].Split(separators, StringSplitOptions.None);
        if (
            parts.Length > 2
            || Array.Exists(parts, part => part.Contains('.') && !separators.Contains("."))
            || !AreInPlace(groups, format.NumberGroupSizes)
        )
        {
            return null;
        }

        var plain = (sign is null ? "" : "-") + string.Concat(groups) + (parts.Length == 2 ? "." + parts[1] : "");
        return IsPlainNumber(plain) ? plain : null;
    }

    /// <summary>The sizes go from right to left, and the last one repeats, as in India's 12,34,567.</summary>
    private static bool AreInPlace(string[] groups, int[] sizes)
    {
        if (groups.Length == 1)
        {
            return true;
        }

        var lengths = groups
            .Reverse()
            .Select((group, i) => (group.Length, Wanted: sizes is [] ? 0 : sizes[Math.Min(i, sizes.Length - 1)]))
            .ToList();
        return groups[0] is [>= '1' and <= '9', ..]
            && lengths[^1].Length <= lengths[^1].Wanted
            && lengths[..^1].TrueForAll(group => group.Length == group.Wanted);
    }

    private static object? ReadDateOrTime(string text, Type type, CultureInfo culture)
    {
        if (type == typeof(DateOnly))
        {
            return DateOnly.TryParse(text, culture, out var day) ? day : null;
        }

        if (type == typeof(TimeOnly))
        {
            return TimeOnly.TryParse(text, culture, out var time) ? time : null;
        }

        if (type == typeof(DateTime))
        {
            return DateTime.TryParse(text, culture, DateTimeStyles.AdjustToUniversal, out var clock) ? clock : null;
        }

        return DateTimeOffset.TryParse(text, culture, DateTimeStyles.AssumeUniversal, out var moment) ? moment : null;
    }

    /// <summary>The app's own type is asked for its invariant reading first, which counts if a link would have written that text.</summary>
    private static object? ReadOwnType(string text, Type type, CultureInfo culture)
    {
        var invariant = ReadInvariant(text, type);
        var isAsLinksWrite = invariant is not null && (IsPlainNumber(text) || ValueText.Format(invariant) == text);
        return isAsLinksWrite ? invariant : ParsableTypes.Parse(text, type, culture) ?? invariant;
    }
}
