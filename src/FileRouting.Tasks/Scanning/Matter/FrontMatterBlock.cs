using FileRouting.Tasks.Diagnostics;

namespace FileRouting.Tasks.Scanning.Matter;

/// <summary>Finds the YAML between two <c>---</c> lines at the top of a text, and reads it.</summary>
internal static class FrontMatterBlock
{
    /// <summary>Null when there is no front matter, or when it is broken.</summary>
    /// <param name="text">A content file, or a Razor comment.</param>
    /// <param name="firstLine">The line of the file on which the text starts.</param>
    /// <param name="file">For messages.</param>
    /// <param name="problems">Where a broken block is reported.</param>
    /// <param name="bodyStart">The offset after the block.</param>
    public static YamlNode? Read(string text, int firstLine, string file, Problems problems, out int bodyStart)
    {
        bodyStart = 0;
        int at = 0, opening = firstLine;
        string? line;
        while ((line = NextLine(text, ref at)) is not null && line.Trim().Length == 0)
        {
            opening++;
        }

        if (line?.Trim() != "---")
        {
            return null;
        }

        var lines = new List<string>();
        var (start, fence) = (at, line.TrimEnd());
        while ((line = NextLine(text, ref at)) is not null && line.TrimEnd() != fence && line.TrimEnd() is not ("---" or "..."))
        {
            lines.Add(line);
        }

        if (!LooksLikeYaml(lines, closed: line is not null))
        {
            return null;
        }

        if (line is null)
        {
            problems.UnclosedFrontMatter(file, opening);
            return null;
        }

        bodyStart = at;
        if (at - start > Limits.FrontMatterChars.Most)
        {
            problems.PastLimit(file, opening, Limits.FrontMatterChars);
            return null;
        }

        // A value takes two characters at least, so only a long block needs its values counted.
        return (at - start < 2 * Limits.ExpandedValues.Most ? SimpleYaml.Read(lines, opening + 1) : null) ?? FullYaml.Read(string.Join("\n", lines) + "\n", opening, file, problems);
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
        var gap = lines.Count > 0 && lines[0].Trim().Length == 0;
        var first = lines.Find(line => line.TrimStart() is { Length: > 0 } text && text[0] != '#');
        if (first is null)
        {
            return closed && (!gap || lines.TrueForAll(line => line.Trim().Length == 0));
        }

        return closed ? HasKey(first) || (!gap && (first[0] == '{' || lines.Exists(HasKey))) : !gap && HasKey(lines[0]);
    }

    private static bool HasKey(string line)
    {
        line = line.Trim();
        var colon = line.IndexOf(':');
        return colon > 0 && (char.IsLetterOrDigit(line[0]) || line[0] is '"' or '\'' or '_' or '$') && line.IndexOf(' ', 0, line[..colon].TrimEnd().Length) < 0 && !line[colon..].StartsWith("://", StringComparison.Ordinal);
    }
}
