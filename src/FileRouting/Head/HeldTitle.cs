using Microsoft.AspNetCore.Components;

namespace FileRouting.Head;

/// <summary>
/// Stands in for a <c>PageTitle</c> in an HTTP response, and hands its content to the outlet's one title.
/// Blazor fails a streamed update in which one <c>PageTitle</c> takes over from another twice.
/// </summary>
internal sealed class HeldTitle(HeadState state) : IComponent, IDisposable
{
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    public void Attach(RenderHandle renderHandle) => state.Titles.Add(this);

    public Task SetParametersAsync(ParameterView parameters)
    {
        ChildContent = parameters.GetValueOrDefault<RenderFragment>(nameof(ChildContent));
        state.Retitle();
        return Task.CompletedTask;
    }

    public void Dispose()
    {
        state.Titles.Remove(this);
        state.Retitle();
    }
}

/// <summary>The outlet's title. <see cref="TitleActivator"/> always makes it a real <c>PageTitle</c>.</summary>
internal sealed class OutletTitle : PlainTitle;
