using System.Diagnostics;
using System.Text;
using Markdig;
using Markdig.Helpers;
using Markdig.Parsers;

namespace FileRouting.Compiler.Content;

/// <summary>
/// Holds the conversion of one page to its limits. Markdig takes quadratic time on some text, such as a mark that is opened
/// again and again, and cannot be cancelled. So parsers that match nothing look at the clock wherever its own are about to run.
/// </summary>
internal sealed class MarkdownBudget : MarkdownParserContext
{
    private static readonly char[] Marks = "!#&(*+-0123456789:<=>?[\\]_`|~\n".ToCharArray();

    private readonly Stopwatch clock = Stopwatch.StartNew();

    /// <exception cref="PastLimitException">The page would not fit in memory.</exception>
    public MarkdownBudget(string markdown) => Limits.MarkdownPieces.Check(CountPieces(markdown));

    public static MarkdownPipelineBuilder AddTo(MarkdownPipelineBuilder pipeline)
    {
        pipeline.BlockParsers.Insert(0, new BlockWatch { OpeningCharacters = Marks });
        pipeline.InlineParsers.Insert(0, new InlineWatch { OpeningCharacters = [.. "!&*<[\\]_`{~\n"] });
        return pipeline;
    }

    public TextWriter NewWriter() => new BoundedWriter(this) { NewLine = "\n" };

    private static void Check(MarkdownParserContext? budget) =>
        Limits.MarkdownMilliseconds.Check(((MarkdownBudget)budget!).clock.ElapsedMilliseconds);

    /// <summary>Lines with text, and the cells of tables, whose rows are all filled up to the widest.</summary>
    private static long CountPieces(string markdown)
    {
        long pieces = 0,
            rows = 0,
            widest = 0,
            pipes = 0;
        bool hasText = false,
            hasDash = false,
            onlyRule = true,
            isTable = false;
        for (var at = 0; at < markdown.Length + 2; at++)
        {
            var c = at < markdown.Length ? markdown[at] : '\n';
            if (c != '\n')
            {
                pipes += c == '|' ? 1 : 0;
                hasText |= c > ' ';
                hasDash |= c == '-';
                onlyRule &= c is <= ' ' or '|' or '-' or ':' or '>';
            }
            else if (hasText)
            {
                // A line of only pipes and dashes makes its paragraph a table.
                rows++;
                widest = Math.Max(widest, pipes);
                isTable |= onlyRule && hasDash && pipes > 0;
                (pipes, hasText, hasDash, onlyRule) = (0, false, false, true);
            }
            else
            {
                pieces += rows * (isTable ? widest + 1 : 1);
                (rows, widest, isTable) = (0, 0, false);
            }
        }

        return pieces;
    }

    private sealed class BlockWatch : BlockParser
    {
        public override BlockState TryOpen(BlockProcessor processor)
        {
            Check(processor.Context);
            return BlockState.None;
        }
    }

    private sealed class InlineWatch : InlineParser
    {
        public override bool Match(InlineProcessor processor, ref StringSlice slice)
        {
            Check(processor.Context);
            return false;
        }
    }

    /// <summary>A short reference can stand for a long address, and a code block can be slow to highlight.</summary>
    private sealed class BoundedWriter(MarkdownBudget budget) : TextWriter
    {
        private readonly StringBuilder html = new();

        public override Encoding Encoding => Encoding.Unicode;

        public override void Write(char value) => html.Append(value);

        public override void Write(char[] buffer, int index, int count) => Checked(html.Append(buffer, index, count));

        public override void Write(string? value) => Checked(html.Append(value));

        public override string ToString() => html.ToString();

        private void Checked(StringBuilder written)
        {
            Limits.PageHtml.Check(written.Length);
            Check(budget);
        }
    }
}
