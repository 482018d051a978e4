namespace FileRouting.Pipeline;

/// <summary>Hears of each step of a run. A run has none while nobody listens, and never in a browser.</summary>
internal interface IRouteTrace
{
    /// <summary>Runs and times a <c>Check</c>, a <c>Load</c> or an action.</summary>
    Task<object?> TimeAsync(RouteMethod method, Func<Task<object?>> call);

    /// <summary>The same for the authorization of a guard, a route or an action.</summary>
    Task<bool> TimeAsync(RouteFile? file, Func<Task<bool>> authorize);

    void NoteVerdict(ResolvedRoute route, RouteResult verdict);
}
