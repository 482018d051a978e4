using FileRouting.Rendering;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;

namespace FileRouting.Head;

/// <summary>
/// A title that needs no template. <see cref="TitleActivator"/> makes a <c>PageTitle</c> or a <see cref="HeldTitle"/> in its place,
/// so it renders only where the app has put another activator over ours.
/// </summary>
internal class PlainTitle : ComponentBase
{
    [Parameter]
    public RenderFragment ChildContent { get; set; } = null!;

    protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.Wrap<PageTitle>(0, ChildContent);
}

/// <summary>A <see cref="PlainTitle"/> that is never held.</summary>
internal sealed class RealTitle : PlainTitle;
