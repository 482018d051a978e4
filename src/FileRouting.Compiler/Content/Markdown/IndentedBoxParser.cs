using Markdig.Parsers;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace FileRouting.Compiler.Content;

/// <summary>Reads the containers of MkDocs: <c>!!! note "Title"</c>, <c>??? note</c> and <c>=== "Tab"</c>. Each holds the lines that are indented below it.</summary>
internal sealed class IndentedBoxParser : BlockParser
{
    public IndentedBoxParser() => OpeningCharacters = ['!', '?', '='];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        if (processor.IsCodeIndent || processor.Line.PeekChar(2) != processor.CurrentChar)
        {
            return BlockState.None;
        }

        // The kinds come before the title, which is in quotes.
        var line = processor.Line.ToString().TrimEnd();
        var quote = line.IndexOf('"');
        var title = quote >= 0 && quote < line.Length - 1 && line[line.Length - 1] == '"' ? line[(quote + 1)..^1] : null;
        var words = (title is null ? line : line[..quote]).Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (Open(mark: words[0], kinds: [.. words.Skip(1)], title) is not { } box)
        {
            return BlockState.None;
        }

        title ??= Box.TitleFor(words[1]);
        if (title.Length > 0 || box.Folds)
        {
            box.AddTitle(title.Length > 0 ? title : "Details", processor.LineIndex);
        }

        box.Column = processor.Column;
        processor.NewBlocks.Push(box);
        return BlockState.ContinueDiscard;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        if (processor.IsCodeIndent)
        {
            processor.GoToCodeIndent();
            return BlockState.Continue;
        }

        return processor.IsBlankLine ? BlockState.Continue : BlockState.None;
    }

    private Box? Open(string mark, string[] kinds, string? title)
    {
        if (mark is "===" or "===!" or "===+" or "===!+" && kinds.Length == 0 && title is not null)
        {
            var tab = Box.Tab(this);
            (tab.StartsTabGroup, tab.StartsOpen) = (mark.Contains('!'), mark.Contains('+'));
            return tab;
        }

        var hasKinds = kinds.Length > 0 && kinds.All(kind => kind.All(c => char.IsLetterOrDigit(c) || c is '-' or '_'));
        if (mark is not ("!!!" or "???" or "???+") || !hasKinds)
        {
            return null;
        }

        var box = new Box(this) { Folds = mark[0] == '?', StartsOpen = mark == "???+" };
        Array.ForEach(kinds, kind => box.GetAttributes().AddClass(kind.ToLowerInvariant()));
        return box;
    }
}
