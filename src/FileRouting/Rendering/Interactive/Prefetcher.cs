using Microsoft.JSInterop;

namespace FileRouting.Rendering;

/// <summary>The operation of prefetching under an interactive router: it starts the loaders of the one link that the user last pointed at.</summary>
internal sealed class Prefetcher(RouteOutlet outlet) : Operation, IDisposable
{
    private const long LifetimeInMilliseconds = 30_000;

    private RouteRun? prefetched;
    private long expiresAt;

    public override string Name => "prefetch";

    public override RouteRun[] Neighbours => outlet.Navigator.Scope.RunsOnScreen();

    [JSInvokable]
    public async Task Prefetch(string url)
    {
        if (
            AppAddress.Locate(outlet.NavigationManager, url) is not var (path, query)
            || outlet.Table.Resolve(path, query) is not { } route
            || !IsWorthIt(route)
        )
        {
            return;
        }

        Forget();
        var run = new RouteRun(route, outlet.Services, default);
        if (WouldChangeScope(run))
        {
            return;
        }

        (prefetched, expiresAt) = (run, Environment.TickCount64 + LifetimeInMilliseconds);
        try
        {
            await RoutePipeline.RunAsync(run, this);
        }
        catch (Exception) when (run.IsAbandoned)
        {
            // A later prefetch has taken its place.
        }
    }

    /// <summary>Called after anything that may have changed the data.</summary>
    [JSInvokable]
    public void Forget()
    {
        prefetched?.Dispose();
        prefetched = null;
    }

    /// <summary>Called when a form in a modal is submitted, so that the page behind it loads afresh when the modal closes.</summary>
    [JSInvokable]
    public void ForgetShown() => outlet.Navigator.Shown?.Run.Loaders.Forget();

    public override object[] AppAuthorization(ResolvedRoute route) => outlet.Navigator.AppAuthorization(route);

    public override Task CompleteAsync(RouteRun run, RouteResult verdict)
    {
        // A real navigation that has taken it by now starts the loaders itself.
        if (verdict is RouteResult.Show && prefetched == run)
        {
            var planner = new FramePlanner(run.Route, outlet.Options);
            run.Loaders.KeepDataOf(outlet.Navigator.Shown);
            _ = RoutePipeline.LoadAsync(run, planner.FramesOf(planner.ForPage())).AsTask();
        }

        return Task.CompletedTask;
    }

    /// <summary>Hands what was prefetched for the current address to the next navigation, whose guards run again first.</summary>
    public Func<RouteRun, RouteResult?>? Take()
    {
        var taken = prefetched;
        var isUsable = taken?.User is not null && Environment.TickCount64 <= expiresAt;
        if (!isUsable || AppAddress.Current(outlet.NavigationManager) != taken!.Address)
        {
            Forget();
            return null;
        }

        prefetched = null;
        return next =>
        {
            next.Token.Register(taken.Dispose);
            foreach (var load in next.HasSameUser(taken) ? taken.Loaders.Calls.Values.Where(load => load.Error is null) : [])
            {
                next.Loaders.Calls[load.Key] = load;
            }

            return null;
        };
    }

    public void Dispose() => Forget();

    /// <summary>Pointing at a link to another team must not make that team the current one.</summary>
    private bool WouldChangeScope(RouteRun run) =>
        run.ScopedChecks.Length > 0
        && !(outlet.Navigator.IsSettled && ScopedCheck.AreSame(run.ScopedChecks, outlet.Navigator.Run!.ScopedChecks));

    private bool IsWorthIt(ResolvedRoute route)
    {
        var shown = outlet.View?.Match.Resolved;
        if (route is not { File: PageFile { IsStaticOnly: false } page, HasMoved: false } || route.Edition.Name != shown?.Edition.Name)
        {
            return false;
        }

        // A link that only opens a modal keeps the page's data.
        var isShown = shown?.Path == route.Path && ModalLinks.Without(shown.QueryString) == ModalLinks.Without(route.QueryString);
        return !isShown && (page.Loader is not null || page.LazyMount is not null);
    }
}
