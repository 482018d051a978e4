using System.Globalization;

namespace FileRouting.Compiler.Syntax;

internal enum YamlKind
{
    Null,
    Text,
    Flag,
    Number,
    Date,
    List,
    Map,
}

/// <summary>A value of front matter. One that is in a map carries its key.</summary>
/// <param name="Kind">Its type.</param>
/// <param name="Text">A scalar as it was written.</param>
internal sealed record YamlNode(YamlKind Kind, string Text)
{
    public static readonly YamlNode EmptyMap = new(YamlKind.Map, "");

    public string Key { get; init; } = "";

    /// <summary>The key of another tool that it was written with, such as <c>permalink</c>. Null when that is <see cref="Key"/>.</summary>
    public string? WrittenKey { get; init; }

    /// <summary>Where its key stands in the file.</summary>
    public int Line { get; init; }

    public int Column { get; init; }

    public IReadOnlyList<YamlNode> Items { get; init; } = [];

    public bool IsCollection => Kind is YamlKind.List or YamlKind.Map;

    public bool IsScalar => Kind != YamlKind.Null && !IsCollection;

    /// <summary>A scalar without quotes, typed by the core schema of YAML 1.2, and with dates.</summary>
    public static YamlNode Plain(string text) => new(KindOfPlain(text), text);

    /// <summary>The number as JSON spells it.</summary>
    public static string? NumberOf(string text)
    {
        var culture = CultureInfo.InvariantCulture;
        if (long.TryParse(text, NumberStyles.AllowLeadingSign, culture, out var whole))
        {
            return whole.ToString(culture);
        }

        const NumberStyles AnyNumber = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return decimal.TryParse(text, AnyNumber, culture, out var number) ? number.ToString(culture) : null;
    }

    /// <summary>The date in ISO 8601, with the offset that it was written with.</summary>
    public static string? DateOf(string text)
    {
        var startsWithYear = text.Length >= 8 && text[4] == '-' && char.IsDigit(text[0]) && text.IndexOf('-', 5) > 0;
        if (!startsWithYear || WrittenDate.Read(text) is not { } date)
        {
            return null;
        }

        var format = text.Length <= 10 ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss.FFFFFFFK";
        IFormattable value = date.Value.Offset == TimeSpan.Zero ? date.Clock : (IFormattable)date.Value;
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    public SourceLocation LocationIn(string file) => new(file, Line, Column);

    /// <summary>The last value of a key, in any letter case.</summary>
    public YamlNode? Find(string key)
    {
        for (var i = Items.Count - 1; i >= 0; i--)
        {
            if (Items[i].Key.Equals(key, StringComparison.OrdinalIgnoreCase))
            {
                return Items[i];
            }
        }

        return null;
    }

    /// <summary>About how many characters it takes as JSON.</summary>
    public int Size()
    {
        var size = Key.Length + Text.Length + 6;
        for (var i = 0; i < Items.Count; i++)
        {
            size += Items[i].Size();
        }

        return size;
    }

    private static YamlKind KindOfPlain(string text) =>
        text switch
        {
            "" or "~" or "null" or "Null" or "NULL" => YamlKind.Null,
            "true" or "True" or "TRUE" or "false" or "False" or "FALSE" => YamlKind.Flag,
            [not ((>= '0' and <= '9') or '-' or '+' or '.'), ..] => YamlKind.Text,
            _ when NumberOf(text) is not null => YamlKind.Number,
            _ when DateOf(text) is not null => YamlKind.Date,
            _ => YamlKind.Text,
        };
}
