namespace FileRouting.Binding;

/// <summary>
/// A guard may take a value from the query, as in <c>Check(int account)</c>. Blazor gives components the query of the address
/// bar, which can change before any guard has seen it.
/// </summary>
internal static class GuardedQuery
{
    /// <summary>Whether a file, or a component in it, could get from <paramref name="addressQuery"/> a value that its guards have not seen.</summary>
    public static bool IsUnchecked(ComponentFile? file, ResolvedRoute route, string checkedQuery, string addressQuery)
    {
        if (checkedQuery == addressQuery || file?.Guards is not { Length: > 0 } guards)
        {
            return false;
        }

        var (before, now) = (new QueryValues(checkedQuery), new QueryValues(addressQuery));
        foreach (var key in before.Pairs.Concat(now.Pairs).Select(pair => pair.Name).Distinct(StringComparer.OrdinalIgnoreCase))
        {
            if (!Array.Exists(guards, guard => DeclaredQuery.Takes(guard.Guard.Check, route.File, key)))
            {
                continue;
            }

            var values = now.All(key);
            if (values.SequenceEqual(before.All(key)))
            {
                continue;
            }

            // A value that has gone matters only to a file that declares it, and would now get its default.
            if (values.Length > 0 || file.Facts.Queries.Exists(query => UrlPattern.SameName(query.Name, key)))
            {
                return true;
            }
        }

        return false;
    }
}
