using FileRouting.Head;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Rendering;

/// <summary>What the routing components of one request, circuit or browser tab share.</summary>
internal sealed class RouteSession
{
    private bool followsAddress;

    /// <summary>Raised in the place of the first area among the handlers of <c>LocationChanged</c>, and so ahead of any page.</summary>
    public event Action? AddressChanged;

    /// <summary>Set while the server renders a page over HTTP.</summary>
    public PageRequest? Request { get; set; }

    /// <summary>The request, for a guard of endpoints that asks for it.</summary>
    public object? HttpContext { get; set; }

    /// <summary>Held by the loader or guard that is using the scope's services.</summary>
    public SemaphoreSlim Turn => LazyInitializer.EnsureInitialized(ref field, () => new SemaphoreSlim(1));

    /// <summary>Whether the app has made an <c>&lt;ErrorBoundary&gt;</c> so far. Any that is around a component is made before it.</summary>
    public bool HasErrorBoundary { get; set; }

    public Downloads Downloads => field ??= new();

    public RouteState State { get; } = new();

    public HeadState Head { get; } = new();

    public void FollowAddress(NavigationManager navigation)
    {
        if (!followsAddress)
        {
            followsAddress = true;
            navigation.LocationChanged += (_, _) => AddressChanged?.Invoke();
        }
    }
}
