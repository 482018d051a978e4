using System.Collections;
using System.Diagnostics.CodeAnalysis;
using FileRouting.Table;

namespace FileRouting;

/// <summary>
/// The front matter of a file. Keys match in any letter case. A value is a <see cref="string"/>, <see cref="bool"/>,
/// <see cref="int"/>, <see cref="long"/>, <see cref="double"/>, <see cref="DateTime"/>, list, nested <see cref="FrontMatter"/> or null.
/// </summary>
[SuppressMessage("Naming", "CA1710", Justification = "Front matter is the name that users know.")]
public sealed class FrontMatter : IReadOnlyDictionary<string, object?>
{
    internal static readonly FrontMatter Empty = new([]);

    private readonly Dictionary<string, object?> values;

    internal FrontMatter(Dictionary<string, object?> values) => this.values = values;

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

        return Text(value) is { } text && ValueText.TryParse(text, typeof(T), out var converted) ? (T?)converted : default;
    }

    /// <inheritdoc />
    public bool ContainsKey(string key) => values.ContainsKey(key);

    /// <inheritdoc />
    public bool TryGetValue(string key, out object? value) => values.TryGetValue(key, out value);

    /// <inheritdoc />
    public IEnumerator<KeyValuePair<string, object?>> GetEnumerator() => values.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>A scalar as text. Null for a list or a map.</summary>
    internal static string? Text(object? value) => value is IConvertible ? ValueText.Format(value) : null;

    /// <summary>A list, or one value, as texts.</summary>
    internal static string[] Texts(object? value) => [.. (value as IReadOnlyList<object?> ?? [value]).Select(Text).OfType<string>()];
}
