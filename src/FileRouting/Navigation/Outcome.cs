using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting.Navigation;

/// <summary>One component of an outcome, with its parameters and the call of its loader.</summary>
internal sealed class Frame(RouteFile file, bool hidden = false)
{
    public RouteFile File => file;

    /// <summary>A layout that is not rendered in this outlet. Its data still cascades.</summary>
    public bool IsHidden => hidden;

    /// <summary>A layout keeps its state for as long as this stays the same.</summary>
    public string Key { get; set; } = "";

    public Dictionary<string, object?> Parameters { get; } = [];

    public LoaderCall? Load { get; set; }

    /// <summary>For each <c>[FromLayout]</c> parameter of its loader, its position and the frame whose data it takes.</summary>
    public (int Parameter, Frame Layout)[] LayoutsTaken { get; set; } = [];
}

/// <summary>What a navigation has come to, for now.</summary>
/// <param name="navigation">The navigation that it belongs to.</param>
/// <param name="frames">Layouts from the outside in, then one page, error, not-found or loading component.</param>
/// <param name="match">The match as those components get it.</param>
/// <param name="denial">Why the last frame is not the page. Null for the page, and while it is loading.</param>
internal sealed class Outcome(RouteNavigation navigation, Frame[] frames, RouteMatch match, Denial? denial)
{
    public RouteNavigation Navigation => navigation;

    public Frame[] Frames => frames;

    public RouteMatch Match => match;

    public Denial? Denial => denial;

    public Frame Leaf => frames[^1];

    public bool IsLoading => Leaf.File.Kind == FileKind.Loading;

    /// <summary>The file of the leaf, or the page that is loading.</summary>
    public RouteFile Subject => IsLoading ? navigation.Match.Target!.In(match.MatchedLocale) : Leaf.File;

    /// <summary>Whether the leaf is the page that was asked for.</summary>
    public bool IsPage => denial is null && !IsLoading;
}
