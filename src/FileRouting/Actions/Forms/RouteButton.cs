using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting;

/// <summary>A form of one button, which sends its model to the nearest action for that type.</summary>
/// <typeparam name="TModel">The type of the action's input.</typeparam>
public sealed class RouteButton<[DynamicallyAccessedMembers(RecordShape.Members)] TModel> : ComponentBase
    where TModel : notnull
{
    /// <summary>The input.</summary>
    [Parameter]
    [EditorRequired]
    public TModel Model { get; set; } = default!;

    /// <summary>What the button shows.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>More attributes for the <c>button</c>.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder) =>
        builder.Component<ActionForm>(0, nameof(ActionForm.Content), new FormContent(Model, _ => RenderButton) { IsButton = true });

    private void RenderButton(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "button");
        builder.AddMultipleAttributes(1, AdditionalAttributes);
        builder.AddContent(2, ChildContent);
        builder.CloseElement();
    }
}
