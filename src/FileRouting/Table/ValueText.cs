using System.Globalization;
using FileRouting.Patterns;

namespace FileRouting.Table;

/// <summary>Turns values into URL text and back, the same in every culture.</summary>
internal static class ValueText
{
    private static readonly CultureInfo Culture = CultureInfo.InvariantCulture;

    // Where two rows of the table have one type, the first is the one with no constraint on its text.
    private static readonly Dictionary<Type, Func<string, object?>> Readers = UrlValueTypes
        .All.DistinctBy(type => type.Type)
        .ToDictionary(type => type.Type!, type => type.Parse);

    public static string Format(object value) =>
        value switch
        {
            string text => text,
            bool flag => flag ? "true" : "false",
            DateTime { Kind: DateTimeKind.Unspecified, TimeOfDay.Ticks: 0 } date => date.ToString("yyyy-MM-dd", Culture),
            DateTime time => time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK", Culture),
            DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", Culture),
            IFormattable formattable => formattable.ToString(null, Culture),
            _ => value.ToString() ?? "",
        };

    /// <summary>Whether a type is one value of a URL, rather than a service.</summary>
    public static bool IsSimple(Type type) =>
        (Nullable.GetUnderlyingType(type) ?? type) is var plain && (plain.IsEnum || Readers.ContainsKey(plain));

    /// <summary>Whether a type is one value of a URL, or an array that a repeated query value fills.</summary>
    public static bool IsSimpleOrArray(Type type) => IsSimple(type.IsArray ? type.GetElementType()! : type);

    public static bool TryParse(string text, Type type, out object? value)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        value = Readers.TryGetValue(type, out var read) ? read(text) : ReadEnum(text, type);
        return value is not null;
    }

    private static object? ReadEnum(string text, Type type)
    {
        if (!type.IsEnum || !Enum.TryParse(type, text, ignoreCase: true, out var member))
        {
            return null;
        }

        return Enum.IsDefined(type, member) || type.IsDefined(typeof(FlagsAttribute), false) ? member : null;
    }
}
