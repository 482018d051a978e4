using Microsoft.AspNetCore.Components;

namespace FileRouting.Rendering;

/// <summary>
/// A layout that has a render mode, around a page that must be static. Blazor reads the mode from the type that it is asked
/// for, so it is asked for this one, and <see cref="RouteComponentActivator"/> makes the layout in its place.
/// </summary>
internal sealed class WithoutRenderMode<TLayout> : IComponent
{
    public void Attach(RenderHandle renderHandle) { }

    public Task SetParametersAsync(ParameterView parameters) =>
        throw new InvalidOperationException(
            $"{typeof(TLayout).Name} cannot be rendered statically. Register the app's IComponentActivator before AddFileRouting()."
        );
}
