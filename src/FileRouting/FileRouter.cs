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

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    [Inject]
    private NavigationManager Navigator { get; set; } = null!;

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
        Navigator.OnNotFound += OnNotFound;
        if (area.IsInteractive || presenter.Catalog.Table.HasModals)
        {
            ModalLinks.Attach(Navigator);
        }

        if (presenter.Request is { } request)
        {
            handoff = area.RenderMode is { } mode ? new Handoff(presenter, mode) : null;
            return presenter.ShowAsync(request);
        }

        if (!area.IsInteractive && presenter.Catalog.Host.HasServer)
        {
            throw new InvalidOperationException("<FileRouter> is outside a file route. In Program.cs, replace MapRazorComponents<App>() with MapFileRoutes<App>().");
        }

        foreach (var assembly in AdditionalAssemblies ?? [])
        {
            presenter.Catalog.Include(assembly);
        }

        presenter.Session.Head.AwaitsView = true;
        interactive = new InteractiveRouter(presenter, Navigator, work => InvokeAsync(work));
        return interactive.StartAsync();
    }

    /// <inheritdoc />
    public void Dispose()
    {
        Navigator.OnNotFound -= OnNotFound;
        handoff?.Dispose();
        interactive?.Dispose();
        presenter?.Dispose();
    }

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.AddContent(0, inner => ViewRenderer.Render(inner, presenter!));
        if (presenter!.View is { Match.StatusCode: 200 } view && view.Match.QueryString.Length > 0 && presenter.Catalog.Table.HasModals)
        {
            builder.Component<ModalHost>(1, nameof(ModalHost.Page), view.Visit.Match);
        }

        if (handoff is not null)
        {
            builder.Wrap<Replaceable>(2, handoff.Render);
        }
    }

    /// <inheritdoc />
    protected override Task OnAfterRenderAsync(bool firstRender) => interactive?.AfterRenderAsync(firstRender) ?? Task.CompletedTask;

    private void Show()
    {
        presenter!.Session.State.Set(presenter.View?.Match, navigating: interactive is not null && !presenter.IsSettled);
        StateHasChanged();
        presenter.Session.Head.Show(presenter.View);
    }

    private void OnNotFound(object? sender, NotFoundEventArgs args) => Navigation.NotFound(presenter!, args);
}
