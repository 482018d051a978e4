using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Rendering;

/// <summary>Decides which frames catch their own exceptions, so that an <c>&lt;ErrorBoundary&gt;</c> that is nearer than any <c>_Error</c> gets them first.</summary>
internal sealed class ErrorBoundaries(RouteOutlet outlet)
{
    // A frame that changed its mind would change its component, and so lose its state.
    private readonly Dictionary<(string File, string? Parent), bool> decided = [];

    /// <summary>Ask as the frame first renders, when every component around it has been made.</summary>
    public bool Catches(View view, int index)
    {
        var key = (view.Frames[index].File.Id, index == 0 ? null : view.Frames[index - 1].File.Id);
        if (!decided.TryGetValue(key, out var catches))
        {
            decided[key] = catches = Decide(view, index);
        }

        return catches;
    }

    private bool Decide(View view, int index)
    {
        var planner = new FramePlanner(view.Match.Resolved, outlet.Options);
        var allowedFolder = view.Outcome.Run.AllowedFolder;
        if (BelongsToBlazor(view))
        {
            return false;
        }

        // A modal, a panel or an interactive page keeps an error to itself.
        var isEdgeOfOutlet = index == 0 && !outlet.Kind.OwnsDocument;
        return !outlet.Renderer.HasErrorBoundary || isEdgeOfOutlet || planner.HasErrorPageAt(view.Frames, index, allowedFolder);
    }

    /// <summary>
    /// Blazor disposes all that is inside a boundary before it tells the boundary why. So with no <c>_Error</c> to show, an interactive
    /// page has none, and stays on screen under Blazor's own error bar. That is unless an exception could be meant as an answer.
    /// </summary>
    private bool BelongsToBlazor(View view) =>
        outlet.Options.IsInteractive
        && !outlet.Kind.IsInsideAnotherPage
        && view.Leaf.File is not ModalFile
        && !outlet.Table.Files.Exists(file => file is ErrorFile && MayShow(file, view))
        && !outlet.Services.GetRequiredService<AnsweringExceptions>().MayBeThrown;

    /// <summary>Whether an <c>_Error</c> is in the folder of the route, or above it.</summary>
    private static bool MayShow(RouteFile errorPage, View view) =>
        view.Outcome.Run.Route.File?.FolderKey is not { } key
            ? errorPage.FolderKey is ""
            : (key + "/").StartsWith(errorPage.FolderKey + "/", StringComparison.OrdinalIgnoreCase);
}
