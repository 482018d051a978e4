using System.Globalization;
using System.Text;

namespace FileRouting.Compiler.Docs;

/// <summary>Writes the tabs and the notes that a page imports from Docusaurus or Starlight as the HTML of a <see cref="Box"/>.</summary>
internal static class ThemeComponents
{
    public static string Replace(string html, IReadOnlyCollection<string> imported)
    {
        var replaced = new StringBuilder(html.Length);
        var groups = new Stack<string>();
        var (done, groupCount) = (0, 0);
        var tags = HtmlTags.Find(html).Where(tag => !tag.ClosesItself && imported.Contains(tag.Name)).ToList();
        var openTabs = FindOpenTabs(tags);
        foreach (var tag in tags)
        {
            if (tag is { Name: "Tabs", IsEnd: false })
            {
                groups.Push("imported-tabs-" + (++groupCount).ToString(CultureInfo.InvariantCulture));
            }
            else if (tag.Name == "Tabs" && groups.Count > 0)
            {
                groups.Pop();
            }

            if (HtmlFor(tag, groups.Count > 0 ? groups.Peek() : null, openTabs.Contains(tag.Start)) is { } replacement)
            {
                replaced.Append(html, done, tag.Start - done).Append(replacement);
                done = tag.End;
            }
        }

        return replaced.Append(html, done, html.Length - done).ToString();
    }

    /// <summary>Where the tab starts that each group shows first: the one that says <c>default</c>, the group's <c>defaultValue</c>, or else its first.</summary>
    private static HashSet<int> FindOpenTabs(List<HtmlTag> tags)
    {
        var (open, chosen) = (new Stack<HtmlTag>(), new Dictionary<int, int>());
        foreach (var tag in tags)
        {
            if (tag is { Name: "Tabs", IsEnd: false })
            {
                open.Push(tag);
            }
            else if (tag.Name == "Tabs" && open.Count > 0)
            {
                open.Pop();
            }
            else if (tag is { Name: "TabItem", IsEnd: false } && open.Count > 0 && open.Peek() is var group)
            {
                var isDefault =
                    tag.Find("default") is not null || (TextOf(group, "defaultValue") is { } value && value == TextOf(tag, "value"));
                chosen[group.Start] = isDefault || !chosen.TryGetValue(group.Start, out var earlier) ? tag.Start : earlier;
            }
        }

        return [.. chosen.Values];
    }

    private static string? HtmlFor(HtmlTag tag, string? group, bool isOpen) =>
        tag switch
        {
            { Name: "Tabs" or "Aside" or "Admonition" or "Steps", IsEnd: true } => "</div>",
            { Name: "TabItem", IsEnd: true } => "</details>",
            { Name: "Tabs" } => $"<div class=\"{Box.TabGroupKind}\">",
            { Name: "TabItem" } => Tab(tag, group, isOpen),
            { Name: "Aside" or "Admonition" } => Note(tag),
            { Name: "Steps" } => "<div class=\"steps\">",
            _ => null,
        };

    private static string Tab(HtmlTag tag, string? group, bool isOpen)
    {
        var name = group is null ? "" : $" name=\"{group}\"";
        var open = group is null || isOpen ? " open" : "";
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
}
