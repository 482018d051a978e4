using FileRouting.Table;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Rendering;

/// <summary>One component of a view, with its parameters.</summary>
internal sealed class Frame(RouteFile file, bool hidden = false)
{
    public RouteFile File => file;

    /// <summary>A layout that is not rendered here. Its data still cascades.</summary>
    public bool IsHidden => hidden;

    /// <summary>A layout keeps its state for as long as this stays the same.</summary>
    public string Key { get; set; } = "";

    public Dictionary<string, object?> Parameters { get; } = [];

    public LoadRun? Run { get; set; }

    public IFrameComponent? Boundary { get; set; }
}

/// <summary>What is on screen: layouts from the outside in, then one page, error, not-found or loading component.</summary>
internal sealed class View(Presenter presenter, Visit visit, Frame[] frames)
{
    public Presenter Presenter => presenter;

    public Visit Visit => visit;

    public Frame[] Frames => frames;

    public Frame Leaf => frames[^1];

    public RouteMatch Match { get; set; } = null!;

    /// <summary>The same, as Blazor's own router would describe it.</summary>
    public RouteData RouteData => field ??= new(Leaf.File.Component!, Match.Values) { Template = Match.Entry?.Pattern.Template };

    /// <summary>Over HTTP, a layout that hears of a new match renders once more with its old body, which must then stay as it is.</summary>
    public bool MayRender => presenter.Request is null || this == presenter.View;

    /// <summary>Whether the leaf is the page that was asked for.</summary>
    public bool IsPage { get; init; }

    /// <summary>The layouts whose front matter applies. While loading, these are the page's and not only those on screen.</summary>
    public required RouteFile[] Layouts { get; init; }

    /// <summary>The first frame that renders after the response has started, or -1.</summary>
    public int StreamsFrom { get; init; } = -1;

    /// <summary>
    /// What the next view does not keep. It is cleared first, since Blazor's streaming fails on a component that renders
    /// and is disposed in one batch, as any would that heard of the next match on its way out.
    /// </summary>
    public IFrameComponent? FirstReplacedBy(View next) => frames.Where((frame, i) => frame.File != next.Frames.ElementAtOrDefault(i)?.File).FirstOrDefault()?.Boundary;
}
