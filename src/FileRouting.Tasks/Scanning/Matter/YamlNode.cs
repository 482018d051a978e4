using System.Globalization;

namespace FileRouting.Tasks.Scanning.Matter;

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
internal sealed class YamlNode(YamlKind kind, string text, int line)
{
    private static readonly List<YamlNode> None = [];

    public readonly YamlKind Kind = kind;

    /// <summary>A scalar as it was written.</summary>
    public readonly string Text = text;
    public readonly int Line = line;

    public List<YamlNode> Items = kind >= YamlKind.List ? [] : None;
    public string Key = "";

    public bool IsScalar => Kind is > YamlKind.Null and < YamlKind.List;

    /// <summary>A scalar without quotes, typed by the core schema of YAML 1.2, and with dates.</summary>
    public static YamlNode Plain(string text, int line) => new(
        text switch
        {
            "" or "~" or "null" or "Null" or "NULL" => YamlKind.Null,
            "true" or "True" or "TRUE" or "false" or "False" or "FALSE" => YamlKind.Flag,
            _ when text[0] is not ((>= '0' and <= '9') or '-' or '+' or '.') => YamlKind.Text,
            _ => NumberOf(text) is not null ? YamlKind.Number : DateOf(text) is not null ? YamlKind.Date : YamlKind.Text,
        },
        text,
        line);

    /// <summary>The number as JSON spells it.</summary>
    public static string? NumberOf(string text) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole) ? whole.ToString(CultureInfo.InvariantCulture)
        : decimal.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out var number)
            ? number.ToString(CultureInfo.InvariantCulture)
        : null;

    /// <summary>The date in ISO 8601, in UTC when it has an offset, and so the same on every machine.</summary>
    public static string? DateOf(string text) =>
        text.Length >= 8 && text[4] == '-' && char.IsDigit(text[0]) && text.IndexOf('-', 5) > 0
        && DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var date)
            ? date.ToString(text.Length <= 10 ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture)
            : null;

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
        foreach (var item in Items)
        {
            size += item.Size();
        }

        return size;
    }

    public YamlNode Named(string key, int line) => new(Kind, Text, line) { Key = key, Items = Items };
}
