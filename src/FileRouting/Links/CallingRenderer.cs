using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Links;

/// <summary>
/// Lets the static methods of <c>Urls</c> and <c>Modals</c> find the page that is calling them. On a server, the renderer of
/// each request and each circuit has a synchronization context of its own. A browser has one renderer.
/// </summary>
internal static class CallingRenderer
{
    private static readonly ConditionalWeakTable<SynchronizationContext, NavigationManager> Renderers = [];
    private static NavigationManager? browser;

    /// <summary>Null when no renderer that has attached is calling.</summary>
    public static NavigationManager? Navigation => SynchronizationContext.Current is { } context && Renderers.TryGetValue(context, out var found) ? found : browser;

    public static void Attach(NavigationManager navigation)
    {
        if (OperatingSystem.IsBrowser())
        {
            browser = navigation;
        }
        else if (SynchronizationContext.Current is { } context)
        {
            Renderers.AddOrUpdate(context, navigation);
        }
    }
}
