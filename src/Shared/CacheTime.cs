using System.Globalization;

namespace FileRouting.Patterns;

/// <summary>Reads the value of <c>cache</c> in front matter.</summary>
internal static class CacheTime
{
    /// <summary>A store needs some limit, and every release has keys of its own.</summary>
    private static readonly TimeSpan Forever = TimeSpan.FromDays(365);

    /// <summary><c>forever</c>, or a number of seconds, or a number with s, m, h or d. Null for anything else.</summary>
    public static TimeSpan? Parse(string? text)
    {
        text = text?.Trim().ToLowerInvariant();
        if (text is null or "")
        {
            return null;
        }

        if (text == "forever")
        {
            return Forever;
        }

        var unit = text[text.Length - 1] switch
        {
            's' => 1,
            'm' => 60,
            'h' => 3600,
            'd' => 86_400,
            _ => 0,
        };
        var number = unit == 0 ? text : text[..^1].TrimEnd();
        return uint.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out var count) && count > 0
            ? TimeSpan.FromSeconds(Math.Min((double)count * Math.Max(unit, 1), Forever.TotalSeconds))
            : null;
    }
}
