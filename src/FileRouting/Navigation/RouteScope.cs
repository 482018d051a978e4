namespace FileRouting.Navigation;

/// <summary>What the navigations of one request, circuit or browser tab share.</summary>
internal sealed class RouteScope
{
    /// <summary>Set while the server renders a page over HTTP.</summary>
    public PageRequest? Request { get; set; }

    /// <summary>The request, for a guard of endpoints that asks for it. A browser does not have its type.</summary>
    public object? HttpContext { get; set; }

    public RouteState State { get; } = new();

    public DocumentUser DocumentUser => field ??= new();

    /// <summary>The outlets that have shown a guarded route, and so may have left something in the scope's services.</summary>
    public List<NavigationPipeline> GuardedOutlets => field ??= [];

    private SemaphoreSlim ServicesLock => LazyInitializer.EnsureInitialized(ref field, () => new SemaphoreSlim(1));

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
