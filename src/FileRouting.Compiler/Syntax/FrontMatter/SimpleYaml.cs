namespace FileRouting.Compiler.Syntax;

/// <summary>
/// Reads the front matter that most pages have, one <c>key: value</c> or <c>key: [a, b]</c> to a line, and gives up on anything
/// else. Loading YamlDotNet takes longer than the rest of a run.
/// </summary>
internal static class SimpleYaml
{
    private const int MaxKeyLength = 100;

    /// <summary>Null when the full parser must read it.</summary>
    public static YamlNode? Read(List<string> lines, int firstLine)
    {
        var items = new List<YamlNode>();
        for (var i = 0; i < lines.Count; i++)
        {
            var line = lines[i].TrimEnd(' ');
            if (line.Length == 0)
            {
                continue;
            }

            var colon = line.IndexOf(": ", StringComparison.Ordinal);
            if (colon is <= 0 or > MaxKeyLength || !IsKey(line, colon) || ReadValue(line[(colon + 2)..].TrimStart(' ')) is not { } value)
            {
                return null;
            }

            items.Add(value with { Key = line[..colon], Line = firstLine + i, Column = 1 });
        }

        return YamlNode.EmptyMap with
        {
            Items = items,
        };
    }

    private static bool IsKey(string line, int length)
    {
        for (var i = 1; i < length; i++)
        {
            if (!char.IsLetterOrDigit(line[i]) && line[i] is not ('_' or '-'))
            {
                return false;
            }
        }

        return char.IsLetter(line[0]);
    }

    private static YamlNode? ReadValue(string text)
    {
        if (text is not ['[', .., ']'])
        {
            return ReadScalar(text, specialMarks: "#");
        }

        var items = new List<YamlNode>();
        foreach (var item in text[1..^1].Split(','))
        {
            if (ReadScalar(item.Trim(' '), specialMarks: "#[]{}:?") is not { } value)
            {
                return null;
            }

            items.Add(value);
        }

        return new YamlNode(YamlKind.List, "") { Items = items };
    }

    /// <summary>Takes the marks that YAML would give a meaning to, in text without quotes.</summary>
    private static YamlNode? ReadScalar(string text, string specialMarks)
    {
        if (text is ['"', .., '"'] or ['\'', .., '\''])
        {
            var inner = text[1..^1];
            return IsPlainText(inner, text[0] + "\\") ? new YamlNode(YamlKind.Text, inner) : null;
        }

        var startsPlainly = text is [var first, ..] && (char.IsLetterOrDigit(first) || first == '/');
        var mayBeMap = text is [.., ':'] || text.Contains(": ");
        return startsPlainly && !mayBeMap && IsPlainText(text, specialMarks) ? YamlNode.Plain(text) : null;
    }

    private static bool IsPlainText(string text, string specialMarks)
    {
        foreach (var c in text)
        {
            var isUnusual = c is < ' ' or (>= '\u007F' and <= '\u009F') or '\u2028' or '\u2029' or >= '\uD800';
            if (isUnusual || specialMarks.IndexOf(c) >= 0)
            {
                return false;
            }
        }

        return true;
    }
}
