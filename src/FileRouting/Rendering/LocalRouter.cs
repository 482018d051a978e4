using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.JSInterop;

namespace FileRouting;

/// <summary>
/// Shows a part of the tree inside an interactive page, with a location of its own. Links inside it that stay under
/// <see cref="Root"/> change that location and not the address bar. Its pages can take it as a cascading parameter.
/// </summary>
public sealed class LocalRouter : ComponentBase, IDisposable
{
    private const int MaxNesting = 8;

    private RouteOutlet? outlet;
    private BrowserScript? script;
    private ElementReference panel;
    private string? given;
    private string? shown;

    /// <summary>The URL whose pages it shows. Layouts above that folder are left out; guards never are.</summary>
    [Parameter]
    [EditorRequired]
    public string Root { get; set; } = "/";

    /// <summary>The URL that it shows, which starts as <see cref="Root"/>. It can be bound.</summary>
    [Parameter]
    public string? Location { get; set; }

    /// <summary>Raised when it has moved to another URL.</summary>
    [Parameter]
    public EventCallback<string> LocationChanged { get; set; }

    [CascadingParameter]
    private LocalRouter? Outer { get; set; }

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    [Inject]
    private NavigationManager NavigationManager { get; set; } = null!;

    private int Nesting => Outer is null ? 0 : Outer.Nesting + 1;

    /// <summary>Shows another URL under <see cref="Root"/>.</summary>
    public Task NavigateToAsync(string url)
    {
        ArgumentNullException.ThrowIfNull(url);
        return Task.WhenAll(ShowAsync(url), LocationChanged.InvokeAsync(url));
    }

    /// <inheritdoc />
    public override Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        if (Nesting > MaxNesting)
        {
            throw new InvalidOperationException(
                $"The <LocalRouter> for {Root} shows a page that holds it. Give it a Root that does not include its own page."
            );
        }

        if (outlet is null)
        {
            outlet = new RouteOutlet(OutletKind.Panel, Services, RendererInfo.IsInteractive, AssignedRenderMode, StateHasChanged)
            {
                OnRedirect = TryFollowRedirect,
                OnRematch = () => ShowAsync(shown!),
            };
            outlet.WatchGuardInputs(InvokeAsync, outlet.RematchAsync);
        }

        // A parent that renders again with the same parameters leaves the user where they are.
        var wanted = Location ?? Root;
        var changed = wanted != given && wanted != shown;
        given = wanted;
        return changed ? ShowAsync(wanted) : Task.CompletedTask;
    }

    /// <inheritdoc />
    public void Dispose()
    {
        outlet?.Dispose();
        script?.Dispose();
    }

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "data-route-local", Root);
        builder.AddAttribute(2, "data-prefetch", "off");
        builder.AddElementReferenceCapture(3, element => panel = element);
        builder.Wrap<CascadingValue<LocalRouter>>(4, inner => ViewRenderer.Render(inner, outlet!), "Value", this);
        builder.CloseElement();
    }

    /// <inheritdoc />
    protected override Task OnAfterRenderAsync(bool firstRender) =>
        firstRender ? (script = new BrowserScript(Services)).ConnectAsync("_local", new Clicks(this), panel) : Task.CompletedTask;

    private (string Path, string Query)? Locate(string url) =>
        AppAddress.Locate(NavigationManager, NavigationManager.ToAbsoluteUri(url).AbsoluteUri);

    /// <summary>The page at a URL, or null when that is outside the root or is no page.</summary>
    private ResolvedRoute? Resolve(string url)
    {
        var root = Locate(Root)?.Path.TrimEnd('/')
            ?? throw new InvalidOperationException(
                $"The Root of a <LocalRouter> must be a URL of the app, and {Root} is not. Use a method of Urls."
            );
        outlet!.Options.RootDepth = outlet.Table.Editions.Split(root).Path.TrimEnd('/').Count(c => c == '/');
        if (Locate(url) is not var (path, query) || !(path + "/").StartsWith(root + "/", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var table = outlet.Table;
        if (table.Resolve(path, query) is not { } route)
        {
            return table.ResolveUnmatched(path, query);
        }

        return route.File is PageFile { IsStaticOnly: false } ? route : null;
    }

    private Task ShowAsync(string url)
    {
        shown = url;
        return outlet!.ShowAsync(Resolve(url) ?? new ResolvedRoute(outlet.Table, null, "/", "", RouteValues.None) { IsNotFound = true });
    }

    private bool TryFollowRedirect(string url)
    {
        if (Resolve(url) is null)
        {
            return false;
        }

        outlet!.Await(NavigateToAsync(url));
        return true;
    }

    private sealed class Clicks(LocalRouter router)
    {
        [JSInvokable]
        public void Follow(string url)
        {
            if (router.Resolve(url) is not { } route)
            {
                router.NavigationManager.NavigateTo(url);
            }
            else
            {
                router.outlet!.Await(router.NavigateToAsync(AppAddress.Link(route.Path, route.QueryString)));
            }
        }
    }
}
