using Microsoft.AspNetCore.Components;

namespace FileRouting.Tree;

/// <summary>The component of a route that is never rendered.</summary>
/// <remarks>It is no <c>ComponentBase</c>, which would bring trim warnings to a Native AOT app that has no pages.</remarks>
internal sealed class EmptyComponent : IComponent
{
    public void Attach(RenderHandle renderHandle) { }

    public Task SetParametersAsync(ParameterView parameters) => Task.CompletedTask;
}
