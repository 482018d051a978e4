using System.Globalization;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace FileRouting.Compiler.Content;

/// <summary>
/// Puts tabs that follow one another into a group, whether they were written for MkDocs, DocFX or VitePress. The tabs of a group
/// are <c>details</c> elements with one name, so a browser shows one at a time with no script.
/// </summary>
internal sealed class TabGroups
{
    private int groups;

    public static void Gather(MarkdownDocument document)
    {
        var gatherer = new TabGroups();
        foreach (var container in document.Descendants<ContainerBlock>().Prepend(document).ToList())
        {
            var isCodeGroup = container is Box { Info: "code-group" };
            if (isCodeGroup || container.Any(block => block is Box { IsTab: true } || TabLinkOf(block) is not null))
            {
                var children = container.ToList();
                container.Clear();
                gatherer.AddGrouped(container, isCodeGroup ? children.Select(FromLabelledCode) : FromTabHeadings(children));
            }
        }
    }

    /// <summary>DocFX starts a tab with <c># [Title](#tab/id)</c>.</summary>
    private static LinkInline? TabLinkOf(Block block) =>
        block is HeadingBlock { Inline.FirstChild: LinkInline { NextSibling: null, Url: { } url } link }
        && url.StartsWith("#tab/", StringComparison.Ordinal)
            ? link
            : null;

    private static Box NewTab(Block source, string title)
    {
        var tab = Box.Tab(source.Parser!);
        tab.Add(new BoxTitle { Inline = new ContainerInline().AppendChild(new LiteralInline(title)) });
        return tab;
    }

    /// <summary>Such a tab ends at the next one, and the last of them at a rule.</summary>
    private static List<Block> FromTabHeadings(List<Block> blocks)
    {
        var (result, startsGroup) = (new List<Block>(), true);
        Box? tab = null;
        foreach (var block in blocks)
        {
            if (TabLinkOf(block) is not null)
            {
                result.Add(tab = NewTab(block, HeadingIds.TextOf((LeafBlock)block, spellsEmoji: false)));
                (tab.StartsTabGroup, startsGroup) = (startsGroup, false);
            }
            else if (tab is null)
            {
                result.Add(block);
            }
            else if (block is ThematicBreakBlock)
            {
                (tab, startsGroup) = (null, true);
            }
            else
            {
                tab.Add(block);
            }
        }

        return result;
    }

    /// <summary>VitePress names each block of a <c>::: code-group</c> after its language, as in <c>```sh [npm]</c>.</summary>
    private static Block FromLabelledCode(Block block)
    {
        if (block is not FencedCodeBlock code)
        {
            return block;
        }

        var label = code.Arguments?.Split('[', ']') is [_, var written, _, ..] ? written : code.Info;
        var tab = NewTab(code, label is { Length: > 0 } ? label : "Code");
        tab.Add(code);
        return tab;
    }

    private void AddGrouped(ContainerBlock container, IEnumerable<Block> blocks)
    {
        var made = new List<Box>();
        Box? group = null;
        foreach (var block in blocks)
        {
            if (block is not Box { IsTab: true } tab)
            {
                container.Add(block);
                group = null;
                continue;
            }

            if (group is null || tab.StartsTabGroup)
            {
                made.Add(group = new Box(tab.Parser!));
                container.Add(group);
            }

            group.Add(tab);
        }

        made.ForEach(Finish);
    }

    private void Finish(Box group)
    {
        group.GetAttributes().AddClass(Box.TabGroupKind);
        var name = "tabs-" + (++groups).ToString(CultureInfo.InvariantCulture);
        var tabs = group.Cast<Box>().ToList();
        var shown = tabs.Find(tab => tab.StartsOpen) ?? tabs[0];
        foreach (var tab in tabs)
        {
            tab.GetAttributes().AddProperty("name", name);
            tab.StartsOpen = tab == shown;
        }
    }
}
