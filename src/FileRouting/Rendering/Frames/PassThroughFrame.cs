using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.Rendering;

/// <summary>Renders one frame of a view as <see cref="CatchingFrame"/> does, and lets its exceptions travel outward.</summary>
internal class PassThroughFrame : ComponentBase, IFrameComponent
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
        View.FrameComponents[Index] = this;
        if (View != cleared)
        {
            ViewRenderer.FrameContent(builder, View, Index);
        }
    }
}

/// <summary>As <see cref="NonStreamingCatchingFrame"/>.</summary>
[StreamRendering(false)]
internal sealed class NonStreamingPassThroughFrame : PassThroughFrame;

/// <summary>As <see cref="StreamingCatchingFrame"/>.</summary>
[StreamRendering]
internal sealed class StreamingPassThroughFrame : PassThroughFrame;
