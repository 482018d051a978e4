namespace FileRouting.Compiler.Syntax;

/// <summary>Finds the JSON object that a page of Hugo may start with. JSON is YAML too, so the same reader takes it.</summary>
internal static class JsonFrontMatter
{
    /// <inheritdoc cref="FrontMatterBlock.Read"/>
    public static YamlNode? Read(string text, SourceLocation origin, DiagnosticBag diagnostics, out int bodyStart)
    {
        bodyStart = 0;
        var start = SkipSpace(text, 0);
        var startsWithKey =
            start < text.Length && text[start] == '{' && SkipSpace(text, start + 1) is var key && key < text.Length && text[key] == '"';
        if (!startsWithKey)
        {
            return null;
        }

        var opening = origin.After(text, start);
        if (EndOfObject(text, start) is not { } end)
        {
            diagnostics.UnclosedFrontMatter(opening, "}");
            return null;
        }

        bodyStart = end;

        // JSON has no tab inside a string, and YAML takes none at the start of a line.
        return diagnostics.CheckLimit(opening, Limits.FrontMatterChars, end - start)
            ? FullYaml.Read(text[start..end].Replace('\t', ' ') + "\n", opening.Line - 1, origin.File, diagnostics)
            : null;
    }

    private static int SkipSpace(string text, int at)
    {
        while (at < text.Length && char.IsWhiteSpace(text[at]))
        {
            at++;
        }

        return at;
    }

    private static int? EndOfObject(string text, int start)
    {
        var (depth, isInString) = (0, false);
        for (var at = start; at < text.Length; at += isInString && text[at] == '\\' ? 2 : 1)
        {
            isInString ^= text[at] == '"';
            depth +=
                isInString ? 0
                : text[at] == '{' ? 1
                : text[at] == '}' ? -1
                : 0;
            if (depth == 0)
            {
                return at + 1;
            }
        }

        return null;
    }
}
