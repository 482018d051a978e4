using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting;

/// <summary>Sets head values from code. They win over front matter, and a page's win over its layouts'.</summary>
public sealed class RouteHead : ComponentBase, IDisposable
{
    /// <summary>The title, before the layouts' templates are applied.</summary>
    [Parameter]
    public string? Title { get; set; }

    /// <summary>The description, for search engines and Open Graph.</summary>
    [Parameter]
    public string? Description { get; set; }

    /// <summary>The Open Graph image: an absolute URL, or a path in the app.</summary>
    [Parameter]
    public string? Image { get; set; }

    /// <summary>More <c>&lt;meta&gt;</c> tags, by name or property.</summary>
    [Parameter]
    public IReadOnlyDictionary<string, string>? Meta { get; set; }

    [Inject]
    private RendererScope Renderer { get; set; } = null!;

    /// <inheritdoc />
    public void Dispose() => Renderer.Head.Remove(this);

    /// <inheritdoc />
    protected override void OnParametersSet() => Renderer.Head.Set(this);

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (Title is not null)
        {
            builder.Wrap<RouteTitle>(0, inner => inner.AddContent(0, Title));
        }
    }
}
