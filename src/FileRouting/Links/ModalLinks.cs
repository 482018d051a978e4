using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Links;

/// <summary>
/// Links that open and close a modal. They keep the current page, which a static method of <c>Modals</c> finds through
/// the renderer that is calling it: on a server each request and each circuit has a synchronization context of its own.
/// </summary>
internal static class ModalLinks
{
    public const string QueryName = "modal";

    private static readonly ConditionalWeakTable<SynchronizationContext, NavigationManager> Renderers = [];
    private static NavigationManager? browser;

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

    public static string Open(string modalPath)
    {
        var pair = QueryName + "=" + Uri.EscapeDataString(modalPath[1..]).Replace("%2F", "/", StringComparison.Ordinal);
        var navigation = SynchronizationContext.Current is { } context && Renderers.TryGetValue(context, out var found) ? found : browser;
        if (navigation is null || AppAddress.Locate(navigation, navigation.Uri) is not var (path, query))
        {
            return "?" + pair;
        }

        var others = Without(query);
        return AppAddress.Link(path, others + (others.Length == 0 ? "?" : "&") + pair);
    }

    public static string Close(RouteMatch page) => AppAddress.Link(page.Path, Without(page.QueryString));

    public static string Without(string query) => new QueryValues(query).Where(name => !name.Equals(QueryName, StringComparison.OrdinalIgnoreCase));
}
