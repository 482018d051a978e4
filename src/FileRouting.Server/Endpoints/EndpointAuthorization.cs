using Microsoft.AspNetCore.Authorization;

namespace FileRouting.Endpoints;

/// <summary>What one endpoint requires besides its guards. Under a guard, and for a not-found page, the pipeline checks it too.</summary>
/// <param name="OfApp">What the app's conventions require. It is checked before any guard.</param>
/// <param name="Own">What the page or the handler requires itself. It is checked after every guard.</param>
/// <param name="SkipsMiddleware">Whether the authorization middleware lets every request by, so that all of it is left to the pipeline.</param>
internal sealed record EndpointAuthorization(object[] OfApp, object[] Own, bool SkipsMiddleware)
{
    public static readonly EndpointAuthorization None = new([], [], SkipsMiddleware: false);

    /// <summary>What the guards above a file add to its endpoint.</summary>
    public static object[] AttributesOfGuards(RouteFile file) =>
        file.Guards is { Length: > 0 } guards ? [.. guards.SelectMany(guard => guard.Guard.Attributes)] : [];

    /// <param name="file">The route.</param>
    /// <param name="metadata">The endpoint's metadata, with <see cref="AttributesOfGuards"/> in it.</param>
    /// <param name="ofApp">The part of it that the app's conventions have added.</param>
    public static EndpointAuthorization Read(RouteFile file, IList<object> metadata, object[] ofApp)
    {
        if (metadata.Any(item => item is IAllowAnonymous) || AuthorizationMetadata.Requirements(metadata) is not { Length: > 0 } all)
        {
            return None;
        }

        object[] own = [.. all.Except(AttributesOfGuards(file).Concat(ofApp), ReferenceEqualityComparer.Instance)!];

        // The middleware would challenge before an outer Check could say that the route is not there.
        var fromFirstCheck = file.Guards.SkipWhile(guard => guard.Guard.Check is null).ToList();
        var comesAfterCheck =
            fromFirstCheck.Count > 0 && (own.Length > 0 || fromFirstCheck.Skip(1).Any(guard => guard.Guard.Authorization.Length > 0));
        return new(ofApp, own, SkipsMiddleware: comesAfterCheck);
    }
}
