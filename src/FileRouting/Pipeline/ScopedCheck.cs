namespace FileRouting.Pipeline;

/// <summary>
/// One call of a guard's <c>Check</c> that takes a scoped or transient service. Such a guard may write what it has checked to that
/// service, as in <c>current.Team = team</c>, where every component of the request or the circuit then reads it.
/// </summary>
internal sealed class ScopedCheck
{
    private readonly Type[] services;

    private ScopedCheck(GuardFile guard, ResolvedRoute route, Type[] services) =>
        (Guard, Values, this.services) = (guard, ValuesOf(guard, route), services);

    public GuardFile Guard { get; }

    /// <inheritdoc cref="ValuesOf"/>
    public (string Name, string? Text)[] Values { get; }

    /// <summary>What a guard is told of the URL. The text is null for a value that it asks for and the URL leaves out.</summary>
    public static (string Name, string? Text)[] ValuesOf(GuardFile guard, ResolvedRoute route)
    {
        var parameters = guard.Check!.Parameters;
        var takesMatch = Array.Exists(parameters, parameter => parameter.Source == ParameterSource.Match);
        var ofPath = route
            .Values.All.Where(value =>
                takesMatch
                || guard.Folder!.Url.FindParameter(value.Name) is not null
                || Array.Exists(parameters, taken => taken.Source == ParameterSource.Url && UrlPattern.SameName(taken.UrlName, value.Name))
            )
            .Select(value => (value.Name, value.CanonicalText));
        var ofQuery = DeclaredQuery.Of(guard.Check, route.File!).Select(value => (value.Key, QueryText(route, value.Key)));
        return [.. ofPath, .. ofQuery];
    }

    /// <summary>Those of a route, outermost first.</summary>
    public static ScopedCheck[] Of(ResolvedRoute route, ServiceLifetimes lifetimes) =>
        [
            .. from covering in route.Guards
            where covering.Guard.Check is { } check && lifetimes.UsesScope(check)
            select new ScopedCheck(covering.Guard, route, lifetimes.ScopedServicesOf(covering.Guard.Check!)),
        ];

    /// <summary>Whether two routes leave the same things in their scope.</summary>
    public static bool AreSame(ScopedCheck[] left, ScopedCheck[] right) =>
        left.Length == right.Length && Array.TrueForAll(left, check => check.IsAmong(right));

    /// <summary>Why the guards of a new route cannot run in a scope that another route's have set up. Null when they can.</summary>
    public static string? FindClash(ScopedCheck[] ofScope, ScopedCheck[] ofNewRoute, Predicate<ScopedCheck>? counts = null)
    {
        foreach (var next in counts is null ? ofNewRoute : Array.FindAll(ofNewRoute, counts))
        {
            foreach (var earlier in ofScope)
            {
                if (next.FindOtherValue(earlier) is { } name)
                {
                    return $"{next.Guard.Path} would get another '{name}' than {earlier.Guard.Path} has checked";
                }

                // Two folders may call one thing by two names, as [team] and [org]. A folder inside another only adds to it.
                var areInOtherFolders = next.Values.Length > 0 && !next.HasGuardAmong(ofScope) && !earlier.HasGuardAmong(ofNewRoute);
                if (areInOtherFolders && next.services.Intersect(earlier.services).FirstOrDefault() is { } shared)
                {
                    return $"{next.Guard.Path} and {earlier.Guard.Path} would both be given the one {shared.Name}";
                }
            }
        }

        return null;
    }

    public static bool ClashEitherWay(ScopedCheck[] left, ScopedCheck[] right) =>
        (FindClash(left, right) ?? FindClash(right, left)) is not null;

    /// <summary>Whether some check of a route is of the same guard, and gets each value that this one gets.</summary>
    public bool IsAmong(ScopedCheck[] checks) => Array.Exists(checks, other => IsOfSameGuard(other) && Values.All(other.Values.Contains));

    private static string? QueryText(ResolvedRoute route, string key) =>
        string.Join('&', route.Query.All(key).Select(Uri.EscapeDataString)) is { Length: > 0 } text ? text : null;

    /// <summary>It goes by the method, since the table that holds the guards is rebuilt when a lazy library arrives.</summary>
    private bool IsOfSameGuard(ScopedCheck other) => other.Guard.Check!.Info == Guard.Check!.Info;

    private bool HasGuardAmong(ScopedCheck[] checks) => Array.Exists(checks, IsOfSameGuard);

    private string? FindOtherValue(ScopedCheck earlier) =>
        Values
            .Where(own =>
                own.Text is not null && earlier.Values.Any(old => UrlPattern.SameName(old.Name, own.Name) && old.Text != own.Text)
            )
            .Select(own => own.Name)
            .FirstOrDefault();
}
