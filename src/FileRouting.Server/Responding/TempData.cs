namespace FileRouting.Responding;

/// <summary>.NET 11 saves TempData in a cookie once a page has rendered, which is too late for a response that has begun to stream.</summary>
internal static class TempData
{
    private static readonly Type? Marker = Type.GetType(
        "Microsoft.AspNetCore.Components.Web.SupplyParameterFromTempDataAttribute, Microsoft.AspNetCore.Components.Web"
    );

    /// <summary>Whether the page of a route, or one of its layouts, has a property that TempData supplies.</summary>
    public static bool IsUsedBy(ResolvedRoute route) =>
        Marker is not null
        && route.Page is { } page
        && route.LayoutsAround(page, route.Table.DefaultLayout).Append(page).Any(file => file.Facts.PropertyAttributes.Contains(Marker));
}
