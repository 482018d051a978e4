using Microsoft.AspNetCore.Components;

namespace FileRouting.Rendering;

/// <summary>An outcome on screen: the components that render its frames, and how they may stream.</summary>
internal sealed class View
{
    /// <param name="outlet">Shows it.</param>
    /// <param name="outcome">What it shows.</param>
    /// <param name="previous">The view before it, whose outer frames it shares when that one was loading.</param>
    public View(RouteOutlet outlet, Outcome outcome, View? previous)
    {
        Outlet = outlet;
        Outcome = outcome;
        FrameComponents = new IFrameComponent?[Frames.Length];
        for (var i = 0; i < Frames.Length && i < previous?.Frames.Length && Frames[i] == previous.Frames[i]; i++)
        {
            FrameComponents[i] = previous.FrameComponents[i];
        }
    }

    public RouteOutlet Outlet { get; }

    public Outcome Outcome { get; }

    /// <summary>For each frame, the component that renders it, once it has.</summary>
    public IFrameComponent?[] FrameComponents { get; }

    /// <summary>The index of the first frame that renders after the response has started, or -1.</summary>
    public required int StreamsFrom { get; init; }

    /// <summary>Null when all of it is static, and when its outlet is interactive already.</summary>
    public required InteractiveRoot? InteractiveRoot { get; init; }

    public Frame[] Frames => Outcome.Frames;

    public Frame Leaf => Outcome.Leaf;

    public RouteMatch Match => Outcome.Match;

    /// <summary>The match, as Blazor's own router would describe it.</summary>
    public RouteData RouteData => field ??= new(Leaf.File.Component, Match.Values) { Template = Match.Resolved.Entry?.Pattern.Template };

    /// <summary>Over HTTP, a layout that hears of a new match renders once more with its old body, which must then stay as it is.</summary>
    public bool MayRender => Outlet.Request is null || this == Outlet.View;

    /// <summary>Whether a frame is a layout that has a render mode and is outside any interactive part.</summary>
    public bool KeepsStatic(Frame frame) =>
        frame != Leaf
        && Outlet.IsStatic
        && frame.File is { Source: not null, Facts.RenderMode: not null }
        && Array.IndexOf(Frames, frame) < (InteractiveRoot?.Index ?? Frames.Length);

    /// <summary>
    /// The outermost frame that the next view does not keep. It is cleared first, since Blazor's streaming fails on a component
    /// that renders and is disposed in one batch, as any would that heard of the next match on its way out.
    /// </summary>
    public IFrameComponent? FirstFrameReplacedBy(View next)
    {
        for (var i = 0; i < Frames.Length; i++)
        {
            if (i >= next.Frames.Length || Frames[i].File != next.Frames[i].File)
            {
                return FrameComponents[i];
            }
        }

        return null;
    }
}
