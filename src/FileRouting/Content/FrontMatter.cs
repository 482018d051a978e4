using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace FileRouting;

/// <summary>
/// The front matter of a file. Keys match in any letter case. A value is a <see cref="string"/>, <see cref="bool"/>,
/// <see cref="int"/>, <see cref="long"/>, <see cref="double"/>, <see cref="DateTime"/>, list, nested <see cref="FrontMatter"/> or null.
/// </summary>
[SuppressMessage("Naming", "CA1710", Justification = "Front matter is the name that users know.")]
public sealed class FrontMatter : IReadOnlyDictionary<string, object?>
{
    internal static readonly FrontMatter Empty = new([], "The page");

    private readonly Dictionary<string, object?> values;

    // The dates that were written with an offset, which a DateTime cannot hold.
    private readonly Dictionary<string, WrittenDate>? dates;

    internal FrontMatter(Dictionary<string, object?> values, string file, Dictionary<string, WrittenDate>? dates = null)
    {
        this.values = values;
        this.dates = dates;
        File = file;
    }

    /// <summary>The <c>title</c>. A Markdown page without one has its first top-level heading.</summary>
    public string? Title => Get<string>("title");

    /// <summary>The <c>description</c>.</summary>
    public string? Description => Get<string>("description");

    /// <inheritdoc />
    public int Count => values.Count;

    /// <inheritdoc />
    public IEnumerable<string> Keys => values.Keys;

    /// <inheritdoc />
    public IEnumerable<object?> Values => values.Values;

    /// <summary>For messages.</summary>
    internal string File { get; }

    /// <summary>The value of a key, or null when there is none.</summary>
    public object? this[string key] => values.GetValueOrDefault(key);

    /// <summary>The value of a key as a <typeparamref name="T"/>, or the default when there is none or it does not convert.</summary>
    public T? Get<T>(string key)
    {
        var value = this[key];
        if (value is T exact)
        {
            return exact;
        }

        if (value is not null && typeof(T).IsAssignableFrom(typeof(string[])))
        {
            return (T)(object)Texts(value);
        }

        return Convert(value, typeof(T), DateAt(key)) is { } converted ? (T)converted : default;
    }

    /// <summary>
    /// Binds the keys to the constructor and the properties of a record. A name matches in any letter case, and with or without
    /// <c>_</c> and <c>-</c>. A member needs its key unless it is nullable, has a default or is a list.
    /// </summary>
    /// <exception cref="InvalidOperationException">A key is missing, or its value does not fit. The message names the file and the key.</exception>
    public T As<[DynamicallyAccessedMembers(RecordShape.Members)] T>() => (T)FrontMatterBinder.Bind(this, typeof(T));

    /// <inheritdoc />
    public bool ContainsKey(string key) => values.ContainsKey(key);

    /// <inheritdoc />
    public bool TryGetValue(string key, out object? value) => values.TryGetValue(key, out value);

    /// <inheritdoc />
    public IEnumerator<KeyValuePair<string, object?>> GetEnumerator() => values.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>A scalar as another type. Null when it does not convert.</summary>
    internal static object? Convert(object? value, Type type, WrittenDate? date)
    {
        if (Text(value) is not { } text)
        {
            return null;
        }

        if (!IsDateType(type))
        {
            return ValueText.TryParse(text, type, out var converted) ? converted : null;
        }

        return (date ?? WrittenDate.Read(text), Nullable.GetUnderlyingType(type) ?? type) switch
        {
            (null, _) => null,
            var (read, wanted) when wanted == typeof(DateTimeOffset) => read.Value,
            var (read, wanted) when wanted == typeof(DateOnly) => DateOnly.FromDateTime(read.Clock),
            var (read, _) => (object)read.Clock,
        };
    }

    internal static bool IsDateType(Type type) =>
        (Nullable.GetUnderlyingType(type) ?? type) is var plain
        && (plain == typeof(DateTime) || plain == typeof(DateTimeOffset) || plain == typeof(DateOnly));

    /// <summary>Null when the value is no date.</summary>
    internal WrittenDate? ReadDate(string key) => DateAt(key) ?? (Text(this[key]) is { } text ? WrittenDate.Read(text) : null);

    /// <summary>Null unless the value was written as a date with an offset.</summary>
    internal WrittenDate? DateAt(string key) => dates?.GetValueOrDefault(key);

    internal FrontMatter With(string key, object? value) =>
        new(new(values, StringComparer.OrdinalIgnoreCase) { [key] = value }, File, dates);

    /// <summary>These keys, and those of an original that they lack.</summary>
    internal FrontMatter Over(FrontMatter? original)
    {
        if (original is null)
        {
            return this;
        }

        var merged = new FrontMatter(
            new(values, StringComparer.OrdinalIgnoreCase),
            File,
            new(dates ?? [], StringComparer.OrdinalIgnoreCase)
        );
        foreach (var (key, value) in original.values)
        {
            if (merged.values.TryAdd(key, value) && original.DateAt(key) is { } date)
            {
                merged.dates![key] = date;
            }
        }

        return merged;
    }

    /// <summary>A scalar as text. Null for a list or a map.</summary>
    internal static string? Text(object? value) => value is IConvertible ? ValueText.Format(value) : null;

    /// <summary>A list, or one value, as texts.</summary>
    internal static string[] Texts(object? value) => [.. (value as IReadOnlyList<object?> ?? [value]).Select(Text).OfType<string>()];
}
