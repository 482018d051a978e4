using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace FileRouting.Compiler.Content;

/// <summary>Reads <c>:::tip[Title]</c>, <c>:::warning Title</c> and <c>::: details Title</c>, up to a line of as many colons.</summary>
internal sealed class FencedBoxParser : FencedBlockParserBase<Box>
{
    private readonly bool titlesKnownKinds;

    /// <param name="titlesKnownKinds">Whether a note, a tip or a warning with no title shows its kind, as in other tools.</param>
    public FencedBoxParser(bool titlesKnownKinds)
    {
        this.titlesKnownKinds = titlesKnownKinds;
        OpeningCharacters = [':'];
        InfoParser = ReadOpeningLine;
    }

    protected override Box CreateFencedBlock(BlockProcessor processor) => new(this);

    private bool ReadOpeningLine(BlockProcessor processor, ref StringSlice line, IFencedBlock fenced, char openingCharacter)
    {
        var (box, text) = ((Box)fenced, line.ToString().Trim());
        var kind = text[..(text.IndexOfAny([' ', '\t', '[', '{']) is >= 0 and var end ? end : text.Length)];

        // DocFX closes its directives on the same line, and mkdocstrings never closes "::: my.module". Either would swallow the page.
        if (kind.Contains('.') || text.EndsWith(":::", StringComparison.Ordinal))
        {
            return false;
        }

        box.Info = kind;
        box.Folds = kind.Equals("details", StringComparison.OrdinalIgnoreCase);
        var title = TakeAttributes(box, text[kind.Length..].Trim());
        title = title is ['[', .. var inner, ']'] ? inner.Trim() : title;
        if (title.Length > 0 || box.Folds || (titlesKnownKinds && IsKnown(kind)))
        {
            box.AddTitle(title.Length > 0 ? title : Box.TitleFor(kind), processor.LineIndex);
        }

        return true;
    }

    private static bool IsKnown(string kind) => kind is "note" or "tip" or "info" or "important" or "caution" or "warning" or "danger";

    /// <summary>Returns the text before a last <c>{.wide #id}</c> or <c>{open}</c>.</summary>
    private static string TakeAttributes(Box box, string text)
    {
        if (text is not [.., '}'] || text.LastIndexOf('{') is not (>= 0 and var start))
        {
            return text;
        }

        var inside = text[(start + 1)..^1];
        if (inside.Trim() == "open")
        {
            box.StartsOpen = box.Folds;
        }
        else if (AttributeListParser.Parse(inside) is { } attributes)
        {
            attributes.CopyTo(box.GetAttributes(), mergeIdAndProperties: true, shared: false);
        }
        else
        {
            return text;
        }

        return text[..start].TrimEnd();
    }
}
