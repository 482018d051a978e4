using FileRouting.Rendering;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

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
