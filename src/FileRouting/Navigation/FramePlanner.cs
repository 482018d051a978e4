using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting.Navigation;

/// <summary>A component with the layouts around it, from the outside in.</summary>
internal readonly record struct Plan(RouteFile[] Layouts, RouteFile Leaf);

/// <summary>Chooses the components that show a page, or that stand in for it, each as it is in a locale.</summary>
internal sealed class FramePlanner(RouteTable table, OutletOptions options, SiteLocale? locale)
{
    private readonly RouteFile? defaultLayout = table.DefaultLayout
        ?? (options.DefaultLayout is { } type ? table.Adopt(FileKind.Layout, type) : null);

    /// <summary>The <c>_Loading</c> that can cover a slow frame, and the index of the first frame that it replaces.</summary>
    public static (RouteFile File, int Index)? LoadingFor(Frame[] frames, int slow)
    {
        // A _Loading shows inside its folder's layout, so a slow layout needs one from further up.
        var file = frames[slow].File;
        for (var folder = file.Kind == FileKind.Layout ? file.Folder?.Parent : file.Folder; folder is not null; folder = folder.Parent)
        {
            if (folder.Loading is { } loading)
            {
                var firstDeeper = Array.FindIndex(frames, frame => frame.File.Folder?.Depth > folder.Depth);
                return (loading, firstDeeper < 0 ? slow : Math.Min(firstDeeper, slow));
            }
        }

        return null;
    }

    /// <exception cref="InvalidOperationException">A layout is inside itself.</exception>
    public Plan ForPage(RouteFile page) =>
        new(options.Kind.Layouts == LayoutUse.Ignore ? [] : LayoutChain.In(locale, page.In(locale), table, defaultLayout), page.In(locale));

    /// <summary>The nearest error or not-found page that is outside the guard that denied, and needs no file that has failed.</summary>
    public Plan ForDenial(Denial denial, List<RouteFile> failed)
    {
        var bare = new Plan([], options.BuiltInPage);
        if (denial.AllowedFolder is null && table.Root.Guards.Count > 0)
        {
            // No guard has passed, and even the root's files are behind one.
            return bare;
        }

        if (denial.IsUnauthorized)
        {
            // As with AuthorizeRouteView, the refusal shows in the default layout alone.
            return TryPlan(options.BuiltInPage, null, failed) ?? bare;
        }

        for (var folder = denial.AllowedFolder ?? table.Root; folder is not null; folder = folder.Parent)
        {
            var page = (denial.Status == 404 ? folder.NotFound : folder.Error)?.In(locale);
            if (page is not null && TryPlan(page, null, failed) is { } plan)
            {
                return plan;
            }
        }

        if (
            denial.Status == 404
            && options.NotFoundPage is { } type
            && TryPlan(table.Adopt(FileKind.NotFound, type), null, failed) is { } ofRouter
        )
        {
            return ofRouter;
        }

        return TryPlan(options.BuiltInPage, table.Root, failed) ?? TryPlan(options.BuiltInPage, null, failed) ?? bare;
    }

    /// <summary>Whether some <c>_Error</c> would show in a frame's own place: inside the layout around that frame, if any.</summary>
    public bool HasErrorPageAt(Frame[] frames, int index, Folder? allowedFolder)
    {
        for (var folder = allowedFolder ?? table.Root; folder is not null; folder = folder.Parent)
        {
            if (folder.Error?.In(locale) is not { } page || page == frames[index].File || LayoutsOfStandIn(page, null) is not { } layouts)
            {
                continue;
            }

            var isOutsideFrame = !Includes(layouts, frames[index].File);
            var isInsideParent = index == 0 || Includes(layouts, frames[index - 1].File);
            if (isOutsideFrame && isInsideParent)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The frames of a plan. A layout that this outlet does not render has a frame only when it has data.</summary>
    public Frame[] FramesOf(Plan plan)
    {
        var frames = new List<Frame>(plan.Layouts.Length + 1);
        var isInside = false;
        foreach (var layout in plan.Layouts)
        {
            isInside |= IsFirstRendered(layout);
            var isRendered = isInside || Renders(layout);
            if (isRendered || layout.Loader is not null)
            {
                frames.Add(new Frame(layout, hidden: !isRendered));
            }
        }

        frames.Add(new Frame(plan.Leaf));
        return [.. frames];
    }

    /// <summary>It goes by component, since in the Flat style one component is two files: a layout and a page.</summary>
    private static bool Includes(IEnumerable<RouteFile> files, RouteFile file) => files.Any(other => other.Component == file.Component);

    private bool IsFirstRendered(RouteFile layout) => options.FirstRendered is { } id && layout.Id == id;

    private bool Renders(RouteFile layout) =>
        options.Kind.Layouts switch
        {
            LayoutUse.RenderAll => true,
            LayoutUse.RenderBelowRoot => layout.Folder?.Url.Segments.Length >= options.RootDepth,
            _ => false,
        };

    private Plan? TryPlan(RouteFile leaf, Folder? folderOfBuiltIn, List<RouteFile> failed)
    {
        if (LayoutsOfStandIn(leaf, folderOfBuiltIn) is not { } layouts || layouts.Append(leaf).Any(file => Includes(failed, file)))
        {
            return null;
        }

        return new Plan(layouts, leaf);
    }

    /// <summary>The layouts of a page that stands in for another. Null when they are cyclic, which the page that led here has already logged.</summary>
    private RouteFile[]? LayoutsOfStandIn(RouteFile leaf, Folder? folderOfBuiltIn)
    {
        if (options.Kind.Layouts == LayoutUse.Ignore)
        {
            return [];
        }

        try
        {
            var layouts =
                leaf == options.BuiltInPage
                    ? LayoutChain.Translate(LayoutChain.Of(folderOfBuiltIn, table, defaultLayout), locale)
                    : LayoutChain.In(locale, leaf, table, defaultLayout);

            // A stand-in from outside an interactive part shows in that part's place, inside the static layouts that are there.
            return options.Kind.Layouts == LayoutUse.RenderFromFile && !Array.Exists(layouts, IsFirstRendered) ? [] : layouts;
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }
}
