using FileRouting.Patterns;

namespace FileRouting.Tasks.Model;

/// <summary>Follows <c>@layout</c> and <c>layout:</c> among the layouts of the tree. A layout elsewhere is checked when it renders.</summary>
internal static class LayoutChains
{
    public static void CheckCycles(TreeModel tree)
    {
        foreach (var layout in tree.Entries)
        {
            if (layout.Kind != FileKind.Layout || (layout.Razor?.Layout is null && layout.ChosenLayout is null))
            {
                continue;
            }

            var chain = new List<Entry> { layout };
            var next = Chosen(tree, layout);
            for (; next is not null && !chain.Contains(next); next = Chosen(tree, next))
            {
                chain.Add(next);
            }

            if (next == layout)
            {
                var line = layout.Razor?.Layout is { } directive ? layout.Razor.Source.LineAt(directive.Offset) : 0;
                tree.Problems.LayoutCycle(layout.Path, line, string.Join(" > ", chain.Append(layout).Select(entry => entry.File.Name)));
            }
        }
    }

    /// <summary>The layouts of the tree around a page, outermost first, as far as the build can see.</summary>
    public static List<Entry> Around(TreeModel tree, Entry page)
    {
        var chain = new List<Entry>();
        if (page.Kind is FileKind.Endpoint or FileKind.Modal or FileKind.Asset)
        {
            return chain;
        }

        var folders = tree.Above(page.Place, FileKind.Layout);
        folders.Remove(page);
        if (tree.DefaultLayout is { } outermost)
        {
            folders.Insert(0, outermost);
        }

        var chosen = false;
        for (var current = page; ;)
        {
            var chooses = current.ChoosesLayout || current.Razor?.Layout is not null;
            chosen |= chooses;
            current = chooses ? Chosen(tree, current) : chosen || chain.Count == folders.Count ? null : folders[folders.Count - 1 - chain.Count];
            if (current is null || chain.Contains(current))
            {
                return chain;
            }

            chain.Insert(0, current);
        }
    }

    /// <summary>The layout that a file names, found as C# would: in its own namespace, then outward, then among the named layouts.</summary>
    private static Entry? Chosen(TreeModel tree, Entry entry)
    {
        if (entry.Razor?.Layout?.Text.Replace("global::", "") is not { } name)
        {
            return entry.ChosenLayout;
        }

        var matches = tree.Layouts.FindAll(layout => ("." + layout.FullName).EndsWith("." + name, StringComparison.Ordinal));
        for (var space = entry.Namespace; space.Length > 0; space = space[..Math.Max(space.LastIndexOf('.'), 0)])
        {
            if (matches.Find(layout => layout.FullName == space + "." + name) is { } near)
            {
                return near;
            }
        }

        return matches.Find(layout => layout.Place is null || layout.FullName == name);
    }
}
