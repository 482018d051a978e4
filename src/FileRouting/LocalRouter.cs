using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Rendering;
using FileRouting.Routers;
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
    private const int DeepestNesting = 8;

    private Presenter? presenter;
    private BrowserScript? script;
    private GuardWatch? watch;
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
    private NavigationManager Navigator { get; set; } = null!;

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
        if (Nesting > DeepestNesting)
        {
            throw new InvalidOperationException($"The <LocalRouter> for {Root} shows a page that holds it. Give it a Root that does not include its own page.");
        }

        if (presenter is null)
        {
            var area = new AreaOptions(AreaKind.Local) { IsInteractive = RendererInfo.IsInteractive, RenderMode = AssignedRenderMode, Redirect = Redirect, Rematch = () => ShowAsync(shown!) };
            presenter = new Presenter(Services, area, StateHasChanged);
            watch = area.IsInteractive ? new GuardWatch(presenter, InvokeAsync, presenter.RetryAsync) : null;
        }

        // A parent that renders again with the same parameters leaves the visitor where they are.
        var wanted = Location ?? Root;
        var changed = wanted != given && wanted != shown;
        given = wanted;
        return changed ? ShowAsync(wanted) : Task.CompletedTask;
    }

    /// <inheritdoc />
    public void Dispose()
    {
        watch?.Dispose();
        presenter?.Dispose();
        script?.Dispose();
    }

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "data-route-local", Root);
        builder.AddAttribute(2, "data-prefetch", "off");
        builder.AddElementReferenceCapture(3, element => panel = element);
        builder.Wrap<CascadingValue<LocalRouter>>(4, inner => ViewRenderer.Render(inner, presenter!), "Value", this);
        builder.CloseElement();
    }

    /// <inheritdoc />
    protected override Task OnAfterRenderAsync(bool firstRender) =>
        firstRender ? (script = new BrowserScript(Services)).ConnectAsync("_local", new Clicks(this), panel) : Task.CompletedTask;

    private (string Path, string Query)? Locate(string url) => AppAddress.Locate(Navigator, Navigator.ToAbsoluteUri(url).AbsoluteUri);

    /// <summary>The page at a URL, or null when that is outside the root or is no page.</summary>
    private RouteMatch? Match(string url)
    {
        var root = Locate(Root)?.Path.TrimEnd('/') ?? throw new InvalidOperationException($"The Root of a <LocalRouter> must be a URL of the app, and {Root} is not. Use a method of Urls.");
        presenter!.Area.RootDepth = root.Count(c => c == '/');
        if (Locate(url) is not var (path, query) || !(path + "/").StartsWith(root + "/", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var table = presenter.Catalog.Table;
        return table.Match(path, query) is not { } match ? table.Unmatched(path, query) : match.Target is { Kind: FileKind.Page, IsStaticOnly: false } ? match : null;
    }

    private Task ShowAsync(string url)
    {
        shown = url;
        return presenter!.ShowAsync(Match(url) ?? new RouteMatch(null, "/", "", Table.RouteValues.None) { StatusCode = 404 });
    }

    private bool Redirect(string url)
    {
        if (Match(url) is null)
        {
            return false;
        }

        presenter!.Screen.Continue(NavigateToAsync(url));
        return true;
    }

    private sealed class Clicks(LocalRouter router)
    {
        [JSInvokable]
        public void Follow(string url)
        {
            if (router.Match(url) is not { } match)
            {
                router.Navigator.NavigateTo(url);
            }
            else
            {
                router.presenter!.Screen.Continue(router.NavigateToAsync(AppAddress.Link(match.Path, match.QueryString)));
            }
        }
    }
}
