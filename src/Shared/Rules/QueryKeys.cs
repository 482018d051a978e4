namespace FileRouting.Patterns;

/// <summary>How the members of a <c>[RouteQuery]</c> record are named in a query, and how much of a query is read.</summary>
internal static class QueryKeys
{
    /// <summary>How many values one name may have.</summary>
    public const int MaxItems = 1_000;

    /// <summary>How many names one key may have, as <c>price.min</c> has two.</summary>
    public const int MaxLevels = 8;

    /// <summary><c>PageSize</c> is <c>pageSize</c>, and <c>ID</c> is <c>id</c>.</summary>
    public static string Of(string member) =>
        member.Any(char.IsLower) ? char.ToLowerInvariant(member[0]) + member[1..] : member.ToLowerInvariant();

    /// <summary>Whether a key is a name, or lies inside the nested record of that name.</summary>
    public static bool IsAtOrBelow(string key, string name) =>
        key.StartsWith(name, StringComparison.OrdinalIgnoreCase) && (key.Length == name.Length || key[name.Length] == '.');
}
