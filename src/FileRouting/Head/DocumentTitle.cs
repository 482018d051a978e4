using System.Diagnostics.CodeAnalysis;
using System.Net;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;

namespace FileRouting.Head;

/// <summary>Keeps the title of a static document up to date with the last title of its interactive part.</summary>
internal sealed class DocumentTitle : ComponentBase, IDisposable
{
    private string? shown;

    /// <summary>What the templates put before and after a title. It comes from the server, which may have more layouts.</summary>
    [Parameter]
    public string[] Template { get; set; } = [];

    /// <summary>The page that the title is of.</summary>
    [Parameter]
    public string? Url { get; set; }

    [Inject]
    private RendererScope Renderer { get; set; } = null!;

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    public void Dispose() => Renderer.Head.TitleChanged -= StateHasChanged;

    protected override void OnInitialized() => Renderer.Head.TitleChanged += StateHasChanged;

    // Each navigation brings the server's title.
    protected override void OnParametersSet() => shown = null;

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (
            Renderer.Head.Title is { ChildContent: { } content }
            && Template[0] + BlazorInternals.TextOf(content) + Template[1] is var title
            && title != shown
        )
        {
            using var script = new BrowserScript(Services);
            await script.CallAsync("_title", shown = title, Url);
        }
    }
}
