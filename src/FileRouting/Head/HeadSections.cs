using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;

namespace FileRouting.Head;

/// <summary>
/// Sends through Blazor's own sections what <see cref="RouteHeadOutlet"/> does not write itself: the title of an
/// interactive page, and everything in an app that still has <c>HeadOutlet</c>.
/// </summary>
internal sealed class HeadSections : ComponentBase, IDisposable
{
    private List<string[]> tags = [];

    [Parameter]
    public View View { get; set; } = null!;

    private HeadState State => View.Outlet.Renderer.Head;

    public static bool AreNeeded(RouteOutlet outlet) => outlet.Request is null || outlet.Renderer.Head.Outlet is null;

    public void Dispose()
    {
        State.Changed -= StateHasChanged;
        State.TitleChanged -= StateHasChanged;
    }

    protected override void OnInitialized()
    {
        State.Changed += StateHasChanged;
        State.TitleChanged += StateHasChanged;
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        // It comes before the page, so that any title of the page's wins.
        if (AreNeeded(View.Outlet) && HeadValues.Title(State, View) is { } title)
        {
            builder.Wrap<BlazorTitle>(0, title);
        }

        if (State.Outlet is null && (tags = new HeadWriter(View, State, Assets, RendererInfo.IsInteractive).Collect()).Count > 0)
        {
            builder.Wrap<HeadContent>(1, WriteTags);
        }
    }

    // A method and not a closure, since a section makes a new component for each delegate that differs.
    private void WriteTags(RenderTreeBuilder builder) => builder.Elements(0, tags);
}
