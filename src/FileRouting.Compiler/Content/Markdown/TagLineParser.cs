using Markdig.Parsers;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace FileRouting.Compiler.Content;

/// <summary>A line of tags and nothing else.</summary>
internal sealed class TagLine(BlockParser parser) : HtmlBlock(parser)
{
    /// <summary>Whether no blank line comes between it and a paragraph before it.</summary>
    public bool EndsParagraph { get; init; }
}

/// <summary>
/// Ends a block of HTML with its line of tags, so that the next line is Markdown. CommonMark would go on to the next blank line.
/// It reads any such line in MDX, and elsewhere one that asks for it, as <c>&lt;div markdown&gt;</c> does.
/// </summary>
internal sealed class TagLineParser : BlockParser
{
    private readonly bool readsAnyTag;

    public TagLineParser(bool readsAnyTag)
    {
        this.readsAnyTag = readsAnyTag;
        OpeningCharacters = ['<'];
    }

    public override BlockState TryOpen(BlockProcessor processor)
    {
        if (processor.IsCodeIndent || TagsOf(processor.Line.ToString().TrimEnd()) is not { } tags)
        {
            return BlockState.None;
        }

        // An image or a badge on a line of its own stays in its paragraph.
        var endsParagraph = processor.CurrentBlock is ParagraphBlock;
        var staysInParagraph = endsParagraph && tags.TrueForAll(tag => tag.ClosesItself || tag.IsVoid);
        if (staysInParagraph || !(readsAnyTag || tags.Exists(tag => tag.Find("markdown") is not null)))
        {
            return BlockState.None;
        }

        processor.NewBlocks.Push(new TagLine(this) { Column = processor.Column, EndsParagraph = endsParagraph });
        return BlockState.Break;
    }

    /// <summary>Null when the line has anything else, or starts an element whose lines are never Markdown.</summary>
    private static List<HtmlTag>? TagsOf(string line)
    {
        var (tags, at) = (new List<HtmlTag>(), 0);
        foreach (var tag in HtmlTags.Find(line))
        {
            var isAutolink = tag.Name.IndexOfAny([':', '@']) >= 0;
            if (isAutolink || tag.HoldsRawText || tag.IsAnyOf(" pre ") || line[at..tag.Start].Trim().Length > 0)
            {
                return null;
            }

            tags.Add(tag);
            at = tag.End;
        }

        return at == line.Length ? tags : null;
    }
}

/// <summary>Writes no <c>p</c> around text that touches the tags around it, since Razor allows none around the named fragments of a component.</summary>
internal sealed class BareParagraphRenderer : ParagraphRenderer
{
    private readonly Dictionary<ContainerBlock, HashSet<Block>> bareParagraphs = [];

    protected override void Write(HtmlRenderer renderer, ParagraphBlock obj)
    {
        if (!bareParagraphs.TryGetValue(obj.Parent!, out var bare))
        {
            bareParagraphs[obj.Parent!] = bare = [.. obj.Parent!.Where((_, index) => IsBare(obj.Parent!, index))];
        }

        if (bare.Contains(obj))
        {
            renderer.WriteLeafInline(obj).EnsureLine();
        }
        else
        {
            base.Write(renderer, obj);
        }
    }

    private static bool IsBare(ContainerBlock blocks, int index)
    {
        if (blocks[index] is not ParagraphBlock paragraph || index == 0 || blocks[index - 1] is not TagLine before)
        {
            return false;
        }

        var touchesEnd = index + 1 < blocks.Count && blocks[index + 1] is TagLine { EndsParagraph: true };
        return before.Line + 1 == paragraph.Line && (touchesEnd || paragraph.Inline?.FirstChild is HtmlInline);
    }
}
