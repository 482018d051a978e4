using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.Head;

/// <summary>
/// Stands in for a <c>PageTitle</c> in an HTTP response, and only holds its content for the one title that is written.
/// Blazor fails a streamed update in which one <c>PageTitle</c> takes over from another twice.
/// </summary>
internal sealed class HeldTitle(HeadState state) : IComponent, IDisposable
{
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    public void Attach(RenderHandle renderHandle)
    {
    }

    public Task SetParametersAsync(ParameterView parameters)
    {
        ChildContent = parameters.GetValueOrDefault<RenderFragment>(nameof(ChildContent));

        // It is written from outside the page's error boundary, so if it throws, it must do so here first.
        using (var scratch = new RenderTreeBuilder())
        {
            ChildContent?.Invoke(scratch);
        }

        state.Set(this);
        return Task.CompletedTask;
    }

    public void Dispose() => state.Remove(this);
}
