using FileRouting.Rendering;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Sections;
using Microsoft.AspNetCore.Components.Web;

namespace FileRouting.Head;

/// <summary>Sends the head tags of a view to the outlet, with the title that serves when the page sets none.</summary>
internal sealed class HeadTags : ComponentBase, IDisposable
{
    private HeadState? state;
    private List<string[]> tags = [];

    [Parameter]
    public View View { get; set; } = null!;

    public void Dispose() => state?.Changed -= StateHasChanged;

    protected override void OnInitialized() => (state = View.Presenter.Session.Head).Changed += StateHasChanged;

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        // Always rendered once there is an outlet: a title that is first rendered later would win over the page's.
        // Without one, and with no server, the app's own HeadOutlet or index.html may have a default title.
        // A streamed page's title is here too: Blazor's streaming fails when two titles arrive in one batch.
        if (((View.StreamsFrom < 0 ? null : HeadValues.PageTitle(View)) ?? HeadValues.LayoutTitle(View) ?? (state!.HasOutlet && View.Presenter.Catalog.Host.HasServer ? HeadValues.Templated(NameOfPage(), View) : null)) is { } title)
        {
            builder.Component<TextTitle>(0, nameof(TextTitle.Text), title);
        }

        tags = new HeadWriter(View, state!, Assets, RendererInfo.IsInteractive).Collect();
        if (state!.HasOutlet)
        {
            builder.Wrap<SectionContent>(1, Write, nameof(SectionContent.SectionId), HeadState.Section);
        }
        else if (tags.Count > 0)
        {
            // An adopted app that still has Blazor's own outlet.
            builder.Wrap<HeadContent>(2, Write);
        }
    }

    // A method and not a closure, since a section makes a new component for each delegate that differs.
    private void Write(RenderTreeBuilder builder) => tags.ForEach(tag => builder.Element(0, tag[0], null, tag.AsSpan(1)));

    private string NameOfPage() => View.Match.StatusCode != 200
        ? FallbackPage.Title(View.Match.StatusCode)
        : RouteNode.Words(Uri.UnescapeDataString(View.Match.Path.TrimEnd('/').Split('/')[^1]));
}
