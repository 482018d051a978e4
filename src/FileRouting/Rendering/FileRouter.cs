using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Routing;

namespace FileRouting;

/// <summary>Shows the page of the current URL, with its guards, loaders and layouts. It replaces Blazor's <c>Router</c>.</summary>
public sealed class FileRouter : ComponentBase, IDisposable
{
    private RouteOutlet? outlet;
    private InteractiveRouter? interactive;
    private PersistedData? persistedData;
    private NavigationCallback? callback;
    private View? shown;

    /// <summary>The layout around every page, for an app that has no <c>Layouts/Default.razor</c>.</summary>
    [Parameter]
    [DynamicallyAccessedMembers(Reflected.Component)]
    public Type? DefaultLayout { get; set; }

    /// <summary>More assemblies with <c>@page</c> components, for interactive navigation.</summary>
    [Parameter]
    public IEnumerable<Assembly>? AdditionalAssemblies { get; set; }

    /// <summary>Shown when <c>[Authorize]</c> refuses a user where no middleware can challenge them.</summary>
    [Parameter]
    public RenderFragment<AuthenticationState>? NotAuthorized { get; set; }

    /// <summary>The not-found page of an app that has no <c>_NotFound.razor</c>.</summary>
    [Parameter]
    [DynamicallyAccessedMembers(Reflected.Component)]
    public Type? NotFoundPage { get; set; }

    /// <summary>Shown in <see cref="DefaultLayout"/> while an interactive router waits to learn whether its first page is allowed.</summary>
    [Parameter]
    public RenderFragment? Authorizing { get; set; }

    /// <summary>Runs before each location is matched, as on Blazor's <c>Router</c>.</summary>
    [Parameter]
    public EventCallback<NavigationContext> OnNavigateAsync { get; set; }

    /// <summary>Shown in the place of the page and its layouts while <see cref="OnNavigateAsync"/> runs.</summary>
    [Parameter]
    public RenderFragment? Navigating { get; set; }

    /// <summary>The selector of the <c>FocusOnNavigate</c> that each <c>@page</c> component gets, as in the stock template. Empty for none.</summary>
    [Parameter]
    public string? FocusSelector { get; set; } = "h1";

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    private bool IsAuthorizing =>
        Authorizing is not null && interactive is not null && outlet is { View: null, Navigator.Run.Route.File.IsGuarded: true };

    /// <inheritdoc />
    public override Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        var isFirstTime = outlet is null;
        outlet ??= new RouteOutlet(OutletKind.Page, Services, RendererInfo.IsInteractive, AssignedRenderMode, OnOutletChanged);
        outlet.Options.DefaultLayout = DefaultLayout;
        outlet.Options.NotFoundPage = NotFoundPage;
        outlet.NotAuthorized = NotAuthorized;
        if (!isFirstTime)
        {
            return Task.CompletedTask;
        }

