namespace FileRouting.Compiler.Content.Highlighting;

/// <summary>Reads what follows the backticks of a code block, where each tool has its own way to add titles and line numbers.</summary>
internal static class FenceInfo
{
    /// <summary>The language as it is written, or nothing. It has no character that HTML would need escaped.</summary>
    public static string LanguageName(string info)
    {
        info = info.Trim();
        if (!info.StartsWith("{", StringComparison.Ordinal))
        {
            return LeadingName(info.TrimStart('.'));
        }

        // Pandoc and MkDocs take the first class of { #id .yaml title="a .b" }.
        var unquoted = string.Join(" ", info.Split('"').Where((_, index) => index % 2 == 0));
        var words = unquoted.Split([' ', '\t', '{', '}'], StringSplitOptions.RemoveEmptyEntries);
        if (Array.Find(words, word => word[0] == '.') is { } firstClass)
        {
            return LeadingName(firstClass[1..]);
        }

        // MyST writes {code-block} python, and Quarto writes {python}.
        return words switch
        {
            ["code" or "code-block" or "code-cell" or "sourcecode", var language, ..] => LeadingName(language),
            [var first, ..] when char.IsLetter(first[0]) => LeadingName(first),
            _ => "",
        };
    }

    /// <summary>The value of <c>title="…"</c>, which may also have single quotes or none. Null when there is none.</summary>
    public static string? Title(string info)
    {
        const string Option = "title=";
        var at = (" " + info.Replace('{', ' ').Replace(',', ' ')).IndexOf(" " + Option, StringComparison.Ordinal);
        var value = at < 0 ? "" : info[(at + Option.Length)..];
        var title = value is ['"' or '\'', ..] ? value[1..].Split(value[0])[0] : value.Split(' ', ',', '}')[0];
        return title.Length > 0 ? title : null;
    }

    /// <summary>The name that starts <c>js{4}</c> or <c>rust,ignore</c>. An option alone, as in <c>title="a"</c>, is no name.</summary>
    private static string LeadingName(string text)
    {
        var name = new string([.. text.TakeWhile(c => char.IsLetterOrDigit(c) || c is '#' or '+' or '-')]);
        var afterWord = text[name.Length..].SkipWhile(c => char.IsLetterOrDigit(c) || c == '_');
        var isOption = afterWord.FirstOrDefault() == '=' && CodeLanguages.Find(name) is null;
        return isOption ? "" : name;
    }
}
