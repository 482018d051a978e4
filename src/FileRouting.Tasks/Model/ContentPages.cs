using FileRouting.Patterns;
using FileRouting.Tasks.Content;
using FileRouting.Tasks.Diagnostics;
using FileRouting.Tasks.Emit;
using FileRouting.Tasks.Scanning;
using FileRouting.Tasks.Scanning.Matter;

namespace FileRouting.Tasks.Model;

/// <summary>Compiles the Markdown and HTML of the tree.</summary>
internal static class ContentPages
{
    public static void Compile(TreeModel tree, LinkChecker links, MarkdownCache cache)
    {
        var pages = tree.Entries.FindAll(entry => entry.IsContent && entry.Kind != FileKind.Guard);
        var preambles = pages.ConvertAll(page => page.File.Format == FileFormat.Mdx ? MdxPreamble.Read(page.Body) : null);
        if (pages.Count > 0)
        {
            Convert(tree, pages, preambles, new ContentLinker(tree, links), cache);
        }

        tree.HasMuchText = TreeLimits.HasMuchText(tree);
        for (var i = 0; i < pages.Count; i++)
        {
            if (pages[i] is { HasClass: true, Content: not null })
            {
                WriteComponent(tree, pages[i], preambles[i]);
            }
        }
    }

    private static void Convert(TreeModel tree, List<Entry> pages, List<MdxPreamble?> preambles, ContentLinker linker, MarkdownCache cache)
    {
        var refused = new Limit?[pages.Count];
        var converted = cache.Convert([.. pages.Select((page, i) => page.File.Format == FileFormat.Html ? null : preambles[i]?.Markdown ?? page.Body)], refused);
        for (var i = 0; i < pages.Count; i++)
        {
            var page = pages[i];
            if ((page.File.Format == FileFormat.Html ? new Converted(page.Body, "[]", "") : converted[i]) is { } plain)
            {
                page.Content = new Converted(linker.Mark(page, plain.Html), plain.Headings, plain.Title);
                Complete(page, plain.Title, linker);
            }
            else
            {
                tree.Problems.PastLimit(page.Path, 0, refused[i]!);
            }
        }
    }

    /// <summary>A page with no title has its first heading, and an image beside it becomes a link.</summary>
    private static void Complete(Entry page, string heading, ContentLinker linker)
    {
        if (heading.Length > 0 && page.Matter?.Find("title") is null)
        {
            (page.Matter ??= new YamlNode(YamlKind.Map, "", 0)).Items.Add(new YamlNode(YamlKind.Text, heading, 0) { Key = "title" });
        }

        if (page.Matter?.Find("image") is { Kind: YamlKind.Text } image && linker.MarkAsset(page, image.Text) is { } mark)
        {
            page.MarkedImage = mark;
        }
    }

    private static void WriteComponent(TreeModel tree, Entry page, MdxPreamble? preamble)
    {
        var markup = RazorFromHtml.Write(
            page.Content!.Html,
            CSharpText.Global(tree.Settings.RootNamespace + ".RouteSource"),
            name => preamble is not null && !preamble.Imported.Contains(name),
            hasBody: page.Kind == FileKind.Layout,
            utf8: tree.HasMuchText);
        if (markup is null)
        {
            tree.Problems.PastLimit(page.Path, 0, Limits.MarkupLevels);
            return;
        }

        page.GeneratedRazor = string.Concat(preamble?.Usings.Select(name => $"@using {name}\n") ?? []) + markup;
        if (page.Kind == FileKind.Layout && !markup.Contains(RazorFromHtml.Slot))
        {
            tree.Problems.WrongCode(page.Path, 0, "This layout has no {body} among its text, so its pages would not show. Write {body} where they go.");
        }
    }
}
