using System.Globalization;

namespace FileRouting.Patterns;

/// <summary>A date of front matter. It keeps the day and the time that were written, so it is the same on every machine.</summary>
/// <param name="Value">With an offset of zero when none was written.</param>
/// <param name="HasOffset">Whether it was written with an offset or a Z.</param>
/// <param name="IsAmbiguous">Whether it has a second reading, as <c>05.03.2024</c> has. The value then has the month first.</param>
internal sealed record WrittenDate(DateTimeOffset Value, bool HasOffset, bool IsAmbiguous)
{
    private static readonly char[] Separators = ['.', '/', '-'];

    public DateTime Clock => HasOffset && Value.Offset == TimeSpan.Zero ? Value.UtcDateTime : Value.DateTime;

    /// <summary>Null for text that is no date.</summary>
    public static WrittenDate? Read(string text)
    {
        text = text.Trim();
        var dateLength = text.IndexOf(' ') is >= 0 and var space ? space : text.Length;
        if (text[..dateLength].Split(Separators) is not [{ Length: 1 or 2 } first, { Length: 1 or 2 } second, { Length: 2 or 4 } year])
        {
            return Parse(text);
        }

        var monthFirst = Parse($"{first}/{second}/{year}{text[dateLength..]}");
        var dayFirst = Parse($"{second}/{first}/{year}{text[dateLength..]}");

        // With two digits for the year, the year may also be first.
        var isAmbiguous = year.Length == 2 || (monthFirst is not null && dayFirst is not null && monthFirst != dayFirst);
        return (monthFirst ?? dayFirst) is { } date ? date with { IsAmbiguous = isAmbiguous } : null;
    }

    private static WrittenDate? Parse(string text)
    {
        var culture = CultureInfo.InvariantCulture;
        if (
            !DateTimeOffset.TryParse(text, culture, DateTimeStyles.AssumeUniversal, out var value)
            || !DateTime.TryParse(text, culture, DateTimeStyles.AdjustToUniversal, out var adjusted)
        )
        {
            return null;
        }

        return new WrittenDate(value, HasOffset: adjusted.Kind == DateTimeKind.Utc, IsAmbiguous: false);
    }
}
