namespace FileRouting.Navigation;

/// <summary>What the navigations of one request, circuit or browser tab share.</summary>
internal sealed class RouteScope
{
    /// <summary>Set while the server renders a page over HTTP.</summary>
    public PageRequest? Request { get; set; }

    /// <summary>The request, for a guard of endpoints that asks for it. A browser does not have its type.</summary>
    public object? HttpContext { get; set; }

    /// <summary>Held by the loader or guard that is using the scope's services, since one such as a <c>DbContext</c> is not thread-safe.</summary>
    public SemaphoreSlim ServicesLock => LazyInitializer.EnsureInitialized(ref field, () => new SemaphoreSlim(1));

    public RouteState State { get; } = new();
}
