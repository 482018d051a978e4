using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Rendering;
using FileRouting.Table;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Routers;

/// <summary>
/// The interactive root around a page that has its own render mode. Saved HTML can start it at any time, past every
/// middleware, so it runs the page's guards again. Until they pass it renders nothing, which keeps the prerendered HTML.
/// </summary>
internal sealed class PageIsland : ComponentBase, IDisposable
{
    private Presenter? presenter;
    private BrowserScript? script;
    private Visit? announced;
    private GuardWatch? watch;

    [Parameter]
    public string File { get; set; } = "";

    [Parameter]
    public string Path { get; set; } = "";

    [Parameter]
    public string Query { get; set; } = "";

    /// <summary>A name, then its value.</summary>
    [Parameter]
    public string?[] Values { get; set; } = [];

    /// <summary>Differs on every render, so that an enhanced navigation to the same URL reloads the data.</summary>
    [Parameter]
    public string Ticket { get; set; } = "";

    /// <summary>There only while prerendering.</summary>
    [CascadingParameter]
    public RouteMatch? Outer { get; set; }

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    [Inject]
    private NavigationManager Navigator { get; set; } = null!;

    public static void Render(RenderTreeBuilder builder, View view, IComponentRenderMode mode)
    {
        var match = view.Match;
        builder.OpenComponent<PageIsland>(0);

        // Blazor starts a stock page afresh when its route values change, and keeps it when only the query does.
        builder.SetKey(string.Join('/', match.PathValues.All.Select(value => Uri.EscapeDataString(value.Text ?? "")).Prepend(view.Leaf.File.Id)));
        builder.AddComponentParameter(1, nameof(File), view.Leaf.File.Id);
        builder.AddComponentParameter(2, nameof(Path), match.Path);
        builder.AddComponentParameter(3, nameof(Query), match.QueryString);
        builder.AddComponentParameter(4, nameof(Values), match.PathValues.All.SelectMany(value => new[] { value.Name, value.Text }).ToArray());
        builder.AddComponentParameter(5, nameof(Ticket), Handoff.Ticket(view, mode) ?? (view.Leaf.Run is null ? "" : Guid.NewGuid().ToString("N")));
        builder.AddComponentRenderMode(mode);
        builder.CloseComponent();
        builder.AddContent(6, inner => Handoff.Write(inner, view, mode));
    }

    public override Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        if (!RendererInfo.IsInteractive)
        {
            StateHasChanged();
            return Task.CompletedTask;
        }

        if (presenter is null)
        {
            presenter = new Presenter(Services, new AreaOptions(AreaKind.Island) { IsInteractive = true }, Show);
            script = new BrowserScript(Services);
            watch = new GuardWatch(presenter, InvokeAsync, () => presenter.ShowAsync(Match()));
            Navigator.OnNotFound += OnNotFound;
            CallingRenderer.Attach(Navigator);
        }

        return presenter.ShowAsync(Match(), Handoff.Receive(presenter, script!, Ticket));
    }

    public void Dispose()
    {
        Navigator.OnNotFound -= OnNotFound;
        watch?.Dispose();
        presenter?.Dispose();
        script?.Dispose();
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (presenter is null)
        {
            ViewRenderer.Component(builder, Outer!.View!.Leaf);
        }
        else
        {
            ViewRenderer.Render(builder, presenter);
        }
    }

    // An island changes some time after the document around it, so the page's script must meet the new elements.
    protected override Task OnAfterRenderAsync(bool firstRender)
    {
        if (presenter is not { IsSettled: true, View: { } view } || view.Visit == announced)
        {
            return Task.CompletedTask;
        }

        announced = view.Visit;
        return script!.CallAsync("_hydrated");
    }

    private RouteMatch Match()
    {
        var file = presenter!.Catalog.Table.Find(File) ?? throw new InvalidOperationException(
            $"{File} is not in this app's route tree. A WebAssembly page must be in the .Client project, whose Program.cs calls builder.Services.AddFileRouting().");
        return new RouteMatch(file, Path, Query, RouteValues.From(file, Values.Chunk(2).Select(pair => KeyValuePair.Create(pair[0]!, pair[1]))));
    }

    private void Show()
    {
        if (presenter!.View?.Leaf.File.Kind != FileKind.Modal)
        {
            presenter.Session.State.Set(presenter.View?.Match, navigating: false);
        }

        StateHasChanged();
    }

    private void OnNotFound(object? sender, NotFoundEventArgs args) => Navigation.NotFound(presenter!, args);
}
