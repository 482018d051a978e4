using Microsoft.AspNetCore.Components;

namespace FileRouting.Components;

/// <summary>Content that can still be replaced after the response has started.</summary>
[StreamRendering]
internal sealed class StreamingRegion : IComponent
{
    private RenderHandle handle;

    public void Attach(RenderHandle renderHandle) => handle = renderHandle;

    public Task SetParametersAsync(ParameterView parameters)
    {
        handle.Render(parameters.GetValueOrDefault<RenderFragment>("ChildContent")!);
        return Task.CompletedTask;
    }
}
