using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting.Navigation;

/// <summary>
/// A guard may take a value from the query, as in <c>Check(int account)</c>. Blazor gives components the query of the address
/// bar, which can change before any guard has seen it.
/// </summary>
internal static class GuardedQuery
{
    /// <summary>Whether a file, or a component in it, could get from <paramref name="addressQuery"/> a value that its guards have not seen.</summary>
    public static bool IsUnchecked(RouteFile? file, RouteMatch match, string checkedQuery, string addressQuery)
    {
        if (checkedQuery == addressQuery || file?.Folder is not { AllGuards: { Length: > 0 } guards })
        {
            return false;
        }

        var (before, now) = (new QueryValues(checkedQuery), new QueryValues(addressQuery));
        foreach (var parameter in guards.SelectMany(guard => guard.Guard.Check?.Parameters ?? []))
        {
            if (!ParameterBinder.IsFromQuery(parameter, match))
            {
                continue;
            }

            var values = now.All(parameter.Name);
            if (values.SequenceEqual(before.All(parameter.Name)))
            {
                continue;
            }

            // A value that has gone matters only to a file that declares it, and would now get its default.
            if (values.Length > 0 || file.Facts.Queries.Exists(query => UrlPattern.SameName(query.Name, parameter.Name)))
            {
                return true;
            }
        }

        return false;
    }
}
