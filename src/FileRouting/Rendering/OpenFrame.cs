using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.Rendering;

/// <summary>Renders one frame of a view as <see cref="Boundary"/> does, and lets its exceptions travel outward.</summary>
internal class OpenFrame : ComponentBase, IFrameComponent
{
    private View? cleared;

    [Parameter]
    public View View { get; set; } = null!;

    [Parameter]
    public int Index { get; set; }

    public void Clear()
    {
        cleared = View;
        StateHasChanged();
    }

    protected override bool ShouldRender() => View.MayRender;

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        View.Frames[Index].Boundary = this;
        if (View != cleared)
        {
            ViewRenderer.Frame(builder, View, Index);
        }
    }
}

/// <summary>As <see cref="SettledBoundary"/>.</summary>
[StreamRendering(false)]
internal sealed class SettledOpenFrame : OpenFrame;

/// <summary>As <see cref="StreamingBoundary"/>.</summary>
[StreamRendering]
internal sealed class StreamingOpenFrame : OpenFrame;
