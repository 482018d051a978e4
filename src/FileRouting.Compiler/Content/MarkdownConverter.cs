using System.Text;
using FileRouting.Compiler.Diagnostics;
using FileRouting.Compiler.Syntax;
using FileRouting.Patterns;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace FileRouting.Compiler.Content;

/// <summary>Turns Markdown into HTML. It depends on nothing but its text, so its result can be cached by that text.</summary>
internal static class MarkdownConverter
{
    // Not the advanced set: its generic attributes would swallow the {{ }} of other tools' pages.
    private static readonly MarkdownPipeline Pipeline = MarkdownBudget
        .AddTo(new MarkdownPipelineBuilder())
        .UsePipeTables()
        .UseTaskLists()
        .UseFootnotes()
        .UseAutoLinks()
        .UseCustomContainers()
        .UseAlertBlocks()
        .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    /// <exception cref="PastLimitException">The text is too much for Markdig.</exception>
    public static ConvertedHtml Convert(string markdown)
    {
        try
        {
            var budget = new MarkdownBudget(markdown);
            var document = Markdown.Parse(markdown, Pipeline, budget);
            var headings = new JsonText().Open('[');
            var title = "";
            foreach (var heading in document.Descendants<HeadingBlock>())
            {
                TakeOwnId(heading);
                var text = PlainText(heading);
                headings
                    .Open('[')
                    .Raw(((char)('0' + heading.Level)).ToString())
                    .Text(heading.GetAttributes().Id ?? "")
                    .Text(text)
                    .Close(']');
                title = title.Length == 0 && heading.Level == 1 ? text : title;
            }

            var highlighter = new CodeHighlighter();
            var html = Render(document, highlighter, budget.NewWriter());
            return new ConvertedHtml(html, headings.Close(']').ToString(), title) { RanOutOfTime = highlighter.RanOutOfTime };
        }
        catch (ArgumentException)
        {
            // Markdig's own guard against overflowing the stack.
            throw new PastLimitException(Limits.MarkupLevels);
        }
    }

    private static string Render(MarkdownDocument document, CodeHighlighter highlighter, TextWriter html)
    {
        var renderer = new HtmlRenderer(html);
        Pipeline.Setup(renderer);
        renderer.ObjectRenderers.Replace<CodeBlockRenderer>(highlighter);
        renderer.Render(document);
        return ContentMarks
            .Clean(html.ToString())
            .Replace(
                "<input disabled=\"disabled\" type=\"checkbox\"",
                "<input disabled=\"disabled\" type=\"checkbox\" aria-label=\"Task\""
            );
    }

    /// <summary><c>## Setup {#start}</c> chooses its anchor, as in VitePress and Docusaurus.</summary>
    private static void TakeOwnId(HeadingBlock heading)
    {
        if (heading.Inline?.LastChild is not LiteralInline last || last.Content.ToString() is not [.., '}'] text)
        {
            return;
        }

        var start = text.LastIndexOf("{#", StringComparison.Ordinal);
        var id = start < 0 ? "" : text[(start + 2)..^1];
        if (id.Length > 0 && id.All(c => char.IsLetterOrDigit(c) || c is '-' or '_'))
        {
            heading.GetAttributes().Id = id;
            last.Content = new Markdig.Helpers.StringSlice(text[..start].TrimEnd());
        }
    }

    private static string PlainText(HeadingBlock heading)
    {
        var text = new StringBuilder();
        foreach (var inline in heading.Inline?.Descendants<LeafInline>() ?? [])
        {
            text.Append(
                inline switch
                {
                    LiteralInline literal => literal.Content.ToString(),
                    CodeInline code => code.Content,
                    HtmlEntityInline entity => entity.Transcoded.ToString(),
                    AutolinkInline link => link.Url,
                    LineBreakInline => " ",
                    _ => "",
                }
            );
        }

        return text.ToString().Trim();
    }
}
