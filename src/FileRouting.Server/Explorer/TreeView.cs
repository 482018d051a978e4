namespace FileRouting.Explorer;

/// <summary>Shows the rows that a search finds, as a tree, a page at a time.</summary>
internal static class TreeView
{
    /// <summary>A browser takes seconds to lay out a table of thousands of rows.</summary>
    private const int PageSize = 300;

    public static Markup Of(RouteList list, Question question, UrlEntry<RouteFile>? matched)
    {
        var words = question.Search.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var found = Array.FindAll(list.Rows, row => row.Has(words));
        if (found.Length == 0)
        {
            return list.Rows.Length == 0
                ? Markup.Of($"<p class='count'>There are no routes yet.</p>")
                : Markup.Of($"<p class='count'>No route has <code>{question.Search}</code>.</p>");
        }

        var last = (found.Length - 1) / PageSize;
        var page = Math.Clamp(question.Page, 0, last);
        var shown = found[(page * PageSize)..Math.Min(found.Length, (page + 1) * PageSize)];
        var previous =
            page == 0 ? Markup.None : Markup.Of($" <a rel='prev' href='{(question with { Page = page - 1 }).Link}'>Previous</a>");
        var next = page == last ? Markup.None : Markup.Of($" <a rel='next' href='{(question with { Page = page + 1 }).Link}'>Next</a>");
        var count =
            last == 0
                ? Markup.None
                : Markup.Of(
                    $"<p class='count'>Rows {(page * PageSize) + 1:N0} to {(page * PageSize) + shown.Length:N0} of {found.Length:N0}.{previous}{next}</p>"
                );
        return Markup.Of(
            $"""
            {count}<table>
            <thead><tr><th>URL</th><th>Kind</th><th>File</th><th>Layouts</th><th>Guards</th><th>Values</th></tr></thead>
            <tbody>{Markup.Join(Lines(shown, question.Base, matched))}</tbody>
            </table>
            """
        );
    }

    private static IEnumerable<Markup> Lines(RouteRow[] rows, string basePath, UrlEntry<RouteFile>? matched)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var row in rows)
        {
            for (var depth = 1; depth <= row.Url.Segments.Length; depth++)
            {
                var branch = new UrlPattern(row.Url.Segments[..depth]);
                if (seen.Add(branch.ToString()) && depth < row.Url.Segments.Length)
                {
                    yield return Markup.Of(
                        $"<tr class='branch'><td colspan='6'><div>{Indent(branch)}{PatternView.Of(branch)}</div></td></tr>"
                    );
                }
            }

            yield return Markup.Of(
                $"""
                <tr class='route{(row.Url == matched?.Pattern ? " matched" : "")}'>
                <td><div>{Indent(row.Url)}{Address(row, basePath)}</div></td><td>{RowView.Kind(
                    row
                )}</td><td><code>{row.File.Path}</code></td>
                <td data-name='Layouts'>{RowView.Layouts(row)}</td><td data-name='Guards'>{RowView.Guards(
                    row
                )}</td><td data-name='Values'>{RowView.Values(row.Url)}{RowView.Query(row)}</td>
                </tr>
                """
            );
        }
    }

    private static Markup Indent(UrlPattern url) => Markup.Join(url.Segments.Select(_ => Markup.Of($"<i></i>")));

    /// <summary>Only a page is a link: a GET of an endpoint may do anything.</summary>
    private static Markup Address(RouteRow row, string basePath) =>
        row.File is PageFile && row.Url.Parameters.Length == 0
            ? Markup.Of(
                $"<a href='{basePath}/{string.Join('/', row.Url.Segments.Select(segment => Uri.EscapeDataString(segment.Parts[0].Text)))}'>{PatternView.Of(row.Url)}</a>"
            )
            : PatternView.Of(row.Url);
}
