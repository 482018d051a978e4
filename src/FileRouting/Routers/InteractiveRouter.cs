using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Rendering;
using FileRouting.Table;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Routers;

/// <summary>Follows the location in a circuit or on WebAssembly, where no middleware sees a navigation.</summary>
internal sealed class InteractiveRouter : IDisposable
{
    private readonly Presenter presenter;
    private readonly NavigationManager navigation;
    private readonly Func<Action, Task> dispatch;
    private readonly Func<Task<bool>> beforeMatching;
    private readonly GuardWatch watch;
    private readonly Prefetcher prefetcher;
    private readonly BrowserScript script;
    private string location;
    private View? announced;
    private int navigations;
    private bool mustScrollToHash;

    /// <param name="presenter">Shows each match.</param>
    /// <param name="navigation">Tells of each location.</param>
    /// <param name="dispatch">Runs work on the renderer's context.</param>
    /// <param name="beforeMatching">Runs before each location is matched, and gives false when a newer one has overtaken it.</param>
    public InteractiveRouter(Presenter presenter, NavigationManager navigation, Func<Action, Task> dispatch, Func<Task<bool>> beforeMatching)
    {
        (this.presenter, this.navigation, this.dispatch, this.beforeMatching) = (presenter, navigation, dispatch, beforeMatching);
        location = navigation.Uri;
        prefetcher = new Prefetcher(presenter, navigation);
        script = new BrowserScript(presenter.Services);
        watch = new GuardWatch(presenter, dispatch, RefreshAsync);
        navigation.LocationChanged += OnLocationChanged;
        RouteCatalog.Reloaded += OnReloaded;
        presenter.Area.Rematch = () => presenter.ShowAsync(Match());
    }

    public async Task StartAsync()
    {
        var prerendered = Handoff.Receive(presenter, script);
        if (await beforeMatching())
        {
            await presenter.ShowAsync(Match(), prerendered);
        }
    }

    public async Task AfterRenderAsync(bool firstRender)
    {
        if (firstRender)
        {
            await presenter.Services.GetRequiredService<INavigationInterception>().EnableNavigationInterceptionAsync();
            await script.ConnectAsync("_router", prefetcher, AppAddress.UsesHash);

            // Blazor does not tell a circuit of a link that was followed while it was starting.
            await script.CallAsync("_started", location);
        }

        if (presenter is { IsSettled: true, View: { } view } && view.Visit != announced?.Visit)
        {
            // The first view has replaced the prerendered elements.
            var replaced = announced is null;
            announced = view;
            await script.CallAsync("_shown", replaced);
            if (mustScrollToHash && !AppAddress.UsesHash && location.Contains('#'))
            {
                await presenter.Services.GetRequiredService<IScrollToLocationHash>().RefreshScrollPositionForHash(location);
            }
        }
    }

    public void Dispose()
    {
        watch.Dispose();
        navigation.LocationChanged -= OnLocationChanged;
        RouteCatalog.Reloaded -= OnReloaded;
        prefetcher.Dispose();
        script.Dispose();
    }

    private RouteMatch Match()
    {
        var (path, query) = AppAddress.Locate(navigation, location) ?? ("//", "");
        var table = presenter.Catalog.Table;
        return table.Match(path, query) is { Target.Kind: FileKind.Page } match ? match : table.Unmatched(path, query);
    }

    private void OnLocationChanged(object? sender, LocationChangedEventArgs args)
    {
        var onlyFragment = args.Location != location && AppAddress.Locate(navigation, args.Location) == AppAddress.Locate(navigation, location);
        location = args.Location;
        if (!onlyFragment)
        {
            presenter.Screen.Continue(FollowAsync(args.IsNavigationIntercepted));
        }
    }

    private async Task FollowAsync(bool clicked)
    {
        if (!await beforeMatching())
        {
            return;
        }

        var match = Match();
        if (NeedsServer(match, clicked))
        {
            // The page stays, and must go on working, when the answer is a download.
            if (presenter.Visit != presenter.View?.Visit)
            {
                presenter.Dispose();
            }

            navigation.NavigateTo(location, forceLoad: true);
            return;
        }

        mustScrollToHash = true;
        presenter.Session.State.Set(presenter.Session.State.Current, navigating: true);
        await NavigateAsync(match);
    }

    private async Task NavigateAsync(RouteMatch match)
    {
        var (mine, prefetched) = (++navigations, prefetcher.Take());
        presenter.Visit?.Dispose();

        // WebAssembly would render before a view transition has seen the old page. A circuit is not worth a round trip for that.
        var leaving = script.CallAsync("_leaving");
        if (OperatingSystem.IsBrowser())
        {
            await leaving;
        }

        if (mine != navigations)
        {
            return;
        }

        // Only a server can challenge, and only it knows where the sign-in page is.
        presenter.Area.Challenge = presenter.Catalog.Host.HasServer && presenter.Area.NotAuthorized is null ? () => navigation.NavigateTo(location, forceLoad: true) : null;
        await presenter.ShowAsync(match, prefetched);
    }

    /// <summary>Endpoints, files and pages that render only statically need a full load. So does an unknown URL, which may be a controller's.</summary>
    private bool NeedsServer(RouteMatch match, bool clicked)
    {
        var host = presenter.Catalog.Host;
        if (!host.HasServer)
        {
            return clicked && !AppAddress.UsesHash && match.StatusCode == 404 && TemplateConstraints.IsFileName(match.Path);
        }

        // WebAssembly does not know the server's endpoints, so there a page's value must not swallow /blog/feed.xml.
        return match.Entry is not { } entry || entry.Target.IsStaticOnly
            || (host.IsServedElsewhere?.Invoke(match.Path, entry.Shape) ?? (entry.Shape.Parameters.Length > 0 && TemplateConstraints.IsFileName(match.Path)));
    }

    private void OnReloaded() => _ = dispatch(() => presenter.Screen.Continue(RefreshAsync()));

    /// <summary>Shows the location again, if the page on screen or on its way depends on the visitor or has left the table.</summary>
    private Task RefreshAsync()
    {
        prefetcher.Forget();
        var isStale = IsPersonal(presenter.Visit) || (presenter.View is { } view && (IsPersonal(view.Visit) || !presenter.Catalog.Table.Files.Contains(view.Leaf.File)));
        return isStale ? presenter.ShowAsync(Match()) : Task.CompletedTask;

        bool IsPersonal(Visit? visit) => visit is { Match.Target.IsGuarded: true } or { Runs.Count: > 0 } || (visit is not null && presenter.AppPolicyFor(visit.Match).Length > 0);
    }
}
