namespace FileRouting.Compiler.Validation;

/// <summary>Finds where each link of a content page was written. HTML keeps no positions from its Markdown, but it keeps their order.</summary>
internal sealed class LinkLocator(ParsedFile page)
{
    private readonly Dictionary<string, int> searchFrom = new(StringComparer.Ordinal);

    /// <summary>Links to one place may share a reference, so when there is no further one it gives the first.</summary>
    public SourceLocation Next(string href)
    {
        var body = page.Body;
        string[] spellings = [Uri.UnescapeDataString(href), href];
        foreach (var text in spellings.Where(text => text.Length > 0))
        {
            for (
                var at = searchFrom.TryGetValue(text, out var from) ? from : 0;
                (at = body.IndexOf(text, at, StringComparison.Ordinal)) >= 0;
                at++
            )
            {
                if (IsWholeLink(body, at, at + text.Length))
                {
                    searchFrom[text] = at + text.Length;
                    return new SourceLocation(page.Source.Path, page.BodyLine, 1).After(body, at);
                }
            }
        }

        return page.Locate([.. spellings, .. spellings.Select(Hrefs.PathOf).Where(path => path.Length > 0)]);
    }

    private static bool IsWholeLink(string body, int start, int end) =>
        start > 0
        && (body[start - 1] is '(' or '<' or '"' or '\'' or '=' || (start > 2 && string.CompareOrdinal(body, start - 3, "]: ", 0, 3) == 0))
        && (end == body.Length || body[end] is ')' or '>' or '"' or '\'' || char.IsWhiteSpace(body[end]));
}
