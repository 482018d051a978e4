using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.Content;

/// <summary>Shows any Markdown or HTML page.</summary>
internal sealed class ContentPage : ComponentBase
{
    [CascadingParameter]
    public RouteMatch Match { get; set; } = null!;

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (Match.Shown is PageFile { Content: { } content, Source: { } source })
        {
            builder.AddMarkupContent(0, ContentLinks.Resolve(source.Patterns, Match, content.Html));
        }
    }
}
