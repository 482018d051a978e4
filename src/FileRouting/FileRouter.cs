using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using FileRouting.Links;
using FileRouting.Rendering;
using FileRouting.Routers;
using FileRouting.Table;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Routing;

namespace FileRouting;

/// <summary>Shows the page of the current URL, with its guards, loaders and layouts. It replaces Blazor's <c>Router</c>.</summary>
public sealed class FileRouter : ComponentBase, IDisposable
{
    private readonly AreaOptions area = new(AreaKind.Page);
    private Presenter? presenter;
    private InteractiveRouter? interactive;
    private Handoff? handoff;
    private NavigationCallback? callback;
    private View? shown;

    /// <summary>The layout around every page, for an app that has no <c>Layouts/Default.razor</c>.</summary>
    [Parameter]
    [DynamicallyAccessedMembers(Reflected.Component)]
    public Type? DefaultLayout { get; set; }

    /// <summary>More assemblies with <c>@page</c> components, for interactive navigation.</summary>
    [Parameter]
    public IEnumerable<Assembly>? AdditionalAssemblies { get; set; }

    /// <summary>Shown when <c>[Authorize]</c> refuses a visitor where no middleware can challenge them.</summary>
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

    [Inject]
    private NavigationManager Navigator { get; set; } = null!;

    private bool IsAuthorizing => Authorizing is not null && interactive is not null && presenter is { View: null, Visit.Match.Target.IsGuarded: true };

    /// <inheritdoc />
    public override Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        (area.DefaultLayout, area.NotFoundPage, area.NotAuthorized) = (DefaultLayout, NotFoundPage, NotAuthorized);
        if (presenter is not null)
        {
            return Task.CompletedTask;
        }

        (area.IsInteractive, area.RenderMode) = (RendererInfo.IsInteractive, AssignedRenderMode);
        presenter = new Presenter(Services, area, Show);
        area.IsInsideErrorBoundary = presenter.Session.HasErrorBoundary;
        Navigator.OnNotFound += OnNotFound;
        if (area.IsInteractive || presenter.Catalog.Table.HasModals)
        {
            CallingRenderer.Attach(Navigator);
        }

        if (presenter.Request is { } request)
        {
            handoff = area.RenderMode is { } mode ? new Handoff(presenter, mode) : null;
            return OnNavigateAsync.HasDelegate ? ShowAfterCallbackAsync(request) : presenter.ShowAsync(request);
        }

        if (!area.IsInteractive && presenter.Catalog.Host.HasServer)
        {
            throw new InvalidOperationException("<FileRouter> is outside a file route. In Program.cs, replace MapRazorComponents<App>() with MapFileRoutes<App>().");
        }

        presenter.Session.Head.AwaitsView = true;
        interactive = new InteractiveRouter(presenter, Navigator, work => InvokeAsync(work), BeforeMatchingAsync);
        var starting = interactive.StartAsync();
        if (IsAuthorizing)
        {
            StateHasChanged();
        }

        return starting;
    }

    /// <inheritdoc />
    public void Dispose()
    {
        Navigator.OnNotFound -= OnNotFound;
        callback?.Dispose();
        handoff?.Dispose();
        interactive?.Dispose();
        presenter?.Dispose();
    }

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (callback is { IsPending: true } && Navigating is not null)
        {
            builder.AddContent(3, Navigating);
        }
        else if (IsAuthorizing)
        {
            builder.AddContent(4, RenderAuthorizing);
        }
        else
        {
            builder.AddContent(5, RenderView);
        }

        builder.AddContent(6, inner => ViewRenderer.Unfinished(inner, presenter!));
    }

    [UnconditionalSuppressMessage("Trimming", "IL2110", Justification = "DefaultLayout has the annotation that LayoutView asks for.")]
    [UnconditionalSuppressMessage("Trimming", "IL2111", Justification = "DefaultLayout has the annotation that LayoutView asks for.")]
    private void RenderAuthorizing(RenderTreeBuilder builder) => builder.Wrap<LayoutView>(0, Authorizing!, nameof(LayoutView.Layout), DefaultLayout);

    private void RenderView(RenderTreeBuilder builder)
    {
        builder.AddContent(0, inner => ViewRenderer.View(inner, presenter!));
        if (presenter!.View is { Match.StatusCode: 200 } view && view.Match.QueryString.Length > 0 && presenter.Catalog.Table.HasModals)
        {
            builder.Component<ModalHost>(1, nameof(ModalHost.Page), view.Visit.Match);
        }

        if (handoff is not null)
        {
            builder.Wrap<Replaceable>(2, handoff.Render);
        }

        if (presenter.View is { Leaf.File.HasRouteTemplate: true } declared && !string.IsNullOrEmpty(FocusSelector))
        {
            builder.OpenComponent<FocusOnNavigate>(3);
            builder.AddComponentParameter(4, nameof(FocusOnNavigate.RouteData), declared.RouteData);
            builder.AddComponentParameter(5, nameof(FocusOnNavigate.Selector), FocusSelector);
            builder.CloseComponent();
        }
    }

    /// <inheritdoc />
    protected override Task OnAfterRenderAsync(bool firstRender) => interactive?.AfterRenderAsync(firstRender) ?? Task.CompletedTask;

    private async Task ShowAfterCallbackAsync(PageRequest request)
    {
        if (await BeforeMatchingAsync())
        {
            await presenter!.ShowAsync(request);
        }
    }

    /// <summary>The app's callback may load an assembly, and add it to <see cref="AdditionalAssemblies"/>.</summary>
    private async Task<bool> BeforeMatchingAsync()
    {
        if (OnNavigateAsync.HasDelegate)
        {
            callback ??= new NavigationCallback(StateHasChanged);
            if (!await callback.RunAsync(OnNavigateAsync, Navigator.ToBaseRelativePath(Navigator.Uri)))
            {
                return false;
            }
        }

        foreach (var assembly in area.IsInteractive ? AdditionalAssemblies ?? [] : [])
        {
            presenter!.Catalog.Include(assembly);
        }

        return true;
    }

    private void Show()
    {
        if (presenter!.View != shown)
        {
            shown = presenter.View;
            callback?.Finish();
        }

        presenter.Session.State.Set(presenter.View?.Match, navigating: interactive is not null && !presenter.IsSettled);
        StateHasChanged();
        presenter.Session.Head.Show(presenter.View);
    }

    private void OnNotFound(object? sender, NotFoundEventArgs args) => Navigation.NotFound(presenter!, args);
}
