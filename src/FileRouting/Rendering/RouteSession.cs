using FileRouting.Head;

namespace FileRouting.Rendering;

/// <summary>What the routing components of one request, circuit or browser tab share.</summary>
internal sealed class RouteSession
{
    /// <summary>Set while the server renders a page over HTTP.</summary>
    public PageRequest? Request { get; set; }

    /// <summary>The request, for a guard of endpoints that asks for it.</summary>
    public object? HttpContext { get; set; }

    /// <summary>Held by the loader or guard that is using the scope's services.</summary>
    public SemaphoreSlim Turn => LazyInitializer.EnsureInitialized(ref field, () => new SemaphoreSlim(1));

    public Downloads Downloads => field ??= new();

    public RouteState State { get; } = new();

    public HeadState Head { get; } = new();
}
