using FileRouting.Table;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.Rendering;

/// <summary>The component that renders one frame of a view.</summary>
internal interface IFrameComponent
{
    /// <summary>Empties the frame now, ahead of the view that replaces it.</summary>
    void Clear();
}

/// <summary>Renders one frame of a view, and tells the presenter when that frame throws.</summary>
internal class Boundary : ErrorBoundaryBase, IFrameComponent
{
    private View? failed;

    public Boundary() => MaximumErrorCount = int.MaxValue;

    [Parameter]
    public View View { get; set; } = null!;

    [Parameter]
    public int Index { get; set; }

    private RouteFile File => View.Frames[Index].File;

    public void Clear()
    {
        failed = View;
        StateHasChanged();
    }

    protected override Task OnErrorAsync(Exception exception)
    {
        failed = View;
        View.Presenter.Fail(View, File, exception);
        return Task.CompletedTask;
    }

    protected override bool ShouldRender() => View.MayRender;

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        View.Frames[Index].Boundary = this;
        if (View != failed)
        {
            ViewRenderer.Frame(builder, View, Index);
        }
    }
}

/// <summary>The outermost frame. It keeps the pages inside <see cref="Replaceable"/> from streaming unless they ask to.</summary>
[StreamRendering(false)]
internal sealed class SettledBoundary : Boundary;

/// <summary>A frame that replaces <c>_Loading</c> after the response has started.</summary>
[StreamRendering]
internal sealed class StreamingBoundary : Boundary;
