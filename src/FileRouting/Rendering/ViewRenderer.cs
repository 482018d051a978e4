using FileRouting.Head;
using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Routers;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.Rendering;

/// <summary>Turns a presenter's view into a render tree.</summary>
internal static class ViewRenderer
{
    public static void Render(RenderTreeBuilder builder, Presenter presenter)
    {
        View(builder, presenter);
        Unfinished(builder, presenter);
    }

    public static void View(RenderTreeBuilder builder, Presenter presenter)
    {
        if (presenter.View is { } view)
        {
            if (presenter.Request is null)
            {
                Cascade(builder, view);
            }
            else
            {
                builder.Wrap<Replaceable>(1, inner => Cascade(inner, view));
            }
        }
    }

    /// <summary>Hands the renderer any work that it must wait for.</summary>
    public static void Unfinished(RenderTreeBuilder builder, Presenter presenter)
    {
        if (presenter.Screen.Unfinished is { } work)
        {
            if (presenter.Screen.IsStreaming)
            {
                builder.Component<StreamingHold>(2, Hold.Work, work);
            }
            else
            {
                builder.Component<Hold>(3, Hold.Work, work);
            }
        }
    }

    /// <summary>The content of one frame's boundary.</summary>
    public static void Frame(RenderTreeBuilder builder, View view, int index)
    {
        var frame = view.Frames[index];
        if (frame == view.Leaf)
        {
            Leaf(builder, view);
            return;
        }

        RenderFragment body = inner => Boundary(inner, view, index + 1);
        RenderFragment layout = frame.IsHidden ? body : inner => Component(inner, frame, body);
        if (frame.Run is null)
        {
            builder.AddContent(0, layout);
            return;
        }

        builder.OpenComponent(1, frame.File.Loader!.Cascade);
        builder.AddComponentParameter(2, "Value", frame.Run.Data);
        builder.AddComponentParameter(3, "ChildContent", layout);
        builder.CloseComponent();
    }

    public static void Component(RenderTreeBuilder builder, Frame frame, RenderFragment? body = null)
    {
        if (frame.File.Facts.HasPersistentState)
        {
            builder.Wrap<StateHost>(8, inner => Instance(inner, frame, body));
        }
        else
        {
            Instance(builder, frame, body);
        }
    }

    private static void Instance(RenderTreeBuilder builder, Frame frame, RenderFragment? body)
    {
        builder.OpenComponent(4, frame.File.Component!);
        foreach (var (name, value) in frame.Parameters)
        {
            builder.AddComponentParameter(5, name, value);
        }

        if (frame.Run is not null)
        {
            builder.AddComponentParameter(6, "Data", frame.Run.Data);
        }

        if (body is not null)
        {
            builder.AddComponentParameter(7, "Body", body);
        }

        builder.CloseComponent();
    }

    private static void Cascade(RenderTreeBuilder builder, View view) => builder.Wrap<CascadingValue<RouteMatch>>(
        0,
        inner =>
        {
            if (view.Presenter.Area.Kind == AreaKind.Page && HeadSections.AreNeeded(view.Presenter))
            {
                inner.Component<HeadSections>(0, nameof(HeadSections.View), view);
            }

            inner.Wrap<CascadingValue<RouteData>>(1, frames => Boundary(frames, view, 0), "Value", view.RouteData);
        },
        "Value",
        view.Match);

    private static void Boundary(RenderTreeBuilder builder, View view, int index)
    {
        var frame = view.Frames[index];
        var catches = view.Presenter.ErrorBoundaries.Catches(view, index);
        if (index == view.StreamsFrom)
        {
            builder.OpenComponent(1, catches ? typeof(StreamingBoundary) : typeof(StreamingOpenFrame));
        }
        else if (index == 0 && view.Presenter.Request is not null)
        {
            builder.OpenComponent(1, catches ? typeof(SettledBoundary) : typeof(SettledOpenFrame));
        }
        else
        {
            builder.OpenComponent(1, catches ? typeof(Boundary) : typeof(OpenFrame));
        }

        // Not the file itself: the table is rebuilt when a lazy library arrives, and layouts must outlive that.
        builder.SetKey((frame.File.Id, frame.Key));
        builder.AddComponentParameter(2, nameof(Rendering.Boundary.View), view);
        builder.AddComponentParameter(3, nameof(Rendering.Boundary.Index), index);
        builder.CloseComponent();
    }

    private static void Leaf(RenderTreeBuilder builder, View view)
    {
        var (presenter, file) = (view.Presenter, view.Leaf.File);
        var area = presenter.Area;

        // It comes after the layouts' titles and before the page's own, since the last title wins.
        if (area.Kind == AreaKind.Page && HeadValues.PageTitle(view) is { } title)
        {
            builder.Wrap<PlainTitle>(0, inner => inner.AddContent(0, title));
        }

        if (!area.IsInteractive && area.RenderMode is null && file is { Source: not null, Facts.RenderMode: { } mode })
        {
            builder.AddContent(1, inner => PageIsland.Render(inner, view, mode));
        }
        else
        {
            builder.AddContent(2, inner => Component(inner, view.Leaf));
        }

        if (area.Kind != AreaKind.Island && file.Kind != FileKind.Loading)
        {
            foreach (var frame in view.Frames)
            {
                if (frame is { IsHidden: false, File.Script: { } script })
                {
                    builder.Element(3, "template", null, "data-route-script", $"{AppAddress.BasePath}/{script}");
                }
            }
        }

        if (area.Kind == AreaKind.Page && view.Match.StatusCode == 404 && view.Visit.Match.StatusCode == 404 && presenter.Catalog.Host.SuggestFile?.Invoke(view.Match.Path) is { } suggestion)
        {
            builder.Element(4, "p", $"To make this page, create {suggestion}. This hint shows in Development only.", "data-route-hint", "");
        }

        if (!view.IsPage && presenter.Request is { FormName: { Length: > 0 } form })
        {
            // Blazor answers a POST whose form it cannot find with an empty 400.
            builder.OpenElement(5, "form");
            builder.AddAttribute(6, "hidden", true);
            builder.AddAttribute(7, "onsubmit", () => { });
            builder.AddNamedEvent("onsubmit", form);
            builder.CloseElement();
        }
    }
}
