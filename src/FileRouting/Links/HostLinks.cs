namespace FileRouting.Links;

/// <summary>Writes the link to a route: root-relative where the current host answers it, and otherwise absolute.</summary>
internal static class HostLinks
{
    /// <exception cref="ArgumentException">A value would not survive the trip.</exception>
    public static string Link(UrlPattern pattern, ReadOnlySpan<object?> values, string query)
    {
        var path = UrlWriter.Path(pattern, values);
        return OtherOrigin(pattern, values, path) + AppAddress.Link(path, query);
    }

    /// <summary>Null when a value is missing, or is one that no link can carry.</summary>
    public static string? TryLink(UrlPattern pattern, ReadOnlySpan<object?> values, string query) =>
        UrlWriter.TryPath(pattern, values) is { } path ? OtherOrigin(pattern, values, path) + AppAddress.Link(path, query) : null;

    /// <summary>Null when the current host has the route at this path. A subdomain has a route of the bare domain unless one of its own is in the way.</summary>
    public static string? OtherOrigin(UrlPattern pattern, ReadOnlySpan<object?> values, string? path)
    {
        if (!CurrentApp.MayHaveSubdomains || CurrentApp.App?.Catalog.Table is not { Hosts: { } hosts } table)
        {
            return null;
        }

        var current = table.CurrentSubdomain();

        // An edition's prefix may come before the subdomain's segment, and has no value.
        var wanted = Array.Exists(pattern.Segments, segment => segment.IsSubdomain)
            ? ValueText.Format(values[0]!).ToLowerInvariant()
            : null;
        var isHere = wanted is not null
            ? wanted == current
            : current is null || path is null || table.ResolveOn(current, path, "") is not { Entry.Shape.IsOnSubdomain: true };
        return isHere ? null : hosts.OriginOf(wanted, AppAddress.Origin);
    }
}
