using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Rendering;

/// <summary>Follows the location in a circuit or on WebAssembly, where no middleware sees a navigation.</summary>
internal sealed class InteractiveRouter : IDisposable
{
    /// <summary>What the browser script puts in the state of a history entry, before the URL of the page that stays behind a dialog.</summary>
    private const string OverPage = "FileRouting.Over ";

    private readonly RouteOutlet outlet;
    private readonly NavigationManager manager;
    private readonly Func<Action, Task> dispatch;
    private readonly Func<Task<bool>> beforeMatching;
    private readonly Prefetcher prefetcher;
    private readonly BrowserScript script;
    private string location;

    /// <summary>The last run whose outcome the browser script was told of.</summary>
    private RouteRun? announced;

    /// <summary>The path of that run, or before it of the page that the router started on.</summary>
    private string announcedPath;
    private Task? connecting;
    private int navigationCount;
    private bool mustScrollToHash;
    private (ResolvedRoute Route, RouteRun Behind)? covering;
    private ResolvedRoute? announcedModal;

    /// <param name="outlet">Shows each route.</param>
    /// <param name="dispatch">Runs work on the renderer's context.</param>
    /// <param name="beforeMatching">Runs before each location is matched, and gives false when a newer one has overtaken it.</param>
    public InteractiveRouter(RouteOutlet outlet, Func<Action, Task> dispatch, Func<Task<bool>> beforeMatching)
    {
        (this.outlet, this.dispatch, this.beforeMatching) = (outlet, dispatch, beforeMatching);
        manager = outlet.NavigationManager;
        location = manager.Uri;
        announcedPath = AppAddress.Current(manager).Path;
        prefetcher = new Prefetcher(outlet);
        script = new BrowserScript(outlet.Services);
        outlet.WatchGuardInputs(dispatch, RefreshAsync);
        outlet.OnRematch = () => outlet.ShowAsync(Resolve());
        manager.LocationChanged += OnLocationChanged;
        Navigator.Catalog.Reloaded += OnReloaded;
    }

    /// <summary>Has the router's component render again.</summary>
    public required Action Render { get; init; }

    /// <summary>The page of the location, while it shows in a dialog over the page before it.</summary>
    public ResolvedRoute? PageAsModal => covering is var (route, behind) && behind == Navigator.Run ? route : null;

    private OutletNavigator Navigator => outlet.Navigator;

    public async Task StartAsync()
    {
        var prerendered = PersistedData.Receive(outlet.Services, script);
        if (CurrentApp.UsesHash)
        {
            // Only the script tells of a new hash, and the first page may redirect before anything has rendered.
            await ConnectAsync();
        }

        if (await beforeMatching())
        {
            await outlet.ShowAsync(Resolve(), prerendered);
        }
    }

    public async Task AfterRenderAsync(bool firstRender)
    {
        if (firstRender)
        {
            await outlet.Services.GetRequiredService<INavigationInterception>().EnableNavigationInterceptionAsync();
            await ConnectAsync();

            // Blazor does not tell a circuit of a link that was followed while it was starting.
            await script.CallAsync("_started", location);
        }

        if (!Navigator.IsSettled || (Navigator.Run == announced && PageAsModal == announcedModal))
        {
            return;
        }

        var replacedPrerenderedElements = announced is null;
        var path = Navigator.Run!.Address.Path;
        var pathChanged = path != announcedPath;
        (announced, announcedModal, announcedPath) = (Navigator.Run, PageAsModal, path);
        await script.CallAsync("_shown", replacedPrerenderedElements, PageAsModal is not null, location, pathChanged);
        if (mustScrollToHash && !CurrentApp.UsesHash && location.Contains('#'))
        {
            await outlet.Services.GetRequiredService<IScrollToLocationHash>().RefreshScrollPositionForHash(location);
        }
    }

    public void Dispose()
    {
        manager.LocationChanged -= OnLocationChanged;
        Navigator.Catalog.Reloaded -= OnReloaded;
        prefetcher.Dispose();
        script.Dispose();
    }

    private Task ConnectAsync() => connecting ??= script.ConnectAsync("_router", prefetcher, CurrentApp.UsesHash);

    private ResolvedRoute Resolve()
    {
        // No route matches "//", so a location outside the app is not found.
        var (path, query) = AppAddress.Locate(manager, location) ?? ("//", "");
        var table = outlet.Table;
        return table.Resolve(path, query) is { File: PageFile } route ? route : table.ResolveUnmatched(path, query);
    }

