using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Rendering;

/// <summary>
/// The interactive root around a page, or a layout with all inside it, that has a render mode. The server renders each
/// navigation, and Blazor hands this component what came of it as parameters, so a layout keeps its state from page to page.
/// Saved HTML can start it at any time, past every middleware, so it runs the guards again. Until they pass it renders nothing,
/// which keeps the prerendered HTML.
/// </summary>
internal sealed class InteractivePart : ComponentBase, IDisposable
{
    private RouteOutlet? outlet;
    private BrowserScript? script;
    private RouteRun? announced;

    /// <summary>The id of the file that has the render mode.</summary>
    [Parameter]
    public string Root { get; set; } = "";

    /// <summary>Equal for as long as an interactive layout keeps its state. Null for a page or a modal.</summary>
    [Parameter]
    public string? LayoutKey { get; set; }

    /// <summary>The id of the page, or of the error or not-found page that stands in for it.</summary>
    [Parameter]
    public string File { get; set; } = "";

    [Parameter]
    public string Path { get; set; } = "";

    [Parameter]
    public string Query { get; set; } = "";

    [Parameter]
    public string? Edition { get; set; }

    /// <summary>A name, then its value.</summary>
    [Parameter]
    public string?[] Values { get; set; } = [];

    /// <summary>Differs on every render, so that an enhanced navigation to the same URL reloads the data.</summary>
    [Parameter]
    public string Ticket { get; set; } = "";

    [Parameter]
    public int Status { get; set; }

    /// <summary>What the user may know of an error.</summary>
    [Parameter]
    public string? Message { get; set; }

    /// <summary>Whether the server is still loading, and will stream new parameters.</summary>
    [Parameter]
    public bool IsLoading { get; set; }

    /// <summary>The stamp of the user that the server has rendered for.</summary>
    [Parameter]
    public string User { get; set; } = "";

    /// <summary>Whether these parameters have come with an enhanced navigation.</summary>
    [Parameter]
    public bool IsEnhanced { get; set; }

    /// <summary>What goes before and after a title. Null unless the part has the document's page.</summary>
    [Parameter]
    public string[]? TitleTemplate { get; set; }

    /// <summary>The static view around it. Cascading values do not cross into a render mode, so it is there only while prerendering.</summary>
    [CascadingParameter]
    private View? Prerendering { get; set; }

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    public override Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        if (!RendererInfo.IsInteractive)
        {
            StateHasChanged();
            return Task.CompletedTask;
        }

        outlet ??= CreateOutlet();
        if (!outlet.Navigator.Scope.DocumentUser.Owns(User, StampOfCircuit(), IsEnhanced))
        {
            outlet.Navigator.Run?.Dispose();
            outlet.NavigationManager.Refresh(forceReload: true);
            return Task.CompletedTask;
        }

        // The server has just run the loaders, so what it has sent is newer than the data that is shown.
        outlet.Navigator.Run?.Loaders.Forget();
        return ShowAsync(PersistedData.Receive(Services, script!, Ticket));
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
            builder.AddContent(0, inner => InteractivePartRenderer.Prerender(inner, Prerendering!));
            return;
        }

        builder.AddContent(1, inner => ViewRenderer.Render(inner, outlet));
        if (TitleTemplate is not null && outlet.Navigator.IsSettled)
        {
            builder.OpenComponent<DocumentTitle>(2);
            builder.AddComponentParameter(3, nameof(DocumentTitle.Template), TitleTemplate);
            builder.AddComponentParameter(4, nameof(DocumentTitle.Url), outlet.View?.Match.Url);
            builder.CloseComponent();
        }
    }

    /// <summary>The part changes some time after the document around it, so the browser script must be told when it has.</summary>
    protected override Task OnAfterRenderAsync(bool firstRender)
    {
        if (outlet?.Navigator is not { IsSettled: true } navigator || navigator.Run == announced)
        {
            return Task.CompletedTask;
        }

        announced = navigator.Run;
        return script!.CallAsync("_hydrated", LayoutKey);
    }

    /// <summary>Null on WebAssembly, and where the app's own provider finds the user in some other way than from the connection.</summary>
    private string? StampOfCircuit() =>
        Services.GetService<IServerRoutes>() is { } server
        && Services.GetService<AuthenticationStateProvider>() is { } provider and IHostEnvironmentAuthenticationStateProvider
        && provider.GetAuthenticationStateAsync() is { IsCompletedSuccessfully: true } state
            ? server.StampOf(state.Result.User)
            : null;

    private RouteOutlet CreateOutlet()
    {
        var created = new RouteOutlet(OutletKind.InteractivePart, Services, isInteractive: true, renderMode: null, OnOutletChanged)
        {
            OnRematch = () => Status == 200 ? ShowAsync(null) : RefreshDocumentAsync(),
        };
        created.Options.FirstRendered = Root;
        created.Renderer.Head.SetsDocumentTitle |= TitleTemplate is not null;
        created.WatchGuardInputs(InvokeAsync, () => ShowAsync(null));
        script = new BrowserScript(Services);
        return created;
    }

    private Task ShowAsync(Func<RouteRun, RouteResult?>? receiveData)
    {
        var file = outlet!.Table.Find(File)
            ?? throw new InvalidOperationException(
                $"{File} is not in this app's route tree. A WebAssembly page must be in the .Client project, whose Program.cs calls builder.Services.AddFileRouting()."
            );
        var values = Values.Chunk(2).Select(pair => KeyValuePair.Create(pair[0]!, pair[1]));
        var denied = Status == 200 ? null : RouteResult.From(new RouteStatusException(Status, Message), file.Folder);
        var isLoading = IsLoading;
        outlet.Options.ReloadPageBehind = file is ModalFile ? RefreshDocumentAsync : null;
        return outlet.ShowAsync(outlet.Table.ResolveKnown(file, Path, Query, values, Edition), run =>
        {
            run.Loaders.AwaitsServer = isLoading;
            var received = receiveData?.Invoke(run);
            return received is RouteResult.Reload ? received : denied ?? received;
        });
    }

    /// <summary>Only the server can load again what is static, or what it has refused.</summary>
    private Task RefreshDocumentAsync()
    {
        outlet!.NavigationManager.Refresh();
        return Task.CompletedTask;
    }

    private void OnOutletChanged()
    {
        // A modal with a render mode of its own is not the page that RouteState tells of.
        if (outlet!.View?.Leaf.File is not ModalFile)
        {
            outlet.Navigator.Scope.State.Set(outlet.View?.Match, navigating: outlet.View?.Outcome.IsLoading == true);
        }

        StateHasChanged();
    }
}
