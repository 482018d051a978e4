using System.Globalization;
using System.Text;

namespace FileRouting.Compiler.Docs;

/// <summary>Writes the tabs and the notes that a page imports from Docusaurus or Starlight as the HTML of a <see cref="Box"/>.</summary>
internal static class ThemeComponents
{
    public static string Replace(string html, IReadOnlyCollection<string> imported)
    {
        var replaced = new StringBuilder(html.Length);
        var groups = new Stack<TabGroup>();
        var (done, groupCount) = (0, 0);
        foreach (var tag in HtmlTags.Find(html).Where(tag => !tag.ClosesItself && imported.Contains(tag.Name)))
        {
            if (tag is { Name: "Tabs", IsEnd: false })
            {
                groups.Push(new TabGroup("imported-tabs-" + (++groupCount).ToString(CultureInfo.InvariantCulture)));
            }
            else if (tag.Name == "Tabs" && groups.Count > 0)
            {
                groups.Pop();
            }

            if (HtmlFor(tag, groups.Count > 0 ? groups.Peek() : null) is { } replacement)
            {
                replaced.Append(html, done, tag.Start - done).Append(replacement);
                done = tag.End;
            }
        }

        return replaced.Append(html, done, html.Length - done).ToString();
    }

    private static string? HtmlFor(HtmlTag tag, TabGroup? group) =>
        tag switch
        {
            { Name: "Tabs" or "Aside" or "Admonition" or "Steps", IsEnd: true } => "</div>",
            { Name: "TabItem", IsEnd: true } => "</details>",
            { Name: "Tabs" } => $"<div class=\"{Box.TabGroupKind}\">",
            { Name: "TabItem" } => Tab(tag, group),
            { Name: "Aside" or "Admonition" } => Note(tag),
            { Name: "Steps" } => "<div class=\"steps\">",
            _ => null,
        };

    private static string Tab(HtmlTag tag, TabGroup? group)
    {
        var name = group is null ? "" : $" name=\"{group.Name}\"";
        var open = group is null || group.Tabs++ == 0 ? " open" : "";
        return $"<details class=\"{Box.TabKind}\"{name}{open}><summary>{TextOf(tag, "label") ?? TextOf(tag, "value") ?? "Tab"}</summary>";
    }

    private static string Note(HtmlTag tag)
    {
        var kind = TextOf(tag, "type") ?? "note";
        var title = TextOf(tag, "title") ?? Box.TitleFor(kind);
        return $"<div class=\"{kind}\"><p class=\"{BoxRenderer.TitleClass}\">{title}</p>";
    }

    /// <summary>An attribute's value already has its entities, but may have a bare bracket or quote.</summary>
    private static string? TextOf(HtmlTag tag, string attribute) =>
        tag.Find(attribute)?.Value is { Length: > 0 } value
            ? value.Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;")
            : null;

    private sealed class TabGroup(string name)
    {
        public string Name => name;

        public int Tabs { get; set; }
    }
}
