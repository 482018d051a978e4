using FileRouting.Navigation;
using FileRouting.Patterns;
using FileRouting.Table;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Components;

/// <summary>
/// The interactive root around a page that has its own render mode. Saved HTML can start it at any time, past every
/// middleware, so it runs the page's guards again. Until they pass it renders nothing, which keeps the prerendered HTML.
/// </summary>
internal sealed class InteractivePage : ComponentBase, IDisposable
{
    private RouteOutlet? outlet;
    private BrowserScript? script;
    private RouteNavigation? announced;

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

    /// <summary>The static view around it. Cascading values do not cross into a render mode, so it is there only while prerendering.</summary>
    [CascadingParameter]
    private View? Prerendering { get; set; }

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    public static void Render(RenderTreeBuilder builder, View view, IComponentRenderMode mode)
    {
        builder.Wrap<CascadingValue<View>>(0, inner => RenderRoot(inner, view, mode), "Value", view);
        builder.AddContent(1, inner => PersistedData.Write(inner, view, mode));
    }

    private static void RenderRoot(RenderTreeBuilder builder, View view, IComponentRenderMode mode)
    {
        var match = view.Match;
        builder.OpenComponent<InteractivePage>(0);

        // Blazor starts a stock page afresh when its route values change, and keeps it when only the query does.
        builder.SetKey(
            string.Join('/', match.PathValues.All.Select(value => Uri.EscapeDataString(value.Text ?? "")).Prepend(view.Leaf.File.Id))
        );
        builder.AddComponentParameter(1, nameof(File), view.Leaf.File.Id);
        builder.AddComponentParameter(2, nameof(Path), match.Path);
        builder.AddComponentParameter(3, nameof(Query), match.QueryString);
        builder.AddComponentParameter(
            4,
            nameof(Values),
            match.PathValues.All.SelectMany(value => new[] { value.Name, value.Text }).ToArray()
        );
        builder.AddComponentParameter(
            5,
            nameof(Ticket),
            PersistedData.IssueTicket(view, mode) ?? (view.Leaf.Load is null ? "" : Guid.NewGuid().ToString("N"))
        );
        builder.AddComponentRenderMode(mode);
        builder.CloseComponent();
    }

    public override Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        if (!RendererInfo.IsInteractive)
        {
            StateHasChanged();
            return Task.CompletedTask;
        }

        if (outlet is null)
        {
            outlet = new RouteOutlet(OutletKind.InteractivePage, Services, isInteractive: true, renderMode: null, OnOutletChanged);
            outlet.WatchGuardInputs(InvokeAsync, () => outlet.ShowAsync(Match()));
            script = new BrowserScript(Services);
        }

        var match = Match();
        outlet.Options.ReloadPageBehind = match.Target!.Kind == FileKind.Modal ? RefreshDocumentAsync : null;

        // The server has just run the loaders, so what it has sent is newer than the data that is shown.
        outlet.Pipeline.Navigation?.ForgetData();
        return outlet.ShowAsync(match, PersistedData.Receive(Services, script!, Ticket));
    }

    public void Dispose()
    {
        outlet?.Dispose();
        script?.Dispose();
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (outlet is null)
        {
            ViewRenderer.UserComponent(builder, Prerendering!.Leaf);
        }
        else
        {
            ViewRenderer.Render(builder, outlet);
        }
    }

    /// <summary>The page changes some time after the document around it, so its own script must be told to meet the new elements.</summary>
    protected override Task OnAfterRenderAsync(bool firstRender)
    {
        if (outlet?.Pipeline is not { IsSettled: true } pipeline || pipeline.Navigation == announced)
        {
            return Task.CompletedTask;
        }

        announced = pipeline.Navigation;
        return script!.CallAsync("_hydrated");
    }

    /// <summary>The page behind an interactive modal is static, so only the server can load it again.</summary>
    private Task RefreshDocumentAsync()
    {
        outlet!.NavigationManager.Refresh();
        return Task.CompletedTask;
    }

    private RouteMatch Match()
    {
        var file = outlet!.Table.Find(File)
            ?? throw new InvalidOperationException(
                $"{File} is not in this app's route tree. A WebAssembly page must be in the .Client project, whose Program.cs calls builder.Services.AddFileRouting()."
            );
        var values = RouteValues.From(file, Values.Chunk(2).Select(pair => KeyValuePair.Create(pair[0]!, pair[1])));
        return new RouteMatch(file, Path, Query, values);
    }

    private void OnOutletChanged()
    {
        // A modal with a render mode of its own is not the page that RouteState tells of.
        if (outlet!.View?.Leaf.File.Kind != FileKind.Modal)
        {
            outlet.Pipeline.Scope.State.Set(outlet.View?.Match, navigating: false);
        }

        StateHasChanged();
    }
}
