namespace FileRouting.Compiler.Syntax;

/// <summary>Front matter that was pasted from a web page, or typed on a Mac, can have a no-break space where a space is meant.</summary>
internal static class NoBreakSpaces
{
    private static readonly char[] NoBreak = ['\u00A0', '\u202F'];

    /// <summary>Replaces those before and after each key. Those inside a value stay.</summary>
    /// <param name="lines">The lines of the front matter.</param>
    /// <param name="separator">What follows a key.</param>
    public static void Replace(List<string> lines, char separator)
    {
        // The lines of a YAML block scalar are all one value. They are indented more than its key.
        var blockScalarIndent = int.MaxValue;
        for (var i = 0; i < lines.Count; i++)
        {
            var line = lines[i];
            var indent = SkipSpace(line, 0);
            if (indent > blockScalarIndent || indent == line.Length)
            {
                continue;
            }

            var value = StartOfValue(line, indent, separator);
            blockScalarIndent = value < line.Length && line[value] is '|' or '>' ? indent : int.MaxValue;
            if (line.IndexOfAny(NoBreak, 0, value) >= 0)
            {
                lines[i] = line[..value].Replace(NoBreak[0], ' ').Replace(NoBreak[1], ' ') + line[value..];
            }
        }
    }

    /// <summary>The offset after the line's list mark and its key, if it has those.</summary>
    private static int StartOfValue(string line, int indent, char separator)
    {
        var key = line[indent] == '-' ? SkipSpace(line, indent + 1) : indent;
        var at = key;
        while (at < line.Length && (char.IsLetterOrDigit(line[at]) || line[at] is '_' or '-' or '.'))
        {
            at++;
        }

        at = SkipSpace(line, at);
        return at < line.Length && line[at] == separator ? SkipSpace(line, at + 1) : key;
    }

    private static int SkipSpace(string line, int at)
    {
        while (at < line.Length && char.IsWhiteSpace(line[at]))
        {
            at++;
        }

        return at;
    }
}
