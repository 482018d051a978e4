using Microsoft.AspNetCore.Components;

namespace FileRouting.Interop;

/// <summary>Renders its <c>ChildContent</c> and nothing else, for a place where only the type of a component matters to Blazor.</summary>
internal abstract class ChildContentHost : IComponent
{
    private RenderHandle handle;

    public void Attach(RenderHandle renderHandle) => handle = renderHandle;

    public Task SetParametersAsync(ParameterView parameters)
    {
        handle.Render(parameters.GetValueOrDefault<RenderFragment>("ChildContent")!);
        return Task.CompletedTask;
    }
}
