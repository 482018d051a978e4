using System.Globalization;

namespace FileRouting.Binding;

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
            IFormattable formattable when IsBuiltIn(value.GetType()) => formattable.ToString(null, Culture),
            _ => ParsableTypes.Format(value),
        };

    /// <summary>Whether a type can be one value of a URL.</summary>
    public static bool IsSimple(Type type) => IsBuiltIn(type) || ParsableTypes.Includes(Nullable.GetUnderlyingType(type) ?? type);

    /// <summary>Whether a type is an enum, or is in <see cref="UrlValueTypes"/>.</summary>
    public static bool IsBuiltIn(Type type) =>
        (Nullable.GetUnderlyingType(type) ?? type) is var plain && (plain.IsEnum || Readers.ContainsKey(plain));

    /// <summary>A type as a message spells it.</summary>
    public static string NameOf(Type type) => (Nullable.GetUnderlyingType(type) ?? type).Name;

    /// <summary>Whether a type is one value of a URL, or an array that a repeated query value fills.</summary>
    public static bool IsSimpleOrArray(Type type) => IsSimple(type.IsArray ? type.GetElementType()! : type);

    public static bool TryParse(string text, Type type, out object? value)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        value =
            Readers.TryGetValue(type, out var read) ? read(text)
            : type.IsEnum ? ReadEnum(text, type)
            : ParsableTypes.Parse(text, type, Culture);
        return value is not null;
    }

    private static object? ReadEnum(string text, Type type)
    {
        // Of two members that differ only in letter case, each must be read as itself.
        if (!Enum.TryParse(type, text, ignoreCase: false, out var member) && !Enum.TryParse(type, text, ignoreCase: true, out member))
        {
            return null;
        }

        var isOneMember = Enum.IsDefined(type, member) && !text.Contains(',');
        return isOneMember || type.IsDefined(typeof(FlagsAttribute), false) ? member : null;
    }
}
