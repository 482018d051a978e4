using Markdig.Extensions.CustomContainers;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace FileRouting.Compiler.Content;

/// <summary>A container of any syntax: a note, a part that folds, a tab or a group of tabs. Its kind is its class.</summary>
internal sealed class Box(BlockParser parser) : CustomContainer(parser)
{
    public const string TabKind = "tab";
    public const string TabGroupKind = "tabs";

    /// <summary>Whether it is a <c>details</c> element, whose title is the summary.</summary>
    public bool Folds { get; set; }

    public bool StartsOpen { get; set; }

    public bool IsTab { get; private init; }

    /// <summary>It is the first of a new group, although another tab is right before it.</summary>
    public bool StartsTabGroup { get; set; }

    public static Box Tab(BlockParser parser)
    {
        var tab = new Box(parser) { Folds = true, IsTab = true };
        tab.GetAttributes().AddClass(TabKind);
        return tab;
    }

    public static string TitleFor(string kind) => char.ToUpperInvariant(kind[0]) + kind[1..].ToLowerInvariant();

    /// <summary>The title may have Markdown, so it must be added before Markdig reads the inlines.</summary>
    public void AddTitle(string title, int line)
    {
        var block = new BoxTitle { Line = line };
        var text = new StringSlice(title);
        block.AppendLine(ref text, 0, line, 0, trackTrivia: false);
        Insert(0, block);
    }
}

/// <summary>The first child of a box that has a title.</summary>
internal sealed class BoxTitle : LeafBlock
{
    public BoxTitle()
        : base(null) => ProcessInlines = true;
}

internal sealed class BoxRenderer : HtmlObjectRenderer<Box>
{
    public const string TitleClass = "container-title";

    protected override void Write(HtmlRenderer renderer, Box obj)
    {
        var element = obj.Folds ? "details" : "div";
        renderer.EnsureLine().Write('<').Write(element).WriteAttributes(obj).Write(obj.StartsOpen ? " open>" : ">");
        if (obj is [BoxTitle title, ..])
        {
            renderer.Write(obj.Folds ? "<summary>" : $"<p class=\"{TitleClass}\">").WriteLeafInline(title);
            renderer.WriteLine(obj.Folds ? "</summary>" : "</p>");
        }

        // Its paragraphs stay paragraphs in a tight list. The title has no renderer, so it is not written again.
        var wasImplicit = renderer.ImplicitParagraph;
        renderer.ImplicitParagraph = false;
        renderer.WriteChildren(obj);
        renderer.ImplicitParagraph = wasImplicit;
        renderer.Write("</").Write(element).WriteLine('>');
    }
}
