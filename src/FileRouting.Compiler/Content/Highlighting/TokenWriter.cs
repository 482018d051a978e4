using System.Net;
using System.Text;

namespace FileRouting.Compiler.Content.Highlighting;

/// <summary>Writes each character of a block once, as text, with a span around each token.</summary>
internal sealed class TokenWriter
{
    private readonly StringBuilder html = new();
    private readonly Stack<int> openEnds = new();
    private readonly string code;
    private int written;

    private TokenWriter(string code) => this.code = code;

    public static string ToHtml(string code, List<HighlightSpan> tokens)
    {
        var writer = new TokenWriter(code);
        foreach (var token in tokens.OrderBy(token => token.Start).ThenByDescending(token => token.End))
        {
            writer.Open(token);
        }

        writer.MoveTo(code.Length);
        return writer.html.ToString();
    }

    private void Open(HighlightSpan token)
    {
        MoveTo(token.Start);
        html.Append("<span class=\"").Append(token.Class).Append("\">");

        // Spans cannot cross, so a token ends no later than the one around it.
        openEnds.Push(openEnds.Count == 0 ? token.End : Math.Min(token.End, openEnds.Peek()));
    }

    private void MoveTo(int position)
    {
        while (openEnds.Count > 0 && openEnds.Peek() <= position)
        {
            WriteUpTo(openEnds.Pop());
            html.Append("</span>");
        }

        WriteUpTo(position);
    }

    private void WriteUpTo(int position)
    {
        // A rule may match half of a surrogate pair, and the halves mean nothing apart.
        var end = position > 0 && char.IsSurrogatePair(code, position - 1) ? position + 1 : position;
        html.Append(WebUtility.HtmlEncode(code[written..end]));
        written = end;
    }
}
