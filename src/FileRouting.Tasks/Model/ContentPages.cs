using FileRouting.Patterns;
using FileRouting.Tasks.Content;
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
        if (pages.Count > 0)
        {
            Compile(tree, pages, new ContentLinker(tree, links), cache);
        }
    }

    private static void Compile(TreeModel tree, List<Entry> pages, ContentLinker linker, MarkdownCache cache)
    {
        var preambles = pages.ConvertAll(page => page.File.Format == FileFormat.Mdx ? MdxPreamble.Read(page.Body) : null);
        var converted = cache.Convert([.. pages.Select((page, i) => page.File.Format == FileFormat.Html ? null : preambles[i]?.Markdown ?? page.Body)]);
        for (var i = 0; i < pages.Count; i++)
        {
            var page = pages[i];
            var plain = page.File.Format == FileFormat.Html ? new Converted(page.Body, "[]", "") : converted[i];
            if (plain is not null)
            {
                page.Content = new Converted(linker.Mark(page, plain.Html), plain.Headings, plain.Title);
                Complete(page, plain.Title, linker);
                page.GeneratedRazor = page.HasClass ? Razor(tree, page, preambles[i]) : null;
            }

            if (plain is null || (page.HasClass && page.GeneratedRazor is null))
            {
                tree.Problems.PastLimit(page.Path, 0, "64 levels of nested markup", "Flatten its quotes, lists or elements.");
            }

            if (page.Kind == FileKind.Layout && !page.Body.Contains("{body}"))
            {
                tree.Problems.WrongCode(page.Path, 0, "This layout has no {body}, so its pages would not show. Write {body} where they go.");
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

    private static string? Razor(TreeModel tree, Entry page, MdxPreamble? preamble)
    {
        var markup = RazorFromHtml.Write(
            page.Content!.Html,
            CSharpText.Global(tree.Settings.RootNamespace + ".RouteSource"),
            name => preamble is not null && !preamble.Imported.Contains(name),
            hasBody: page.Kind == FileKind.Layout);
        return markup is null ? null : string.Concat(preamble?.Usings.Select(name => $"@using {name}\n") ?? []) + markup;
    }
}
