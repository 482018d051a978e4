namespace FileRouting.Pipeline;

/// <summary>The operation of showing a route that no middleware has guarded: in a circuit, on WebAssembly, or in a modal or a panel.</summary>
/// <param name="navigator">That of the outlet.</param>
/// <param name="outlet">Shows the route.</param>
/// <param name="afterGuards">Called once the guards have passed, to supply data that is known already. It may still deny.</param>
internal sealed class Navigation(OutletNavigator navigator, IOutlet outlet, Func<RouteRun, RouteResult?>? afterGuards) : Operation
{
    /// <summary>Whether the run is on screen already, and goes through its guards again.</summary>
    public bool IsReload { get; init; }

    public override RouteRun[] Neighbours => navigator.ShowsPage ? [] : navigator.Scope.RunsOnScreen(except: navigator);

    public override object[] AppAuthorization(ResolvedRoute route)
    {
        var ofApp = navigator.AppAuthorization(route);
        if (route.File?.IsGuarded == true || ofApp.Length > 0)
        {
            navigator.Scope.PageResult = navigator.Scope.PageResult with { HasGuardedPart = true };
        }

        return ofApp;
    }

    /// <summary>A page displaces whatever is on screen for another team. A modal or a panel displaces only its own last route.</summary>
    public override void MakeRoomFor(RouteRun run)
    {
        foreach (var other in navigator.ShowsPage ? [.. navigator.Scope.GuardedOutlets] : new[] { navigator })
        {
            other.GiveWayTo(run);
        }
    }

    public override Task CompleteAsync(RouteRun run, RouteResult verdict)
    {
        if (run.IsAbandoned || (verdict is RouteResult.Challenge && outlet.TryChallenge()))
        {
            return Task.CompletedTask;
        }

        run.Loaders.KeepDataOf(navigator.Shown);
        return navigator.ShowAsync(
            verdict is RouteResult.Show ? afterGuards?.Invoke(run) ?? verdict : verdict,
            mayShowLoading: navigator.Options.IsInteractive && !IsReload
        );
    }
}
