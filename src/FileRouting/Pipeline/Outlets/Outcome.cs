namespace FileRouting.Pipeline;

/// <summary>One component of an outcome, with its parameters and the call of its loader.</summary>
internal sealed class Frame(ComponentFile file, ResolvedRoute route, bool hidden = false) : ILoadedFile
{
    public ComponentFile File => file;

    /// <summary>A layout that is not rendered in this outlet. Its data still cascades.</summary>
    public bool IsHidden => hidden;

    /// <summary>A layout keeps its state for as long as this stays the same.</summary>
    public string Key { get; } = file is LayoutFile ? route.KeyOf(file.Folder) : "";

    public Dictionary<string, object?> Parameters { get; } = [];

    public LoaderCall? Load { get; set; }

    object? ILoadedFile.Data => Load?.Data;

    /// <summary>For each <c>[FromLayout]</c> parameter of its loader, its position and the frame whose data it takes.</summary>
    public (int Parameter, Frame Layout)[] LayoutsTaken { get; set; } = [];
}

/// <summary>What an outlet has to show for a run, for now.</summary>
/// <param name="run">The run that it belongs to.</param>
/// <param name="frames">Layouts from the outside in, then one page, error, not-found or loading component.</param>
/// <param name="match">The match as those components get it.</param>
/// <param name="denied">Why the last frame is not the page. Null for the page, and while it is loading.</param>
internal sealed class Outcome(RouteRun run, Frame[] frames, RouteMatch match, RouteResult.Denied? denied)
{
    public RouteRun Run => run;

    public Frame[] Frames => frames;

    public RouteMatch Match => match;

    public RouteResult.Denied? Denied => denied;

    public Frame Leaf => frames[^1];

    public bool IsLoading => Leaf.File is LoadingFile;

    /// <summary>The file of the leaf, or the page that is loading.</summary>
    public ComponentFile Subject => IsLoading ? run.Route.Page! : Leaf.File;

    /// <summary>Whether the leaf is the page that was asked for.</summary>
    public bool IsPage => denied is null && !IsLoading;
}
