using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting.Guards;

/// <summary>The query values that guards take. Blazor gives components those of the address bar, which may not be the ones that were checked.</summary>
internal static class GuardedQuery
{
    /// <summary>Whether a file, or a component in it, could get from <paramref name="address"/> a value that its guards have not seen in <paramref name="seen"/>.</summary>
    public static bool IsUnchecked(RouteFile? file, RouteMatch match, string seen, string address)
    {
        if (seen == address || file?.Folder is not { AllGuards: { Length: > 0 } guards })
        {
            return false;
        }

        var (before, now) = (new QueryValues(seen), new QueryValues(address));
        return guards.SelectMany(guard => guard.Guard.Check?.Parameters ?? [])
            .Where(parameter => parameter.IsValue && !parameter.IsOnPath(match))
            .Any(parameter => now.All(parameter.Name) is var values && !values.SequenceEqual(before.All(parameter.Name))
                && (values.Length > 0 || file.Facts.Queries.Exists(query => UrlPattern.SameName(query.Name, parameter.Name))));
    }
}
