using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting;

/// <summary>Shows the text of an action's <see cref="RouteActionResult.WithMessage"/> once, in a live region. It is empty when there is none.</summary>
public sealed class RouteMessage : ComponentBase, IDisposable
{
    /// <summary>More attributes for its <c>div</c>.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    [Inject]
    private FormScope Forms { get; set; } = null!;

    [Inject]
    private RendererScope Renderer { get; set; } = null!;

    /// <summary>In an interactive page the browser script writes the text, so Blazor must leave the element empty.</summary>
    private bool WritesText => !Renderer.HasBrowser || !RendererInfo.IsInteractive;

    /// <inheritdoc />
    public void Dispose() => Forms.MessageChanged -= StateHasChanged;

    /// <inheritdoc />
    protected override void OnInitialized() => Forms.MessageChanged += StateHasChanged;

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "role", "status");
        builder.AddMultipleAttributes(2, AdditionalAttributes);
        builder.AddAttribute(3, "data-route-message", WritesText && Forms.Message is not null ? "new" : "");
        if (WritesText && Forms.Message is { } text)
        {
            builder.AddContent(4, text);
        }

        builder.CloseElement();
    }
}
