using FileRouting.Links;
using FileRouting.Navigation;
using FileRouting.Patterns;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Components;

/// <summary>Follows the location in a circuit or on WebAssembly, where no middleware sees a navigation.</summary>
internal sealed class InteractiveRouter : IDisposable
{
    private readonly RouteOutlet outlet;
    private readonly NavigationManager manager;
    private readonly Func<Action, Task> dispatch;
    private readonly Func<Task<bool>> beforeMatching;
    private readonly Prefetcher prefetcher;
    private readonly BrowserScript script;
    private string location;

    /// <summary>The last navigation whose outcome the browser script was told of.</summary>
    private RouteNavigation? announced;
    private Task? connecting;
    private int navigationCount;
    private bool mustScrollToHash;

    /// <param name="outlet">Shows each match.</param>
    /// <param name="dispatch">Runs work on the renderer's context.</param>
    /// <param name="beforeMatching">Runs before each location is matched, and gives false when a newer one has overtaken it.</param>
    public InteractiveRouter(RouteOutlet outlet, Func<Action, Task> dispatch, Func<Task<bool>> beforeMatching)
    {
        (this.outlet, this.dispatch, this.beforeMatching) = (outlet, dispatch, beforeMatching);
        manager = outlet.NavigationManager;
        location = manager.Uri;
        prefetcher = new Prefetcher(outlet);
        script = new BrowserScript(outlet.Services);
        outlet.WatchGuardInputs(dispatch, RefreshAsync);
        outlet.OnRematch = () => outlet.ShowAsync(Match());
        manager.LocationChanged += OnLocationChanged;
        Pipeline.Catalog.Reloaded += OnReloaded;
    }

    private NavigationPipeline Pipeline => outlet.Pipeline;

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
            await outlet.ShowAsync(Match(), prerendered);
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

        if (!Pipeline.IsSettled || Pipeline.Navigation == announced)
        {
            return;
        }

        var replacedPrerenderedElements = announced is null;
        announced = Pipeline.Navigation;
        await script.CallAsync("_shown", replacedPrerenderedElements);
        if (mustScrollToHash && !CurrentApp.UsesHash && location.Contains('#'))
        {
            await outlet.Services.GetRequiredService<IScrollToLocationHash>().RefreshScrollPositionForHash(location);
        }
    }

    public void Dispose()
    {
        manager.LocationChanged -= OnLocationChanged;
        Pipeline.Catalog.Reloaded -= OnReloaded;
        prefetcher.Dispose();
        script.Dispose();
    }

    private Task ConnectAsync() => connecting ??= script.ConnectAsync("_router", prefetcher, CurrentApp.UsesHash);

    private RouteMatch Match()
    {
        // No route matches "//", so a location outside the app is not found.
        var (path, query) = AppAddress.Locate(manager, location) ?? ("//", "");
        var table = outlet.Table;
        return table.Match(path, query) is { Target.Kind: FileKind.Page } match ? match : table.Unmatched(path, query);
    }

    private void OnLocationChanged(object? sender, LocationChangedEventArgs args)
    {
        var onlyFragmentChanged =
            args.Location != location && AppAddress.Locate(manager, args.Location) == AppAddress.Locate(manager, location);
        location = args.Location;
        if (!onlyFragmentChanged && !outlet.Services.GetRequiredService<DocumentLocale>().IsLeftBy(location))
        {
            outlet.Await(FollowAsync(wasClicked: args.IsNavigationIntercepted));
        }
    }

    private async Task FollowAsync(bool wasClicked)
    {
        if (!await beforeMatching())
        {
            return;
        }

        var match = Match();
        if (NeedsFullPageLoad(match, wasClicked))
        {
            // Only a navigation that is under way is cancelled. The page stays, and must go on working, when the answer is a download.
            if (Pipeline.Navigation != Pipeline.Shown?.Navigation)
            {
                Pipeline.Navigation?.Dispose();
            }

            manager.NavigateTo(location, forceLoad: true);
            return;
        }

        mustScrollToHash = true;
        Pipeline.Scope.State.Set(Pipeline.Scope.State.Current, navigating: true);
        await NavigateAsync(match);
    }

    private async Task NavigateAsync(RouteMatch match)
    {
        var number = ++navigationCount;
        var prefetched = prefetcher.Take();
        Pipeline.Navigation?.Dispose();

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
        await outlet.ShowAsync(match, prefetched);
    }

    private bool NeedsFullPageLoad(RouteMatch match, bool wasClicked)
    {
        if (!outlet.Host.HasServer)
        {
            // A static host has nothing else to offer but files.
            return wasClicked && !CurrentApp.UsesHash && match.StatusCode == 404 && TemplateConstraints.IsFileName(match.Path);
        }

        // A URL that is no page may be an endpoint's or a controller's.
        if (match.Entry is not { } entry || entry.Target.IsStaticOnly)
        {
            return true;
        }

        if (outlet.Services.GetService<IServerRoutes>() is { } server)
        {
            return server.IsServedElsewhere(match.Path, match.WholeShape);
        }

        // WebAssembly does not know the server's endpoints, so /blog/[slug] must not swallow /blog/feed.xml.
        return entry.Shape.Parameters.Length > 0 && TemplateConstraints.IsFileName(match.Path);
    }

    private void OnReloaded() => _ = dispatch(() => outlet.Await(RefreshAsync()));

    /// <summary>Shows the location again, if the page on screen or on its way depends on the user or has left the table.</summary>
    private Task RefreshAsync()
    {
        prefetcher.Forget();
        var shown = Pipeline.Shown;
        var hasLeftTable = shown is not null && !outlet.Table.Files.Contains(shown.Leaf.File.Original ?? shown.Leaf.File);
        var isStale = DependsOnUser(Pipeline.Navigation) || DependsOnUser(shown?.Navigation) || hasLeftTable;
        return isStale ? outlet.ShowAsync(Match()) : Task.CompletedTask;
    }

    private bool DependsOnUser(RouteNavigation? navigation)
    {
        if (navigation is null)
        {
            return false;
        }

        return navigation.Match.Target?.IsGuarded == true
            || navigation.Loads.Count > 0
            || Pipeline.AppAuthorizationFor(navigation.Match).Length > 0;
    }
}
