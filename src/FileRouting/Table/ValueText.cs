using System.Globalization;

namespace FileRouting.Table;

/// <summary>Turns values into URL text and back, the same in every culture.</summary>
internal static class ValueText
{
    private static readonly CultureInfo Culture = CultureInfo.InvariantCulture;

    // The types that Blazor can supply from a query, read as it reads them, and a few more.
    private static readonly Dictionary<Type, Func<string, object?>> Readers = new()
    {
        [typeof(string)] = text => text,
        [typeof(bool)] = text => bool.TryParse(text, out var value) ? value : null,
        [typeof(int)] = Read<int>,
        [typeof(long)] = Read<long>,
        [typeof(short)] = Read<short>,
        [typeof(byte)] = Read<byte>,
        [typeof(uint)] = Read<uint>,
        [typeof(ulong)] = Read<ulong>,
        [typeof(char)] = Read<char>,
        [typeof(decimal)] = Read<decimal>,
        [typeof(double)] = Read<double>,
        [typeof(float)] = Read<float>,
        [typeof(Guid)] = Read<Guid>,
        [typeof(DateTime)] = text => DateTime.TryParse(text, Culture, DateTimeStyles.AdjustToUniversal, out var value) ? value : null,
        [typeof(DateTimeOffset)] = text => DateTimeOffset.TryParse(text, Culture, DateTimeStyles.AssumeUniversal, out var value) ? value : null,
        [typeof(DateOnly)] = Read<DateOnly>,
        [typeof(TimeOnly)] = Read<TimeOnly>,
        [typeof(TimeSpan)] = Read<TimeSpan>,
    };

    public static string Format(object value) => value switch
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
    public static bool IsSimple(Type type) => (Nullable.GetUnderlyingType(type) ?? type) is var plain && (plain.IsEnum || Readers.ContainsKey(plain));

    public static bool TryParse(string text, Type type, out object? value)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        value = Readers.TryGetValue(type, out var read) ? read(text)
            : type.IsEnum && Enum.TryParse(type, text, ignoreCase: true, out var member) && (Enum.IsDefined(type, member) || type.IsDefined(typeof(FlagsAttribute), false)) ? member
            : null;
        return value is not null;
    }

    private static object? Read<T>(string text)
        where T : IParsable<T> => T.TryParse(text, Culture, out var value) ? value : null;
}
