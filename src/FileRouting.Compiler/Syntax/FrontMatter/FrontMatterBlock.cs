namespace FileRouting.Compiler.Syntax;

/// <summary>Finds the YAML between two <c>---</c> lines, or the TOML between two <c>+++</c> lines, at the top of a text, and reads it.</summary>
internal static class FrontMatterBlock
{
    /// <summary>Null when there is no front matter, or when it is broken.</summary>
    /// <param name="text">A content file, or a Razor comment.</param>
    /// <param name="origin">Where the text starts in its file.</param>
    /// <param name="diagnostics">Where a broken block is reported.</param>
    /// <param name="bodyStart">The offset after the block.</param>
    public static YamlNode? Read(string text, SourceLocation origin, DiagnosticBag diagnostics, out int bodyStart)
    {
        bodyStart = 0;
        int at = 0,
            lineStart = 0;
        string? line;
        while ((line = NextLine(text, ref at)) is not null && line.Trim().Length == 0)
        {
            lineStart = at;
        }

        if (line?.Trim() is not (("---" or "+++") and var mark))
        {
            return null;
        }

        var opening = origin.After(text, text.IndexOf(mark[0], lineStart));
        var lines = new List<string>();
        var (start, fence, isToml) = (at, line.TrimEnd(), mark == "+++");
        while ((line = NextLine(text, ref at)) is not null && line.TrimEnd() != fence && !Closes(line.TrimEnd(), isToml))
        {
            lines.Add(line);
        }

        NoBreakSpaces.Replace(lines, isToml ? '=' : ':');
        if (!(isToml ? LooksLikeToml(lines, closed: line is not null) : LooksLikeYaml(lines, closed: line is not null)))
        {
            return null;
        }

        if (line is null)
        {
            diagnostics.UnclosedFrontMatter(opening, mark);
            return null;
        }

        bodyStart = at;
        if (at - start > Limits.FrontMatterChars.Max)
        {
            diagnostics.PastLimit(opening, Limits.FrontMatterChars);
            return null;
        }

        if (isToml)
        {
            return TomlFrontMatter.Read(string.Join("\n", lines) + "\n", opening.Line, origin.File, diagnostics);
        }

        // A value takes two characters at least, so only a long block needs its values counted.
        var isShort = at - start < 2 * Limits.ExpandedValues.Max;
        var simple = isShort ? SimpleYaml.Read(lines, opening.Line + 1) : null;
        return simple ?? FullYaml.Read(string.Join("\n", lines) + "\n", opening.Line, origin.File, diagnostics);
    }

    private static bool Closes(string line, bool isToml) => isToml ? line == "+++" : line is "---" or "...";

    /// <summary>A key with a colon counts too, since whoever wrote it meant front matter and must be told that it is not TOML.</summary>
    private static bool LooksLikeToml(List<string> lines, bool closed)
    {
        var written = lines.FindAll(line => line.TrimStart() is [not '#', ..]);
        return closed ? written.Count == 0 || written.Exists(IsToml) : written is [var first, ..] && IsToml(first);

        static bool IsToml(string line) => line.Contains('=') || line.TrimStart()[0] == '[' || HasKey(line);
    }

    private static string? NextLine(string text, ref int at)
    {
        if (at >= text.Length)
        {
            return null;
        }

        var end = text.IndexOf('\n', at) is >= 0 and var found ? found : text.Length;
        var line = text[at..end];
        at = Math.Min(end + 1, text.Length);
        return line;
    }

    /// <summary>A page may also start with a rule, and have another further down.</summary>
    private static bool LooksLikeYaml(List<string> lines, bool closed)
    {
        var startsBlank = lines.Count > 0 && lines[0].Trim().Length == 0;
        var first = lines.Find(line => line.TrimStart() is [not '#', ..]);
        if (first is null)
        {
            // There are only blank lines and comments. After a blank line, a comment is more likely a heading.
            return closed && (!startsBlank || lines.TrueForAll(line => line.Trim().Length == 0));
        }

        if (!closed)
        {
            return !startsBlank && HasKey(lines[0]);
        }

        return startsBlank ? HasKey(first) : first[0] == '{' || lines.Exists(HasKey);
    }

    private static bool HasKey(string line)
    {
        line = line.Trim();
        var colon = line.IndexOf(':');
        if (colon <= 0)
        {
            return false;
        }

        var startsLikeKey = char.IsLetterOrDigit(line[0]) || line[0] is '"' or '\'' or '_' or '$';
        var isOneWord = line[..colon].TrimEnd().IndexOf(' ') < 0;
        var isUrl = string.CompareOrdinal(line, colon, "://", 0, 3) == 0;
        return startsLikeKey && isOneWord && !isUrl;
    }
}
