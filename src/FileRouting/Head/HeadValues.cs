using System.Text;
using FileRouting.Rendering;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Head;

/// <summary>Titles, their templates, and route values in front matter.</summary>
internal static class HeadValues
{
    /// <summary>The page's own title, inside every template.</summary>
    public static string? PageTitle(View view) => Fill(view.Match.Target?.FrontMatter.Title, view.Match) is { } title ? Templated(title, view) : null;

    /// <summary>The title that is held, or else the one that serves when the page sets none.</summary>
    public static RenderFragment? Title(HeadState state, View? view)
    {
        if (state.Title is { } held)
        {
            return held.ChildContent;
        }

        // With no outlet of ours, or no server, the app's own HeadOutlet or index.html may have a default title.
        // A @page with no title has none, as in a stock app.
        var isNamedByUrl = view is { Presenter.Catalog.Host.HasServer: true } && state.Outlet is not null && !view.Leaf.File.HasRouteTemplate;
        var text = view is null ? null : LayoutTitle(view) ?? (isNamedByUrl ? Templated(NameOf(view.Match), view) : null);
        return text is null ? null : builder => builder.AddContent(0, text);
    }

    public static string Templated(string title, View? view)
    {
        var (before, after) = Template(view, view?.Layouts.Length ?? 0);
        return before + title + after;
    }

    /// <summary>What the templates of the outermost <paramref name="count"/> layouts put around a title.</summary>
    public static (string Before, string After) Template(View? view, int count)
    {
        string before = "", after = "";
        for (var i = 0; i < count; i++)
        {
            if (view!.Layouts[i].FrontMatter.Get<string>("titleTemplate")?.Split("%s", 2) is [var start, var end])
            {
                (before, after) = (before + Fill(start, view.Match), Fill(end, view.Match) + after);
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
    private static string? LayoutTitle(View view)
    {
        var index = Array.FindLastIndex(view.Layouts, layout => layout.FrontMatter.Title is not null);
        if (index < 0)
        {
            return null;
        }

        var (before, after) = Template(view, index);
        return before + Fill(view.Layouts[index].FrontMatter.Title, view.Match) + after;
    }

    private static string NameOf(RouteMatch match) =>
        match.StatusCode != 200 ? FallbackPage.Title(match.StatusCode) : RouteNode.Words(Uri.UnescapeDataString(match.Path.TrimEnd('/').Split('/')[^1]));
}
