using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.Rendering;

/// <summary>Turns the view of an outlet into a render tree: a component for each frame, nested from the outermost layout to the page.</summary>
internal static class ViewRenderer
{
    public static void Render(RenderTreeBuilder builder, RouteOutlet outlet)
    {
        RenderView(builder, outlet);
        RenderPendingWork(builder, outlet);
    }

    public static void RenderView(RenderTreeBuilder builder, RouteOutlet outlet)
    {
        if (outlet.View is not { } view)
        {
            return;
        }

        if (outlet.Request is null)
        {
            CascadeMatch(builder, view);
        }
        else
        {
            builder.Wrap<StreamingRegion>(1, inner => CascadeMatch(inner, view));
        }
    }

    /// <summary>Hands the renderer any work that it must wait for.</summary>
    public static void RenderPendingWork(RenderTreeBuilder builder, RouteOutlet outlet)
    {
        if (outlet.PendingWork is not { } work)
        {
            return;
        }

        if (outlet.IsStreaming)
        {
            builder.Component<StreamingPendingWork>(2, PendingWork.Work, work);
        }
        else
        {
            builder.Component<PendingWork>(3, PendingWork.Work, work);
        }
    }

    /// <summary>What the component of one frame renders.</summary>
    public static void FrameContent(RenderTreeBuilder builder, View view, int index)
    {
        if (view.InteractiveRoot is { } root && root.Index == index)
        {
            builder.AddContent(9, inner => InteractivePartRenderer.Render(inner, view, root));
        }
        else
        {
            UserFrame(builder, view, index);
        }
    }

    /// <summary>The page, or a layout around the next frame.</summary>
    public static void UserFrame(RenderTreeBuilder builder, View view, int index)
    {
        var frame = view.Frames[index];
        if (frame == view.Leaf)
        {
            LeafRenderer.Render(builder, view);
            return;
        }

        RenderFragment body = inner => FrameComponent(inner, view, index + 1);
        RenderFragment layout = frame.IsHidden ? body : inner => UserComponent(inner, view, frame, body);
        if (frame.Load is null)
        {
            builder.AddContent(0, layout);
            return;
        }

        builder.OpenComponent(1, frame.File.Loader!.Cascade);
        builder.AddComponentParameter(2, "Value", frame.Load.Data);
        builder.AddComponentParameter(3, "ChildContent", layout);
        builder.CloseComponent();
    }

    /// <summary>The user's own page or layout.</summary>
    public static void UserComponent(RenderTreeBuilder builder, View view, Frame frame, RenderFragment? body = null)
    {
        var type = view.KeepsStatic(frame) ? Static(frame.File.Component) : frame.File.Component;
        if (frame.File.Facts.HasPersistentState)
        {
            builder.Wrap<StateHost>(8, inner => WithParameters(inner, type, frame, body));
        }
        else
        {
            WithParameters(builder, type, frame, body);
        }
    }

    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Pages do not run under Native AOT.")]
    private static Type Static(Type layout) => typeof(WithoutRenderMode<>).MakeGenericType(layout);

    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "The tree keeps each component whole.")]
    private static void WithParameters(RenderTreeBuilder builder, Type type, Frame frame, RenderFragment? body)
    {
        builder.OpenComponent(4, type);
        foreach (var (name, value) in frame.Parameters)
        {
            builder.AddComponentParameter(5, name, value);
        }

        if (frame.Load is not null)
        {
            builder.AddComponentParameter(6, "Data", frame.Load.Data);
        }

        if (body is not null)
        {
            builder.AddComponentParameter(7, "Body", body);
        }

        builder.CloseComponent();
    }

    private static void CascadeMatch(RenderTreeBuilder builder, View view)
    {
        builder.Wrap<CascadingValue<RouteMatch>>(0, Content, "Value", view.Match);

        void Content(RenderTreeBuilder inner)
        {
            if (view.Outlet.Kind.OwnsDocument && HeadSections.AreNeeded(view.Outlet))
            {
                inner.Component<HeadSections>(0, nameof(HeadSections.View), view);
            }

            inner.Wrap<CascadingValue<RouteData>>(1, frames => FrameComponent(frames, view, 0), "Value", view.RouteData);
        }
    }

    /// <summary>Blazor reads from a component's type both whether it catches and whether it streams, so there is one for each case.</summary>
    private static void FrameComponent(RenderTreeBuilder builder, View view, int index)
    {
        var frame = view.Frames[index];
        var catches = view.Outlet.ErrorBoundaries.Catches(view, index);
        if (index == view.StreamsFrom)
        {
            builder.OpenComponent(1, catches ? typeof(StreamingCatchingFrame) : typeof(StreamingPassThroughFrame));
        }
        else if (index == 0 && view.Outlet.Request is not null)
        {
            builder.OpenComponent(1, catches ? typeof(NonStreamingCatchingFrame) : typeof(NonStreamingPassThroughFrame));
        }
        else
        {
            builder.OpenComponent(1, catches ? typeof(CatchingFrame) : typeof(PassThroughFrame));
        }

        // The key is not the file itself: the table is rebuilt when a lazy library arrives, and layouts must outlive that.
        builder.SetKey((frame.File.Id, frame.Key));
        builder.AddComponentParameter(2, nameof(CatchingFrame.View), view);
        builder.AddComponentParameter(3, nameof(CatchingFrame.Index), index);
        builder.CloseComponent();
    }
}
