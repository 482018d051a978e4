namespace FileRouting.Pipeline;

/// <summary>What an <see cref="OutletNavigator"/> needs from whatever shows its outcomes. It is the navigator's only tie to a renderer.</summary>
internal interface IOutlet
{
    /// <summary>Whether an exception that no <c>_Error</c> can show should be thrown, for the app's middleware or <c>&lt;ErrorBoundary&gt;</c>.</summary>
    bool AppHandlesErrors { get; }

    /// <param name="outcome">Null to show nothing.</param>
    void Show(Outcome? outcome);

    void Redirect(RouteResult.Redirect redirect);

    void ReloadDocument();

    /// <summary>Whether these frames will also run on WebAssembly, which then needs their data.</summary>
    bool SendsToBrowser(Frame[] frames);

    /// <summary>Takes the route off the screen now, because the guards of another are about to change the services that it uses.</summary>
    /// <param name="next">The route that this outlet will show, whose layouts may stay. Null when the other route is another outlet's.</param>
    void GiveWay(ResolvedRoute? next);

    /// <summary>The index of the layout that is the root of an interactive part, which <c>_Loading</c> must not replace, or -1.</summary>
    int InteractiveLayoutIn(Frame[] frames);

    /// <summary>Called when <c>[Authorize]</c> refuses. Returns whether the user has been sent to sign in.</summary>
    bool TryChallenge();

    /// <summary>Matches the current location afresh, after a lazy library has changed the table.</summary>
    Task RematchAsync();
}
