using FileRouting.Guards;
using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting.Rendering;

/// <summary>A component with the layouts around it, from the outside in.</summary>
internal readonly record struct Plan(RouteFile[] Layouts, RouteFile Leaf);

/// <summary>Chooses the components that show a page, or that stand in for it.</summary>
internal sealed class Planner(RouteTable table, AreaOptions area)
{
    public static readonly RouteFile Fallback = new(FileKind.Error, nameof(FallbackPage), typeof(FallbackPage));

    private readonly RouteFile? outermost = table.DefaultLayout ?? (area.DefaultLayout is { } type ? table.Adopt(FileKind.Layout, type) : null);

    public Plan Page(RouteFile page) => new(area.Kind == AreaKind.Modal ? [] : LayoutChain.Of(page, table, outermost), page);

    /// <summary>The nearest error or not-found page that is outside the guard that denied, and needs nothing that has failed.</summary>
    public Plan Denied(Denial denial, List<RouteFile> failed)
    {
        // A page outside the tree has passed no guard, so it may use the root's files only when the root has none.
        var nearest = denial.Cleared ?? (table.Root.Guards.Count == 0 ? table.Root : null);
        for (var folder = nearest; folder is not null && denial.Status != 401; folder = folder.Parent)
        {
            if ((denial.Status == 404 ? folder.NotFound : folder.Error) is { } file && Try(file) is { } plan)
            {
                return plan;
            }
        }

        if (denial.Status == 404 && nearest is not null && area.NotFoundPage is { } page && Try(table.Adopt(FileKind.NotFound, page)) is { } stock)
        {
            return stock;
        }

        return (nearest is null ? null : Try(Fallback, denial.Status == 401 ? null : table.Root) ?? Try(Fallback)) ?? new Plan([], Fallback);

        Plan? Try(RouteFile leaf, Folder? folder = null) =>
            TryLayouts(leaf, folder) is { } layouts && !layouts.Append(leaf).Any(file => failed.Exists(other => other.Component == file.Component)) ? new Plan(layouts, leaf) : null;
    }

    /// <summary>Whether an <c>_Error</c> above a folder would show in a frame's own place: inside the layout around that frame, if any.</summary>
    public bool HasErrorPageAt(Frame[] frames, int index, Folder? cleared)
    {
        for (var folder = cleared ?? table.Root; folder is not null; folder = folder.Parent)
        {
            if (folder.Error is { } page && page != frames[index].File && TryLayouts(page, null) is { } layouts
                && !Has(layouts, frames[index]) && (index == 0 || Has(layouts, frames[index - 1])))
            {
                return true;
            }
        }

        return false;

        static bool Has(RouteFile[] layouts, Frame frame) => Array.Exists(layouts, layout => layout.Component == frame.File.Component);
    }

    /// <summary>The <c>_Loading</c> that can cover a frame, and the place in the view that it takes.</summary>
    public static (RouteFile File, int Place)? Loading(Frame[] frames, int slow)
    {
        var file = frames[slow].File;
        for (var folder = file.Kind == FileKind.Layout ? file.Folder?.Parent : file.Folder; folder is not null; folder = folder.Parent)
        {
            if (folder.Loading is { } loading)
            {
                var deeper = Array.FindIndex(frames, frame => frame.File.Folder?.Depth > folder.Depth);
                return (loading, deeper < 0 ? slow : Math.Min(deeper, slow));
            }
        }

        return null;
    }

    /// <summary>The frames of a plan. An area that renders only some layouts keeps the others for their data.</summary>
    public Frame[] Frames(Plan plan)
    {
        var frames = new List<Frame>(plan.Layouts.Length + 1);
        foreach (var layout in plan.Layouts)
        {
            var hidden = area.Kind == AreaKind.Island || (area.Kind == AreaKind.Local && !(layout.Folder?.Url.Segments.Length >= area.RootDepth));
            if (!hidden || layout.Loader is not null)
            {
                frames.Add(new Frame(layout, hidden));
            }
        }

        frames.Add(new Frame(plan.Leaf));
        return [.. frames];
    }

    /// <summary>The layouts of a page that stands in for another. Null when they are cyclic, which the page that led here has already logged.</summary>
    private RouteFile[]? TryLayouts(RouteFile leaf, Folder? folder)
    {
        try
        {
            return area.Kind is AreaKind.Modal or AreaKind.Island ? []
                : leaf == Fallback ? LayoutChain.Of(folder, table, outermost)
                : LayoutChain.Of(leaf, table, outermost);
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }
}
