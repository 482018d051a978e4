using Microsoft.AspNetCore.Components;

namespace FileRouting.Head;

/// <summary>Titles and their templates.</summary>
internal static class HeadValues
{
    /// <summary>The <c>title</c> of the file that shows, with its route values filled in.</summary>
    public static string? FrontMatterTitle(RouteMatch match) =>
        match.Resolved.Values.Fill((match.Shown as ComponentFile)?.FrontMatter.Title);

    /// <summary>The last title on the page, or else the one that serves when the page sets none.</summary>
    public static RenderFragment? Title(HeadState state, View? view)
    {
        if (state.Title is { } last)
        {
            return builder => last.Write(builder);
        }

        var text = view is null ? null : LayoutTitle(view.Match) ?? TitleFromUrl(state, view);
        return text is null ? null : builder => builder.AddContent(0, text);
    }

    /// <summary>What the <c>titleTemplate</c> of each layout, or of the outermost <paramref name="count"/>, puts around a title.</summary>
    public static (string Before, string After) TitleTemplate(RouteMatch? match, int? count = null)
    {
        string before = "",
            after = "";
        for (var i = 0; i < (count ?? match?.Layouts.Length); i++)
        {
            if (match!.Layouts[i].FrontMatter.Get<string>("titleTemplate")?.Split("%s", 2) is [var start, var end])
            {
                (before, after) = (before + match.Resolved.Values.Fill(start), match.Resolved.Values.Fill(end) + after);
            }
        }

        return (before, after);
    }

    /// <summary>The innermost layout's title, inside the templates of the layouts above that one.</summary>
    private static string? LayoutTitle(RouteMatch match)
    {
        var index = Array.FindLastIndex(match.Layouts, layout => layout.FrontMatter.Title is not null);
        if (index < 0)
        {
            return null;
        }

        var (before, after) = TitleTemplate(match, index);
        return before + match.Resolved.Values.Fill(match.Layouts[index].FrontMatter.Title) + after;
    }

    private static string? TitleFromUrl(HeadState state, View view)
    {
        // With no outlet of ours, or no server, the app's own HeadOutlet or index.html may have a default title.
        // A @page with no title has none, as in a stock app.
        if (state.Outlet is null || !view.Outlet.Host.HasServer || view.Leaf.File.HasRouteTemplate)
        {
            return null;
        }

        var match = view.Match;
        var (_, path) = view.Outlet.Table.Editions.Split(match.Path);
        var lastSegment = Uri.UnescapeDataString(path.TrimEnd('/').Split('/')[^1]);
        var (before, after) = TitleTemplate(match);
        return before + (match.StatusCode == 200 ? RouteNode.Words(lastSegment) : FallbackPage.Title(match.StatusCode)) + after;
    }
}
