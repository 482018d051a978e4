using System.Text.RegularExpressions;
using Markdig;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace FileRouting.Compiler.Content;

/// <summary>Turns Markdown into HTML. It depends on nothing but its text and its dialect, so its result can be cached by those.</summary>
internal static class MarkdownConverter
{
    /// <exception cref="PastLimitException">The text is too much for Markdig.</exception>
    public static ConvertedHtml Convert(string markdown, MarkdownDialect dialect = MarkdownDialect.Plain)
    {
        try
        {
            var pipeline = MarkdownPipelines.For(dialect);
            var budget = new MarkdownBudget(markdown);
            var document = Markdown.Parse(markdown, pipeline, budget);
            if (markdown.Contains('{'))
            {
                AttributeLists.Apply(document);
            }

            if (dialect.HasFlag(MarkdownDialect.Docs))
            {
                TabGroups.Gather(document);
            }

            var headings = HeadingIds.Assign(document);
            var highlighter = new CodeHighlighter();
            var html = Render(document, pipeline, highlighter, budget.NewWriter());
            var title = headings.Find(heading => heading is { Level: 1, Text.Length: > 0 })?.Text ?? "";
            return new ConvertedHtml(html, ToJson(headings), title) { RanOutOfTime = highlighter.RanOutOfTime };
        }
        catch (ArgumentException)
        {
            // Markdig's own guard against overflowing the stack.
            throw new PastLimitException(Limits.MarkupLevels);
        }
    }

    private static string Render(MarkdownDocument document, MarkdownPipeline pipeline, CodeHighlighter highlighter, TextWriter html)
    {
        var renderer = new HtmlRenderer(html);
        pipeline.Setup(renderer);
        renderer.ObjectRenderers.Replace<CodeBlockRenderer>(highlighter);
        renderer.ObjectRenderers.Replace<ParagraphRenderer>(new BareParagraphRenderer());
        renderer.ObjectRenderers.Insert(0, new BoxRenderer());
        renderer.Render(document);
        return WithoutInlineStyles(ContentMarks.Clean(html.ToString()))
            .Replace(
                "<input disabled=\"disabled\" type=\"checkbox\"",
                "<input disabled=\"disabled\" type=\"checkbox\" aria-label=\"Task\""
            );
    }

    /// <summary>Markdig aligns a table's cells with a <c>style</c> attribute, which a strict Content-Security-Policy refuses.</summary>
    private static string WithoutInlineStyles(string html) =>
        html.Contains(" style=\"text-align: ")
            ? Regex.Replace(html, "<(t[dh]) style=\"text-align: (left|center|right);\">", "<$1 align=\"$2\">")
            : html;

    private static string ToJson(List<PageHeading> headings)
    {
        var json = new JsonText().Open('[');
        foreach (var (level, id, text) in headings)
        {
            json.Open('[').Raw(((char)('0' + level)).ToString()).Text(id).Text(text).Close(']');
        }

        return json.Close(']').ToString();
    }
}