        outlet.IsInsideErrorBoundary = outlet.Renderer.HasErrorBoundary;
        return outlet.Request is { } request ? ServeAsync(outlet, request) : StartInteractiveAsync(outlet);
    }

    /// <inheritdoc />
    public void Dispose()
    {
        callback?.Dispose();
        persistedData?.Dispose();
        interactive?.Dispose();
        outlet?.Dispose();
    }

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (callback is { IsPending: true } && Navigating is not null)
        {
            builder.AddContent(0, Navigating);
        }
        else if (IsAuthorizing)
        {
            builder.AddContent(1, RenderAuthorizing);
        }
        else
        {
            builder.AddContent(2, RenderPage);
        }

        builder.AddContent(3, inner => ViewRenderer.RenderPendingWork(inner, outlet!));
        if (outlet!.Table.Faults is { Count: > 0 } faults)
        {
            builder.AddContent(4, inner => FaultNotice.Render(inner, faults));
        }
    }

    /// <inheritdoc />
    protected override Task OnAfterRenderAsync(bool firstRender) => interactive?.AfterRenderAsync(firstRender) ?? Task.CompletedTask;

    private async Task ServeAsync(RouteOutlet page, PageRequest request)
    {
        if (request.BehindModal is not null && page.IsStatic)
        {
            page.Navigator.Hold(request);
            StateHasChanged();
            return;
        }

        persistedData = page.RenderMode is { } mode ? new PersistedData(page, mode) : null;
        if (await BeforeMatchingAsync())
        {
            await page.ShowAsync(request);
        }
    }

    private Task StartInteractiveAsync(RouteOutlet page)
    {
        if (!page.Options.IsInteractive && page.Host.HasServer)
        {
            throw new InvalidOperationException(
                "<FileRouter> is outside a file route. In Program.cs, replace MapRazorComponents<App>() with MapFileRoutes<App>()."
            );
        }

        page.Renderer.Head.AwaitsView = true;
        interactive = new InteractiveRouter(page, work => InvokeAsync(work), BeforeMatchingAsync) { Render = StateHasChanged };
        var starting = interactive.StartAsync();
        if (IsAuthorizing)
        {
            StateHasChanged();
        }

        return starting;
    }

    /// <summary>False when a newer navigation has overtaken this one. The app's callback may add to <see cref="AdditionalAssemblies"/>.</summary>
    private async Task<bool> BeforeMatchingAsync()
    {
        var manager = outlet!.NavigationManager;
        if (OnNavigateAsync.HasDelegate)
        {
            callback ??= new NavigationCallback(StateHasChanged);
            if (!await callback.RunAsync(OnNavigateAsync, manager.ToBaseRelativePath(manager.Uri)))
            {
                return false;
            }
        }

        if (outlet.Options.IsInteractive)
        {
            foreach (var assembly in AdditionalAssemblies ?? [])
            {
                outlet.Navigator.Catalog.Include(assembly);
            }
        }

        return true;
    }

    private void OnOutletChanged()
    {
        if (outlet!.View != shown)
        {
            shown = outlet.View;
            shown?.Match.Head.Changed = StateHasChanged;
            callback?.Finish();
        }

        outlet.Navigator.Scope.State.Set(outlet.View?.Match, navigating: interactive is not null && !outlet.Navigator.IsSettled);
        StateHasChanged();
        outlet.Renderer.Head.Show(outlet.View);
    }

    [UnconditionalSuppressMessage("Trimming", "IL2110", Justification = "DefaultLayout has the annotation that LayoutView asks for.")]
    [UnconditionalSuppressMessage("Trimming", "IL2111", Justification = "DefaultLayout has the annotation that LayoutView asks for.")]
    private void RenderAuthorizing(RenderTreeBuilder builder) =>
        builder.Wrap<LayoutView>(0, Authorizing!, nameof(LayoutView.Layout), DefaultLayout);

    private void RenderPage(RenderTreeBuilder builder)
    {
        var view = outlet!.View;
        builder.AddContent(0, inner => ViewRenderer.RenderView(inner, outlet));
        var page =
            view is { Match.StatusCode: 200 } ? view.Outcome.Run.Route
            : view is null ? outlet.Request?.BehindModal
            : null;
        var over =
            outlet.Request is { BehindModal: not null, Run.Route: var asked } && view is null && asked != page
                ? asked
                : interactive?.PageAsModal;
        if (page is not null && (over is not null || (page.QueryString.Length > 0 && outlet.Table.HasModals)))
        {
            builder.OpenComponent<ModalDialog>(1);
            builder.SetKey(over is null);
            builder.AddComponentParameter(0, nameof(ModalDialog.Over), over);
            builder.AddComponentParameter(0, nameof(ModalDialog.Page), page);
            builder.AddComponentParameter(1, nameof(ModalDialog.ReloadPage), view?.Match.Reload);
            builder.CloseComponent();
        }

        if (persistedData is not null)
        {
            builder.Wrap<StreamingRegion>(2, persistedData.Render);
        }

        if (view is { Leaf.File.HasRouteTemplate: true } && !string.IsNullOrEmpty(FocusSelector))
        {
            builder.OpenComponent<FocusOnNavigate>(3);
            builder.AddComponentParameter(4, nameof(FocusOnNavigate.RouteData), view.RouteData);
            builder.AddComponentParameter(5, nameof(FocusOnNavigate.Selector), FocusSelector);
            builder.CloseComponent();
        }
    }
}
