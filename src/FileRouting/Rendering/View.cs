using FileRouting.Table;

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

    public Boundary? Boundary { get; set; }
}

/// <summary>What is on screen: layouts from the outside in, then one page, error, not-found or loading component.</summary>
internal sealed class View(Presenter presenter, Visit visit, Frame[] frames)
{
    public Presenter Presenter => presenter;

    public Visit Visit => visit;

    public Frame[] Frames => frames;

    public Frame Leaf => frames[^1];

    public RouteMatch Match { get; set; } = null!;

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
    public Boundary? FirstReplacedBy(View next) => frames.Where((frame, i) => frame.File != next.Frames.ElementAtOrDefault(i)?.File).FirstOrDefault()?.Boundary;
}
