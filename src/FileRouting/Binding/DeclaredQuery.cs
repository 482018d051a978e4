namespace FileRouting.Binding;

/// <summary>Tells which keys of the query a file or a method takes.</summary>
internal static class DeclaredQuery
{
    /// <summary>A name that the path has never comes from the query, even when one URL of the route leaves it out.</summary>
    public static bool IsFromQuery(MethodParameter parameter, RouteFile? route) =>
        parameter is { Source: ParameterSource.Url, IsFromPathOnly: false }
        && (route?.Folder ?? parameter.File.Folder)?.Url.FindParameter(parameter.UrlName) is null
        && route?.Patterns.Exists(pattern => pattern.FindParameter(parameter.UrlName) is not null) != true;

    /// <summary>Whether a <c>Load</c> or a <c>Check</c> takes a key, when it runs for a route.</summary>
    public static bool Takes(RouteMethod? method, RouteFile? route, string key) =>
        Array.Exists(method?.Parameters ?? [], parameter =>
            parameter.Record?.Takes(key) ?? (IsSameKey(parameter.UrlName, key) && IsFromQuery(parameter, route))
        );

    /// <summary>Whether a page or one of its layouts takes a key, in a property or in its loader.</summary>
    public static bool Takes(ComponentFile component, RouteFile? route, string key) =>
        component.Facts.Queries.Exists(query => IsSameKey(query.Name, key))
        || Array.Exists(component.QueryProperties, bound => bound.Shape.Takes(key))
        || Takes(component.Loader?.Method, route, key);

    /// <summary>Whether the page of a match, one of its layouts or one of its guards takes a key.</summary>
    public static bool Takes(RouteMatch match, string key) =>
        match.Resolved is var route
        && (
            match.Layouts.Append(route.Page).Any(component => component is not null && Takes(component, route.File, key))
            || Array.Exists(route.Guards, covering => Takes(covering.Guard.Check, route.File, key))
        );

    public static IEnumerable<(string Key, Type Type)> Of(RouteMethod? method, RouteFile route) =>
        (method?.Parameters ?? []).SelectMany(parameter =>
            parameter.Record?.Flatten() ?? (IsFromQuery(parameter, route) ? [(parameter.UrlName, parameter.Type)] : [])
        );

    public static IEnumerable<(string Key, Type Type)> Of(ComponentFile component, RouteFile route) =>
        component
            .Facts.Queries.Select(query => (QueryKeys.Of(query.Name), query.Type))
            .Concat(component.QueryProperties.SelectMany(bound => bound.Shape.Flatten()))
            .Concat(Of(component.Loader?.Method, route));

    public static IEnumerable<(string Key, Type Type)> OfGuards(RouteFile route) =>
        route.Guards.SelectMany(guard => Of(guard.Guard.Check, route));

    private static bool IsSameKey(string left, string right) => left.Equals(right, StringComparison.OrdinalIgnoreCase);
}
