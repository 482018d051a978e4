using System.Globalization;

namespace FileRouting.Compiler.Docs;

/// <summary>Reads the number of <c>01-intro</c>, or the date of <c>2024-01-02-hello</c>.</summary>
internal static class NamePrefixes
{
    private static readonly CultureInfo Culture = CultureInfo.InvariantCulture;

    /// <summary>Null for a name that has neither.</summary>
    public static NamePrefix? Read(string name) => name is [>= '0' and <= '9', ..] ? ReadDate(name) ?? ReadNumber(name) : null;

    private static NamePrefix? ReadDate(string name)
    {
        if (name.Split(['-'], 4) is not [{ Length: 4 } year, var month, var day, [var first, ..] rest] || !char.IsLetterOrDigit(first))
        {
            return null;
        }

        var isDate = DateTime.TryParseExact($"{year}-{month}-{day}", "yyyy-M-d", Culture, DateTimeStyles.None, out var date);
        return isDate ? new NamePrefix(rest, null, date.ToString("yyyy-MM-dd", Culture)) : null;
    }

    /// <summary>A letter must follow, so that <c>1.2-notes</c> and <c>2024-01</c> stay as they are.</summary>
    private static NamePrefix? ReadNumber(string name)
    {
        var digits = name.TakeWhile(c => c is >= '0' and <= '9').Count();
        var rest = name[digits..].TrimStart('-', '_', '.', ' ');
        var hasSeparator = name[digits..^rest.Length].Trim().Length > 0;
        if (!hasSeparator || rest is not [var first, ..] || !char.IsLetter(first))
        {
            return null;
        }

        return int.TryParse(name[..digits], NumberStyles.None, Culture, out var order) ? new NamePrefix(rest, order, null) : null;
    }
}
