using System.Net;
using System.Text;

namespace FileRouting.Content;

/// <summary>Reads the HTML of a content page as plain text.</summary>
internal static class ContentText
{
    private const string Blocks =
        " address article aside blockquote dd details div dl dt figcaption figure footer h1 h2 h3 h4 h5 h6 header hr li ol p pre section summary table tr ul ";

    private static readonly string[] ExcerptEnds = ["<!-- more -->", "<!--more-->", "<!-- truncate -->", "<!--truncate-->"];

    /// <summary>Each block is a line.</summary>
    public static string Of(string html) => string.Join('\n', Lines(html).Select(line => line.Text));

    /// <summary>The text before <c>&lt;!-- more --&gt;</c> without the page's title, or else the first paragraph.</summary>
    public static string ExcerptOf(string html)
    {
        var end = ExcerptEnds
            .Select(mark => html.IndexOf(mark, StringComparison.OrdinalIgnoreCase))
            .Where(at => at >= 0)
            .DefaultIfEmpty(-1)
            .Min();
        if (end >= 0)
        {
            return string.Join('\n', Lines(html[..end]).Where(line => line.Block?.IsAnyOf(" h1 ") != true).Select(line => line.Text));
        }

        return Lines(html).Where(line => IsParagraph(line.Block)).Select(line => line.Text).FirstOrDefault() ?? "";
    }

    /// <summary>The title of a container or of an alert is a <c>p</c> too.</summary>
    private static bool IsParagraph(HtmlTag? block) =>
        block is { IsEnd: false }
        && block.IsAnyOf(" p ")
        && block.Find("class")?.Value?.EndsWith("-title", StringComparison.Ordinal) != true;

    /// <summary>The text of each block that has any, with the tag that it follows.</summary>
    private static IEnumerable<(HtmlTag? Block, string Text)> Lines(string html)
    {
        var text = new StringBuilder();
        HtmlTag? block = null;
        foreach (var piece in HtmlPieces.Of(html))
        {
            if (piece.Tag is not { } tag)
            {
                text.Append(html, piece.Start, piece.End - piece.Start);
            }
            else if (tag.IsAnyOf(" br td th "))
            {
                text.Append(' ');
            }
            else if (tag.IsAnyOf(Blocks))
            {
                if (Collapse(text) is { Length: > 0 } line)
                {
                    yield return (block, line);
                }

                block = tag;
                text.Clear();
            }
        }

        if (Collapse(text) is { Length: > 0 } last)
        {
            yield return (block, last);
        }
    }

    private static string Collapse(StringBuilder text) =>
        WebUtility.HtmlDecode(string.Join(' ', text.ToString().Split([' ', '\n', '\r', '\t'], StringSplitOptions.RemoveEmptyEntries)));
}
