namespace FileRouting.Pipeline;

/// <summary>What the navigations of one request, circuit or browser tab share.</summary>
internal sealed class RouteScope
{
    /// <summary>Set while the server renders a page over HTTP.</summary>
    public PageRequest? Request { get; set; }

    /// <summary>What that page has come to so far. The router is inside Blazor's renderer, which gives the server nothing back.</summary>
    public PageResult PageResult { get; set; } = new(RouteResult.Allowed);

    /// <summary>The request, for a guard of endpoints that asks for it. A browser does not have its type.</summary>
    public object? HttpContext { get; set; }

    public RouteState State { get; } = new();

    public DocumentUser DocumentUser => field ??= new();

    /// <summary>The outlets that have shown a guarded route, and so may have left something in the scope's services.</summary>
    public List<OutletNavigator> GuardedOutlets => field ??= [];

    /// <summary>The interactive outlets, whose routes an action may be for.</summary>
    public List<OutletNavigator> InteractiveOutlets => field ??= [];

    /// <summary>The checks that were the last to write to the scope's services.</summary>
    public ScopedCheck[] LastChecks { get; set; } = [];

    private SemaphoreSlim ServicesLock => LazyInitializer.EnsureInitialized(ref field, () => new SemaphoreSlim(1));

    /// <summary>The guarded routes that those outlets show or are about to show, with the page last.</summary>
    public RouteRun[] RunsOnScreen(OutletNavigator? except = null) =>
        [.. GuardedOutlets.Where(other => other != except).OrderBy(other => other.ShowsPage).SelectMany(other => other.ActiveRuns)];

    /// <summary>Runs guards or a loader while no other is using the scope's services, since one such as a <c>DbContext</c> is not thread-safe.</summary>
    public async Task<T> RunAloneAsync<T>(Func<Task<T>> work, CancellationToken cancel)
    {
        await ServicesLock.WaitAsync(cancel);
        try
        {
            return await work();
        }
        finally
        {
            ServicesLock.Release();
        }
    }
}
