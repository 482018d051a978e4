using FileRouting.Rendering;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;

namespace FileRouting.Head;

/// <summary>Stands in for a <c>&lt;PageTitle&gt;</c>, and puts the layouts' templates around its content.</summary>
internal sealed class TemplatedTitle : ComponentBase
{
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    [CascadingParameter]
    public RouteMatch? Match { get; set; }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        var (before, after) = HeadValues.Template(Match?.View, Match?.View?.Layouts.Length ?? 0);
        builder.Wrap<PlainTitle>(0, inner =>
        {
            inner.AddContent(0, before);
            inner.AddContent(1, ChildContent);
            inner.AddContent(2, after);
        });
    }
}

/// <summary>A title that needs no template. <see cref="TitleActivator"/> makes it a real <c>PageTitle</c>, or a <see cref="HeldTitle"/>, at once.</summary>
internal class PlainTitle : ComponentBase
{
    [Parameter]
    public RenderFragment ChildContent { get; set; } = null!;

    protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.Wrap<PageTitle>(0, ChildContent);
}

/// <summary>A <see cref="PlainTitle"/> that renders again only when its text changes.</summary>
internal sealed class TextTitle : ComponentBase
{
    [Parameter]
    public string Text { get; set; } = "";

    protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.Wrap<PlainTitle>(0, inner => inner.AddContent(0, Text));
}
