namespace FileRouting.Compiler.Content;

/// <summary>Follows the fenced code blocks of Markdown, line by line.</summary>
internal static class CodeFence
{
    /// <summary>The marks of the fence that is open after a line, after a <c>&gt;</c> in a quote. Empty for none. Only one as long, of the same mark, closes it.</summary>
    public static string After(string line, string open)
    {
        // A fence can start in a quote, which it then cannot outlast, or on the first line of a list item.
        var text = line.Trim();
        var quote = text is ['>', ..] && open is "" or ['>', ..] ? ">" : "";
        if (open is ['>', ..] && quote.Length == 0)
        {
            return After(line, "");
        }

        text = quote.Length == 0 ? text : text.TrimStart('>', ' ');
        text = open.Length == 0 ? text[ListMarkers.LengthAt(text)..].TrimStart() : text;
        var rest = text is ['`' or '~', ..] ? text.TrimStart(text[0]) : text;
        var marks = text[..^rest.Length];
        if (marks.Length < 3)
        {
            return open;
        }

        if (open.Length == 0)
        {
            var isInlineCode = marks[0] == '`' && rest.Contains('`');
            return isInlineCode ? "" : quote + marks;
        }

        var closes = rest.Length == 0 && (quote + marks).StartsWith(open, StringComparison.Ordinal);
        return closes ? "" : open;
    }
}

internal static class ListMarkers
{
    /// <summary>The length of the <c>-</c> or the <c>1.</c> that a line starts with, or zero.</summary>
    public static int LengthAt(string text)
    {
        var digits = text.TakeWhile(char.IsDigit).Count();
        var isMarker = digits < text.Length && (digits == 0 ? text[0] is '-' or '*' or '+' : text[digits] is '.' or ')');
        return isMarker && (digits + 1 == text.Length || char.IsWhiteSpace(text[digits + 1])) ? digits + 1 : 0;
    }
}
