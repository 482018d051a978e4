using Microsoft.AspNetCore.Components;

namespace FileRouting.Rendering;

/// <summary>What the routing components of one renderer share: that of a request, a circuit or a browser tab.</summary>
internal sealed class RendererScope
{
    private bool followsAddress;

    /// <summary>
    /// Raised when the address changes, before any page hears of it. Blazor calls the handlers of <c>LocationChanged</c> in the
    /// order in which they were added, so one handler, added by the first outlet, serves the outlets that come later too.
    /// </summary>
    public event Action? AddressChanged;

    /// <summary>Whether the app has made an <c>&lt;ErrorBoundary&gt;</c> so far. Any that is around a component is made before it.</summary>
    public bool HasErrorBoundary { get; set; }

    /// <summary>False in a component test, where a call to the browser script that the test did not expect would fail it.</summary>
    public bool HasBrowser { get; init; } = true;

    public HeadState Head { get; } = new();

    public void FollowAddress(NavigationManager manager)
    {
        if (!followsAddress)
        {
            followsAddress = true;
            manager.LocationChanged += (_, _) => AddressChanged?.Invoke();
        }
    }
}
