using FileRouting.Head;
using FileRouting.Rendering;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Sections;
using Microsoft.AspNetCore.Components.Web;

namespace FileRouting;

/// <summary>
/// Writes the title and the head tags of front matter, <see cref="RouteHead"/>, <c>PageTitle</c> and <c>HeadContent</c>.
/// It replaces Blazor's <c>HeadOutlet</c>.
/// </summary>
[StreamRendering]
public sealed class RouteHeadOutlet : ComponentBase
{
    private bool paused;

    [Inject]
    private RouteSession Session { get; set; } = null!;

    /// <inheritdoc />
    protected override void OnInitialized()
    {
        Session.Head.OnTitleChanged = StateHasChanged;
        Session.Head.AttachOutlet(pause =>
        {
            paused = pause;
            StateHasChanged();
        });
    }

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (!paused)
        {
            builder.OpenComponent<HeadOutlet>(0);
            builder.CloseComponent();
        }

        builder.Component<SectionOutlet>(1, nameof(SectionOutlet.SectionId), HeadState.Section);
        if (Session.Head.Titles is [.., var title])
        {
            builder.Wrap<OutletTitle>(2, title.ChildContent!);
        }
    }
}
