namespace FileRouting.Pipeline;

/// <summary>A component with the layouts around it, from the outside in.</summary>
internal readonly record struct FramePlan(ComponentFile[] Layouts, ComponentFile Leaf);

/// <summary>Chooses the components that show a page, or that stand in for it.</summary>
internal sealed class FramePlanner(ResolvedRoute route, OutletOptions options)
{
    private readonly ComponentFile? defaultLayout = route.Table.DefaultLayout
        ?? (options.DefaultLayout is { } type ? route.Table.Adopt(FileKind.Layout, type) : null);

    /// <summary>The <c>_Loading</c> that can cover a slow frame, and the index of the first frame that it replaces.</summary>
    public (ComponentFile File, int Index)? LoadingFor(Frame[] frames, int slow)
    {
        // A _Loading shows inside its folder's layout, so a slow layout needs one from further up.
        var file = frames[slow].File;
        for (var folder = file is LayoutFile ? file.Folder?.Parent : file.Folder; folder is not null; folder = folder.Parent)
        {
            if (route.SpecialFileOf(folder, FileKind.Loading) is { } loading)
            {
                var firstDeeper = Array.FindIndex(frames, frame => frame.File.Folder?.Depth > folder.Depth);
                return (loading, firstDeeper < 0 ? slow : Math.Min(firstDeeper, slow));
            }
        }

        return null;
    }

    /// <exception cref="InvalidOperationException">A layout is inside itself.</exception>
    public FramePlan ForPage() =>
        new(options.Kind.Layouts == LayoutUse.Ignore ? [] : route.LayoutsAround(route.Page!, defaultLayout), route.Page!);

    /// <summary>The nearest error or not-found page that is outside the guard that denied, and needs no file that has failed.</summary>
    public FramePlan ForDenial(RouteResult.Denied denial, List<ComponentFile> failed)
    {
        var bare = new FramePlan([], options.BuiltInPage);
        if (denial.AllowedFolder is null && route.Table.Root.Guards.Count > 0)
        {
            // No guard has passed, and even the root's files are behind one.
            return bare;
        }

        if (denial is RouteResult.Challenge)
        {
            // As with AuthorizeRouteView, the refusal shows in the default layout alone.
            return TryPlan(options.BuiltInPage, null, failed) ?? bare;
        }

        for (var folder = denial.AllowedFolder ?? route.Table.Root; folder is not null; folder = folder.Parent)
        {
            var page = route.SpecialFileOf(folder, denial.Status == 404 ? FileKind.NotFound : FileKind.Error);
            if (page is not null && TryPlan(page, null, failed) is { } plan)
            {
                return plan;
            }
        }

        if (
            denial.Status == 404
            && options.NotFoundPage is { } type
            && TryPlan(route.Table.Adopt(FileKind.NotFound, type), null, failed) is { } ofRouter
        )
        {
            return ofRouter;
        }

        return TryPlan(options.BuiltInPage, route.Table.Root, failed) ?? TryPlan(options.BuiltInPage, null, failed) ?? bare;
    }

    /// <summary>Whether some <c>_Error</c> would show in a frame's own place: inside the layout around that frame, if any.</summary>
    public bool HasErrorPageAt(Frame[] frames, int index, Folder? allowedFolder)
    {
        for (var folder = allowedFolder ?? route.Table.Root; folder is not null; folder = folder.Parent)
        {
            if (
                route.SpecialFileOf(folder, FileKind.Error) is not { } page
                || page == frames[index].File
                || LayoutsOfStandIn(page, null) is not { } layouts
            )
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
    public Frame[] FramesOf(FramePlan plan)
    {
        var frames = new List<Frame>(plan.Layouts.Length + 1);
        var isInside = false;
        foreach (var layout in plan.Layouts)
        {
            isInside |= IsFirstRendered(layout);
            var isRendered = isInside || Renders(layout);
            if (isRendered || layout.Loader is not null)
            {
                frames.Add(new Frame(layout, route, hidden: !isRendered));
            }
        }

        frames.Add(new Frame(plan.Leaf, route));
        return [.. frames];
    }

    /// <summary>It goes by component, since in the Flat style one component is two files: a layout and a page.</summary>
    private static bool Includes(IEnumerable<ComponentFile> files, ComponentFile file) =>
        files.Any(other => other.Component == file.Component);

    private bool IsFirstRendered(ComponentFile layout) => options.FirstRendered is { } id && layout.Id == id;

    private bool Renders(ComponentFile layout) =>
        options.Kind.Layouts switch
        {
            LayoutUse.RenderAll => true,
            LayoutUse.RenderBelowRoot => layout.Folder?.Url.Segments.Length >= options.RootDepth,
            _ => false,
        };

    private FramePlan? TryPlan(ComponentFile leaf, Folder? folderOfBuiltIn, List<ComponentFile> failed)
    {
        if (LayoutsOfStandIn(leaf, folderOfBuiltIn) is not { } layouts || layouts.Append(leaf).Any(file => Includes(failed, file)))
        {
            return null;
        }

        return new FramePlan(layouts, leaf);
    }

    /// <summary>The layouts of a page that stands in for another. Null when they are cyclic, which the page that led here has already logged.</summary>
    private ComponentFile[]? LayoutsOfStandIn(ComponentFile leaf, Folder? folderOfBuiltIn)
    {
        if (options.Kind.Layouts == LayoutUse.Ignore)
        {
            return [];
        }

        try
        {
            var layouts =
                leaf == options.BuiltInPage ? route.LayoutsIn(folderOfBuiltIn, defaultLayout) : route.LayoutsAround(leaf, defaultLayout);

            // A stand-in from outside an interactive part shows in that part's place, inside the static layouts that are there.
            return options.Kind.Layouts == LayoutUse.RenderFromFile && !Array.Exists(layouts, IsFirstRendered) ? [] : layouts;
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }
}
