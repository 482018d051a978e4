namespace FileRouting.Compiler.Content;

/// <summary>Finds where the JavaScript in one page ends, without understanding it. Each method returns null for code that never ends.</summary>
internal sealed class JavaScriptText(string text)
{
    private static readonly string[] ExportedThings = ["const ", "let ", "var ", "function", "async ", "class ", "default ", "{", "*"];

    // Code that never ends is read to the end of the page, which must not happen for each of many openings.
    private long unread = (8L * text.Length) + 1_000;

    /// <summary>Takes the start of a line. An import ends with the quoted name of its module, where a sentence about imports does not.</summary>
    public int? EndOfImport(int start)
    {
        if (!StartsWith(start, "import "))
        {
            return null;
        }

        var quote = start;
        while (quote < text.Length && text[quote] is not ('"' or '\'') && !StartsWith(quote, "\n\n") && unread-- > 0)
        {
            quote++;
        }

        var before = text[start..quote].TrimEnd();
        var isImport = before == "import" || before.EndsWith("from", StringComparison.Ordinal);
        if (!isImport || quote == text.Length || EndOfString(quote) is not { } end)
        {
            return null;
        }

        var lineEnd = EndOfLine(end);
        var rest = text[end..lineEnd].Trim();
        return rest is "" or [';' or '/', ..] || rest.Contains('{') ? lineEnd : null;
    }

    /// <summary>Takes the start of a line. An export ends at the first blank line that is outside its brackets.</summary>
    public int? EndOfExport(int start)
    {
        if (!StartsWith(start, "export ") || !Array.Exists(ExportedThings, thing => StartsWith(start + "export ".Length, thing)))
        {
            return null;
        }

        for (int? at = start; at is { } here; at = text[here] is '{' or '(' or '[' ? EndOfBrackets(here) : EndOfToken(here))
        {
            if (here == text.Length || StartsWith(here, "\n\n") || StartsWith(here, "\nimport "))
            {
                return here;
            }
        }

        return null;
    }

    /// <summary>Takes an opening bracket, and returns the offset after the one that closes it.</summary>
    public int? EndOfBrackets(int start)
    {
        var (open, depth) = (text[start], 0);
        var close = open switch
        {
            '{' => '}',
            '(' => ')',
            _ => ']',
        };
        for (int? at = start; at is { } here && here < text.Length; at = EndOfToken(here))
        {
            depth += text[here] == open ? 1 : 0;
            if (text[here] == close && --depth == 0)
            {
                return here + 1;
            }
        }

        return null;
    }

    /// <summary>The offset after the next place where the text has a mark, in any letter case.</summary>
    public int? After(string mark, int start)
    {
        var found = unread > 0 ? text.IndexOf(mark, start, StringComparison.OrdinalIgnoreCase) : -1;
        unread -= (found < 0 ? text.Length : found) - start;
        return found < 0 ? null : found + mark.Length;
    }

    public bool StartsWith(int at, string mark) => string.CompareOrdinal(text, at, mark, 0, mark.Length) == 0;

    public int EndOfLine(int at) => text.IndexOf('\n', at) is >= 0 and var end ? end : text.Length;

    /// <summary>Passes one character, or a whole string or comment. A quote that nothing closes is an apostrophe in JSX.</summary>
    private int? EndOfToken(int at)
    {
        if (unread-- <= 0)
        {
            return null;
        }

        if (StartsWith(at, "/*"))
        {
            return After("*/", at + 2);
        }

        return text[at] is '"' or '\'' or '`' ? EndOfString(at) ?? at + 1 : at + 1;
    }

    private int? EndOfString(int start)
    {
        var quote = text[start];
        for (var at = start + 1; at < text.Length && (quote == '`' || text[at] != '\n') && unread-- > 0; at += text[at] == '\\' ? 2 : 1)
        {
            if (text[at] == quote)
            {
                return at + 1;
            }
        }

        return null;
    }
}
