namespace FileRouting.Tasks.Scanning.Matter;

/// <summary>
/// Reads the front matter that most pages have, one <c>key: value</c> or <c>key: [a, b]</c> to a line, and gives up on anything
/// else. Loading YamlDotNet takes longer than the rest of a run.
/// </summary>
internal static class SimpleYaml
{
    /// <summary>Null when the full parser must read it.</summary>
    public static YamlNode? Read(List<string> lines, int firstLine)
    {
        var map = new YamlNode(YamlKind.Map, "", firstLine);
        for (var i = 0; i < lines.Count; i++)
        {
            var line = lines[i].TrimEnd(' ');
            var colon = line.IndexOf(": ", StringComparison.Ordinal);
            if (line.Length == 0)
            {
                continue;
            }

            if (colon is <= 0 or > 100 || !IsKey(line, colon) || Value(line[(colon + 2)..].TrimStart(' '), firstLine + i) is not { } value)
            {
                return null;
            }

            value.Key = line[..colon];
            map.Items.Add(value);
        }

        return map;
    }

    private static bool IsKey(string line, int length)
    {
        for (var i = 0; i < length; i++)
        {
            if (!char.IsLetter(line[i]) && (i == 0 || !(char.IsDigit(line[i]) || line[i] is '_' or '-')))
            {
                return false;
            }
        }

        return true;
    }

    private static YamlNode? Value(string text, int line)
    {
        if (text[0] != '[' || text[text.Length - 1] != ']')
        {
            return Scalar(text, line, "");
        }

        var list = new YamlNode(YamlKind.List, "", line);
        foreach (var item in text[1..^1].Split(','))
        {
            if (item.Trim(' ') is not { Length: > 0 } trimmed || Scalar(trimmed, line, "[]{}:?") is not { } value)
            {
                return null;
            }

            list.Items.Add(value);
        }

        return list;
    }

    private static YamlNode? Scalar(string text, int line, string alsoSpecial)
    {
        var quote = text[0] is '"' or '\'' && text.Length > 1 && text[text.Length - 1] == text[0] ? text[0] : '\0';
        var inner = quote == '\0' ? text : text[1..^1];
        foreach (var c in inner)
        {
            if (c < ' ' || c is (>= '\u007F' and <= '\u009F') or '\u2028' or '\u2029' or >= '\uD800' || c == quote || (quote == '\0' ? c == '#' || alsoSpecial.IndexOf(c) >= 0 : c == '\\'))
            {
                return null;
            }
        }

        return quote != '\0' ? new YamlNode(YamlKind.Text, inner, line)
            : (char.IsLetterOrDigit(text[0]) || text[0] == '/') && text[text.Length - 1] != ':' && !text.Contains(": ") ? YamlNode.Plain(text, line)
            : null;
    }
}
