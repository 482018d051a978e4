namespace FileRouting.Patterns;

/// <summary>A tag, or else a run of text that a reader sees, with its entities as written.</summary>
/// <param name="Start">Its first offset.</param>
/// <param name="End">The offset after it.</param>
/// <param name="Tag">Null for text.</param>
/// <param name="IsCode">Whether it is inside <c>pre</c> or <c>code</c>.</param>
internal sealed record HtmlPiece(int Start, int End, HtmlTag? Tag, bool IsCode);

/// <summary>Splits an HTML fragment into its tags and its text. Comments, and what is in a script, a style or a text area, are neither.</summary>
internal static class HtmlPieces
{
    public static IEnumerable<HtmlPiece> Of(string html)
    {
        var (at, codeDepth, isRawText) = (0, 0, false);
        foreach (var tag in HtmlTags.Find(html))
        {
            foreach (var text in isRawText ? [] : OutsideComments(html, at, tag.Start, codeDepth > 0))
            {
                yield return text;
            }

            if (tag.IsAnyOf(" pre code "))
            {
                codeDepth = Math.Max(0, codeDepth + (tag.IsEnd ? -1 : 1));
            }

            yield return new HtmlPiece(tag.Start, tag.End, tag, codeDepth > 0);
            (at, isRawText) = (tag.End, !tag.IsEnd && tag.HoldsRawText);
        }

        foreach (var text in isRawText ? [] : OutsideComments(html, at, EndOfText(html, at), codeDepth > 0))
        {
            yield return text;
        }
    }

    /// <summary>The text that is not code.</summary>
    public static IEnumerable<HtmlPiece> Prose(string html) => Of(html).Where(piece => piece is { Tag: null, IsCode: false });

    /// <summary>A fragment may end inside a tag, and what follows the start of that tag is not text.</summary>
    private static int EndOfText(string html, int start)
    {
        for (var at = html.IndexOf('<', start); at >= 0 && at + 1 < html.Length; at = html.IndexOf('<', at + 1))
        {
            if (char.IsLetter(html[at + 1]))
            {
                return at;
            }
        }

        return html.Length;
    }

    private static IEnumerable<HtmlPiece> OutsideComments(string html, int start, int end, bool isCode)
    {
        while (start < end)
        {
            var comment = html.IndexOf("<!--", start, end - start, StringComparison.Ordinal);
            if (comment != start)
            {
                yield return new HtmlPiece(start, comment < 0 ? end : comment, null, isCode);
            }

            var close = comment < 0 ? -1 : html.IndexOf("-->", comment + 2, end - comment - 2, StringComparison.Ordinal);
            start = close < 0 ? end : close + "-->".Length;
        }
    }
}