    private void OnLocationChanged(object? sender, LocationChangedEventArgs args)
    {
        var onlyFragmentChanged =
            args.Location != location && AppAddress.Locate(manager, args.Location) == AppAddress.Locate(manager, location);
        location = args.Location;
        if (
            !onlyFragmentChanged
            && !outlet.Services.GetRequiredService<DocumentLocale>().IsLeftBy(location)
            && !TryKeepPage(args.HistoryEntryState)
        )
        {
            outlet.Await(FollowAsync(wasClicked: args.IsNavigationIntercepted));
        }
    }

    /// <summary>Opens a page as a modal over the one on screen, or closes it. False for any other navigation.</summary>
    private bool TryKeepPage(string? state)
    {
        var wasCovered = PageAsModal is not null;
        if ((!wasCovered && state is null) || !Navigator.IsSettled || Navigator.Shown is not { IsPage: true, Run: var behind })
        {
            return false;
        }

        var route = Resolve();
        var isAskedFor =
            state is not null && state.StartsWith(OverPage, StringComparison.Ordinal) && IsAt(behind, state[OverPage.Length..]);
        var opens =
            (isAskedFor || route.Path == PageAsModal?.Path)
            && route.MayOpenOver(behind.Route)
            && !NeedsFullPageLoad(route, wasClicked: true);
        if (!opens && !(wasCovered && IsAt(behind, location)))
        {
            return false;
        }

        covering = opens ? (route, behind) : null;
        Render();
        return true;
    }

    private bool IsAt(RouteRun run, string url) => AppAddress.Locate(manager, url) == run.Address;

    private async Task FollowAsync(bool wasClicked)
    {
        if (!await beforeMatching())
        {
            return;
        }

        var route = Resolve();
        if (NeedsFullPageLoad(route, wasClicked))
        {
            // Only a navigation that is under way is cancelled. The page stays, and must go on working, when the answer is a download.
            if (Navigator.Run != Navigator.Shown?.Run)
            {
                Navigator.Run?.Dispose();
            }

            manager.NavigateTo(location, forceLoad: true);
            return;
        }

        mustScrollToHash = true;
        Navigator.Scope.State.Set(Navigator.Scope.State.Current, navigating: true);
        await NavigateAsync(route);
    }

    private async Task NavigateAsync(ResolvedRoute route)
    {
        var number = ++navigationCount;
        var prefetched = prefetcher.Take();
        Navigator.Run?.Dispose();

        // WebAssembly would render before a view transition has seen the old page. A circuit is not worth a round trip for that.
        var leaving = script.CallAsync("_leaving");
        if (OperatingSystem.IsBrowser())
        {
            await leaving;
        }

        if (number != navigationCount)
        {
            return;
        }

        // Only a server can challenge, and only it knows where the sign-in page is.
        var serverChallenges = outlet.Host.HasServer && outlet.NotAuthorized is null;
        outlet.OnChallenge = serverChallenges ? () => manager.NavigateTo(location, forceLoad: true) : null;
        await outlet.ShowAsync(route, prefetched);
    }

    private bool NeedsFullPageLoad(ResolvedRoute route, bool wasClicked)
    {
        if (!outlet.Host.HasServer)
        {
            // A static host has nothing else to offer but files.
            return wasClicked && !CurrentApp.UsesHash && route.IsNotFound && TemplateConstraints.IsFileName(route.Path);
        }

        // A URL that is no page may be an endpoint's or a controller's.
        if (route.Entry is not { Target: PageFile { IsStaticOnly: false } } entry)
        {
            return true;
        }

        if (outlet.Services.GetService<IServerRoutes>() is { } server)
        {
            return server.IsServedElsewhere(route.Path, route.WholeShape);
        }

        // WebAssembly does not know the server's endpoints, so /blog/[slug] must not swallow /blog/feed.xml.
        return entry.Shape.Parameters.Length > 0 && TemplateConstraints.IsFileName(route.Path);
    }

    private void OnReloaded() => _ = dispatch(() => outlet.Await(RefreshAsync()));

    /// <summary>Shows the location again, if the page on screen or on its way depends on the user or has left the table.</summary>
    private Task RefreshAsync()
    {
        prefetcher.Forget();
        var shown = Navigator.Shown;
        var hasLeftTable = shown is not null && !outlet.Table.Files.Contains(shown.Leaf.File.Original);
        var isStale = DependsOnUser(Navigator.Run) || DependsOnUser(shown?.Run) || hasLeftTable;
        return isStale ? outlet.ShowAsync(Resolve()) : Task.CompletedTask;
    }

    private bool DependsOnUser(RouteRun? run)
    {
        if (run is null)
        {
            return false;
        }

        return run.Route.File?.IsGuarded == true || run.Loaders.Calls.Count > 0 || Navigator.AppAuthorization(run.Route).Length > 0;
    }
}
