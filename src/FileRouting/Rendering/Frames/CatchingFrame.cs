using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.Rendering;

/// <summary>The component that renders one frame of a view.</summary>
internal interface IFrameComponent
{
    /// <summary>Empties the frame now, ahead of the view that replaces it.</summary>
    void Clear();
}

/// <summary>Renders one frame of a view, and tells the outlet when that frame throws.</summary>
internal class CatchingFrame : ErrorBoundaryBase, IFrameComponent
{
    private View? cleared;

    public CatchingFrame() => MaximumErrorCount = int.MaxValue;

    [Parameter]
    public View View { get; set; } = null!;

    [Parameter]
    public int Index { get; set; }

    private ComponentFile File => View.Frames[Index].File;

    public void Clear()
    {
        cleared = View;
        StateHasChanged();
    }

    protected override Task OnErrorAsync(Exception exception)
    {
        cleared = View;
        View.Outlet.Fail(View, File, exception);
        return Task.CompletedTask;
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

/// <summary>The outermost frame. It keeps the pages inside <see cref="StreamingRegion"/> from streaming unless they ask to.</summary>
[StreamRendering(false)]
internal sealed class NonStreamingCatchingFrame : CatchingFrame;

/// <summary>A frame that replaces <c>_Loading</c> after the response has started.</summary>
[StreamRendering]
internal sealed class StreamingCatchingFrame : CatchingFrame;
