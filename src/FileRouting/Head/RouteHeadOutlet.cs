using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;

namespace FileRouting;

/// <summary>
/// Writes the title and the head tags of front matter, <see cref="RouteHead"/>, <c>PageTitle</c> and <c>HeadContent</c>.
/// It replaces Blazor's <c>HeadOutlet</c>.
/// </summary>
[StreamRendering]
public sealed class RouteHeadOutlet : ComponentBase
{
    private List<string[]>? tags;
    private bool hidesSections;

    [Inject]
    private RouteScope Scope { get; set; } = null!;

    [Inject]
    private RendererScope Renderer { get; set; } = null!;

    /// <summary>Runs a change of view with Blazor's outlet away, since its streaming fails when two <c>HeadContent</c>s take over in one batch.</summary>
    internal void WithoutSections(Action change)
    {
        hidesSections = true;
        StateHasChanged();
        change();
        hidesSections = false;
        StateHasChanged();
    }

    /// <inheritdoc />
    public override async Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        var head = Renderer.Head;
        if (head.Outlet == this)
        {
            return;
        }

        head.Attach(this);
        head.TitleChanged += StateHasChanged;
        head.Changed += () =>
        {
            tags = null;
            StateHasChanged();
        };

        if (RendererInfo.IsInteractive)
        {
            // The first render replaces the prerendered head, so it waits for the view of a router, which starts after this.
            await Task.Yield();
        }

        if (head.View is not null || !head.AwaitsView)
        {
            StateHasChanged();
        }
    }

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        var head = Renderer.Head;
        if (Scope.Request is not null && HeadValues.Title(head, head.View) is { } title)
        {
            builder.OpenElement(0, "title");
            builder.AddContent(1, title);
            builder.CloseElement();
        }

        if (!hidesSections)
        {
            builder.OpenComponent<HeadOutlet>(2);
            builder.CloseComponent();
        }

        if (head.View is { } view)
        {
            builder.Elements(3, tags ??= new HeadWriter(view, head, Assets, RendererInfo.IsInteractive).Collect());
        }
    }
}
