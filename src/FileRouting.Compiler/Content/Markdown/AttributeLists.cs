using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace FileRouting.Compiler.Content;

/// <summary>Moves each <see cref="AttributeList"/> to the element that it belongs to. One that belongs to none is text again.</summary>
internal static class AttributeLists
{
    public static void Apply(MarkdownDocument document)
    {
        foreach (var block in document.Descendants<LeafBlock>().ToList())
        {
            foreach (var list in block.Inline?.Descendants<AttributeList>().ToList() ?? [])
            {
                Apply(list, block);
            }
        }
    }

    private static void Apply(AttributeList list, LeafBlock block)
    {
        if (OwnerOf(list, block) is not { } owner)
        {
            list.ReplaceBy(new LiteralInline(list.Written));
            return;
        }

        list.Attributes.CopyTo(owner.GetAttributes(), mergeIdAndProperties: true, shared: false);
        if (owner is Block)
        {
            TrimAround(list);
        }

        list.Remove();
        if (block is ParagraphBlock { Inline.FirstChild: null } && owner != block)
        {
            block.Parent!.Remove(block);
        }
    }

    private static MarkdownObject? OwnerOf(AttributeList list, LeafBlock block)
    {
        var (before, after) = (list.PreviousSibling, list.NextSibling);
        if (block is HeadingBlock && after is null && list.Parent == block.Inline)
        {
            return block;
        }

        if (before is LinkInline or CodeInline or EmphasisInline)
        {
            return before;
        }

        if (before is null && after is null && block is ParagraphBlock && list.Parent == block.Inline)
        {
            return NeighbourOf(block) ?? block;
        }

        // With a colon, as kramdown writes it, it needs no line of its own at the start or the end of its block.
        var hasOwnLine = before is null or LineBreakInline && after is null or LineBreakInline;
        var isMarked = list.Written[1] == ':' && (before is null || after is null || before is HtmlInline);
        return hasOwnLine || isMarked ? block : null;
    }

    /// <summary>A list that is a paragraph of its own belongs to the block that starts on the next line, or else to the one before it.</summary>
    private static Block? NeighbourOf(LeafBlock paragraph)
    {
        var siblings = paragraph.Parent!;
        var index = siblings.IndexOf(paragraph);
        if (index + 1 < siblings.Count && siblings[index + 1].Line == paragraph.Line + 1)
        {
            return siblings[index + 1];
        }

        return index > 0 ? siblings[index - 1] : null;
    }

    private static void TrimAround(AttributeList list)
    {
        if (list.PreviousSibling is LiteralInline text)
        {
            text.Content.TrimEnd();
        }
        else if ((list.PreviousSibling ?? list.NextSibling) is LineBreakInline lineBreak)
        {
            lineBreak.Remove();
        }
    }
}
