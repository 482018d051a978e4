using FileRouting.Navigation;

namespace FileRouting.Components;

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
        // A modal, a panel or an interactive page keeps an error to itself.
        var isEdgeOfOutlet = index == 0 && !outlet.Kind.OwnsDocument;
        if (!outlet.Renderer.HasErrorBoundary || isEdgeOfOutlet)
        {
            return true;
        }

        return new FramePlanner(outlet.Table, outlet.Options, view.Match.MatchedLocale).HasErrorPageAt(
            view.Frames,
            index,
            view.Outcome.Navigation.AllowedFolder
        );
    }
}
