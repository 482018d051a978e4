using FileRouting.Guards;
using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace FileRouting.Dispatch;

/// <summary>The authorization of the app as a whole: <c>MapFileRoutes().RequireAuthorization()</c>, or else its fallback policy.</summary>
internal static class AppPolicy
{
    /// <summary>What the middleware would require of a route with this metadata, apart from the route's own.</summary>
    public static object[] For(IReadOnlyList<object> metadata, IServiceProvider services) =>
        metadata.Any(item => item is IAllowAnonymous) ? []
        : Dispatcher.Of(services).Pages?.SharedAuthorization is { Length: > 0 } shared ? shared
        : Authorizer.Requirements(metadata).Length == 0 && services.GetService<IOptions<AuthorizationOptions>>()?.Value.FallbackPolicy is { } fallback ? [fallback]
        : [];
}
