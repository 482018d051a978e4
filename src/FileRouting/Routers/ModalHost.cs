using FileRouting.Links;
using FileRouting.Rendering;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.Routers;

/// <summary>Shows the modal that the query names, in a <c>&lt;dialog&gt;</c>. One that is unknown or denied is not there.</summary>
internal sealed class ModalHost : ComponentBase, IDisposable
{
    private Presenter? presenter;
    private GuardWatch? watch;
    private RouteMatch? shownOver;

    /// <summary>The page underneath.</summary>
    [Parameter]
    public RouteMatch Page { get; set; } = null!;

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    public override Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        if (shownOver == Page)
        {
            return Task.CompletedTask;
        }

        shownOver = Page;
        presenter ??= new Presenter(Services, new AreaOptions(AreaKind.Modal) { IsInteractive = RendererInfo.IsInteractive, RenderMode = AssignedRenderMode }, StateHasChanged);
        var match = Page.Query.First(ModalLinks.QueryName) is { Length: > 0 } name ? presenter.Catalog.Table.MatchModal("/" + name, Page.QueryString) : null;
        if (match is not null)
        {
            watch ??= RendererInfo.IsInteractive ? new GuardWatch(presenter, InvokeAsync, presenter.RetryAsync) : null;
            return presenter.ShowAsync(match);
        }

        Dispose();
        (presenter, watch) = (null, null);
        StateHasChanged();
        return Task.CompletedTask;
    }

    public void Dispose()
    {
        watch?.Dispose();
        presenter?.Dispose();
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (presenter is null)
        {
            return;
        }

        if (presenter.View is not { } view)
        {
            ViewRenderer.Render(builder, presenter);
            return;
        }

        // It is open in the markup, so that it shows with JavaScript off. The script then makes it modal.
        builder.OpenElement(10, "dialog");
        builder.SetKey(view.Match.Path);
        builder.AddAttribute(11, "open", true);
        builder.AddAttribute(12, "data-route-modal", view.Match.Path);
        builder.AddAttribute(13, "aria-label", Head.HeadValues.Fill(view.Match.FrontMatter.Title, view.Match) ?? "Dialog");
        builder.Element(14, "a", "×", "href", ModalLinks.Close(Page), "data-route-close", "", "data-prefetch", "off", "aria-label", "Close");
        builder.AddContent(15, inner => ViewRenderer.Render(inner, presenter));
        builder.CloseElement();
    }
}
