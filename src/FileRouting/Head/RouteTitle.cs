using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;

namespace FileRouting.Head;

/// <summary>
/// Every title goes through here: that of front matter, of <see cref="RouteHead"/> and of <c>&lt;PageTitle&gt;</c>. It puts the
/// layouts' templates around its content. The last one on the page wins, as among Blazor's own.
/// </summary>
internal sealed class RouteTitle : IComponent, IDisposable
{
    private RenderHandle handle;

    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    [CascadingParameter]
    public RouteMatch? Match { get; set; }

    [Inject]
    private RouteScope Scope { get; set; } = null!;

    [Inject]
    private RendererScope Renderer { get; set; } = null!;

    public void Attach(RenderHandle renderHandle) => handle = renderHandle;

    public Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        if (Scope.Request is null)
        {
            handle.Render(builder => builder.Wrap<BlazorTitle>(0, inner => Write(inner)));
            if (Renderer.Head.SetsDocumentTitle)
            {
                Renderer.Head.Set(this);
            }

            return Task.CompletedTask;
        }

        // Blazor fails a streamed update in which one PageTitle takes over from another twice. So over HTTP a title renders
        // nothing, and the head writes the last one. That is outside the page's error boundary, so it must throw here first.
        using (var scratch = new RenderTreeBuilder())
        {
            ChildContent?.Invoke(scratch);
        }

        Renderer.Head.Set(this);
        return Task.CompletedTask;
    }

    public void Write(RenderTreeBuilder builder)
    {
        var (before, after) = HeadValues.TitleTemplate(Match);
        builder.AddContent(0, before);
        builder.AddContent(1, ChildContent);
        builder.AddContent(2, after);
    }

    public void Dispose()
    {
        if (Scope.Request is not null || Renderer.Head.SetsDocumentTitle)
        {
            Renderer.Head.Remove(this);
        }
    }
}

/// <summary>
/// Blazor's own <c>PageTitle</c>, under a name that <see cref="RouteComponentActivator"/> does not turn into a <see cref="RouteTitle"/>.
/// It renders itself only where the app has put another activator over ours.
/// </summary>
internal sealed class BlazorTitle : ComponentBase
{
    [Parameter]
    public RenderFragment ChildContent { get; set; } = null!;

    protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.Wrap<PageTitle>(0, ChildContent);
}
