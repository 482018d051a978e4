using System.Text;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Components;

/// <summary>Titles, their templates, and route values in front matter.</summary>
internal static class HeadValues
{
    /// <summary>The <c>title</c> of the file that shows, with its route values filled in.</summary>
    public static string? FrontMatterTitle(RouteMatch match) => Fill(match.Target?.FrontMatter.Title, match);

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
                (before, after) = (before + Fill(start, match), Fill(end, match) + after);
            }
        }

        return (before, after);
    }

    /// <summary>Replaces <c>{slug}</c> with that route value, in one pass. Other braces stay.</summary>
    public static string? Fill(string? text, RouteMatch match, bool inUrl = false)
    {
        if (text is null || !text.Contains('{'))
        {
            return text;
        }

        var filled = new StringBuilder();
        var pieces = text.Split('{');
        filled.Append(pieces[0]);
        foreach (var piece in pieces.Skip(1))
        {
            if (piece.IndexOf('}') is > 0 and var end && match.PathValues.Find(piece[..end]) is { } value)
            {
                filled.Append(inUrl ? Uri.EscapeDataString(value.Text ?? "") : value.Text).Append(piece.AsSpan(end + 1));
            }
            else
            {
                filled.Append('{').Append(piece);
            }
        }

        return filled.ToString();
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
        return before + Fill(match.Layouts[index].FrontMatter.Title, match) + after;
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
        var lastSegment = Uri.UnescapeDataString(match.Path.TrimEnd('/').Split('/')[^1]);
        var (before, after) = TitleTemplate(match);
        return before + (match.StatusCode == 200 ? RouteNode.Words(lastSegment) : FallbackPage.Title(match.StatusCode)) + after;
    }
}
