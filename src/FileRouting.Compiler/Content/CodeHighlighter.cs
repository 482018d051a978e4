using System.Text.RegularExpressions;
using FileRouting.Compiler.Content.Highlighting;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace FileRouting.Compiler.Content;

/// <summary>Writes the code blocks of one page, with classes (<c>keyword</c>, <c>string</c>, <c>comment</c>) on spans for the app's CSS.</summary>
/// <param name="reader">Stands in for the shared one, which a page with no code never loads.</param>
internal sealed class CodeHighlighter(TokenReader? reader = null) : HtmlObjectRenderer<CodeBlock>
{
    private const int MaxHighlightedLength = 50_000;

    /// <summary>The page's later blocks are then plain too, since a few slow ones would take the page past its own limit.</summary>
    public bool RanOutOfTime { get; private set; }

    protected override void Write(HtmlRenderer renderer, CodeBlock obj)
    {
        var info = obj is FencedCodeBlock fence ? $"{fence.Info} {fence.Arguments}" : "";
        if (FenceInfo.Title(info) is not { } title)
        {
            WriteCode(renderer, obj, FenceInfo.LanguageName(info));
            return;
        }

        renderer.EnsureLine().Write("<figure class=\"code\"><figcaption>").WriteEscape(title).WriteLine("</figcaption>");
        WriteCode(renderer, obj, FenceInfo.LanguageName(info));
        renderer.WriteLine("</figure>");
    }

    private void WriteCode(HtmlRenderer renderer, CodeBlock obj, string name)
    {
        var code = obj.Lines.ToString().Replace("\r\n", "\n").Replace('\r', '\n');
        renderer.EnsureLine().Write("<pre tabindex=\"0\"><code").Write(name.Length == 0 ? ">" : $" class=\"language-{name}\">");
        if (Highlight(code, name) is { } html)
        {
            renderer.Write(html);
        }
        else
        {
            renderer.WriteEscape(code);
        }

        renderer.Write(code.Length == 0 ? "" : "\n").WriteLine("</code></pre>");
    }

    private string? Highlight(string code, string name)
    {
        if (RanOutOfTime || code.Length > MaxHighlightedLength || CodeLanguages.Find(name) is not { } language)
        {
            return null;
        }

        try
        {
            return TokenWriter.ToHtml(code, (reader ?? TokenReader.Shared).Read(code, language));
        }
        catch (RegexMatchTimeoutException)
        {
            RanOutOfTime = true;
            return null;
        }
    }
}
