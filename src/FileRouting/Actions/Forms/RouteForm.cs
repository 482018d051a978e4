using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting;

/// <summary>A form that runs the nearest action for its model's type, in every render mode. It has its token and its validation.</summary>
/// <typeparam name="TModel">The type of the action's input.</typeparam>
public sealed class RouteForm<[DynamicallyAccessedMembers(RecordShape.Members)] TModel> : ComponentBase
    where TModel : notnull
{
    /// <summary>What the form starts with. Every member is sent, with a field or without. While the user edits it, a new one is ignored.</summary>
    [Parameter]
    [EditorRequired]
    public TModel Model { get; set; } = default!;

    /// <summary>Tells the forms of a list apart, as the id of a row does. When it changes, the form starts afresh.</summary>
    [Parameter]
    public object? Key { get; set; }

    /// <summary>The fields and the buttons. It gets the model that is being edited.</summary>
    [Parameter]
    public RenderFragment<TModel>? ChildContent { get; set; }

    /// <summary>More attributes for the <c>form</c>.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder) =>
        builder.Component<ActionForm>(
            0,
            nameof(ActionForm.Content),
            new FormContent(Model, model => ChildContent?.Invoke((TModel)model))
            {
                Key = Key is null ? null : Convert.ToString(Key, System.Globalization.CultureInfo.InvariantCulture),
                Attributes = AdditionalAttributes,
            }
        );
}
