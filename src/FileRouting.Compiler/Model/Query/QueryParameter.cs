namespace FileRouting.Compiler.Model;

/// <summary>A property or a method's parameter that gets its value from the query.</summary>
/// <param name="Key">Its name in the URL. Null for a <c>[RouteQuery]</c> record, whose members have the names.</param>
/// <param name="Declaration">The property or the parameter.</param>
/// <param name="LinkType">Its type in a typed link, without <c>?</c>.</param>
internal sealed record QueryParameter(string? Key, Declaration Declaration, string LinkType)
{
    /// <summary>
    /// Whether the typed links of the first release had this parameter: it is the route's own, and has a query attribute or a built-in type.
    /// Calls to those links must keep compiling, so it keeps its type, goes before other query parameters, and is in the compatibility overload.
    /// </summary>
    public bool IsInCompatibilityOverload { get; init; }

    /// <summary>Whether a route value of the same name is used instead, on a URL that has one.</summary>
    public bool PrefersRouteValue { get; init; }

    /// <summary>The values and lists of a record, as far as the build can see them.</summary>
    public IReadOnlyList<QueryKey> Members { get; init; } = [];

    /// <summary>Why a record cannot be bound, with the fix.</summary>
    public string? Fault { get; init; }

    public IReadOnlyList<QueryKey> Keys => Key is null ? Members : [new(Key, Declaration.Type)];
}

/// <summary>A key of the query, and its type as the source spells it.</summary>
internal sealed record QueryKey(string Name, string Type);
