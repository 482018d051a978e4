using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting;

/// <summary>Sets head values from code. They win over front matter, and a page's win over its layouts'.</summary>
public sealed class RouteHead : ComponentBase, IDisposable
{
    /// <summary>The title, before the layouts' templates are applied. In a modal it labels the dialog.</summary>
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

    /// <summary>
    /// The page's URL by language, for a slug that differs, or null for a language that lacks the page. It changes
    /// <see cref="RouteMatch.Alternates"/> and the <c>hreflang</c> links. A language that it leaves out stays as it was.
    /// </summary>
    [Parameter]
    public IReadOnlyDictionary<string, string?>? Alternates { get; set; }

    [CascadingParameter]
    private RouteMatch? Match { get; set; }

    private bool IsInModal => Match is { IsModal: true };

    [Inject]
    private RendererScope Renderer { get; set; } = null!;

    /// <inheritdoc />
    public void Dispose() => Renderer.Head.Remove(this);

    /// <inheritdoc />
    protected override void OnParametersSet()
    {
        if (IsInModal)
        {
            Match!.Head.SetTitle(Title ?? Match.Head.Title);
            return;
        }

        if (Alternates is not null && Renderer.Head.View is { } view)
        {
            view.Match.Head.SetAlternates(Alternates);
        }

        Renderer.Head.Set(this);
    }

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (Title is not null && !IsInModal)
        {
            builder.Wrap<RouteTitle>(0, inner => inner.AddContent(0, Title));
        }
    }
}
