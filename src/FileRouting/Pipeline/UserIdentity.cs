using System.Security.Claims;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Pipeline;

/// <summary>Tells one user from another.</summary>
internal static class UserIdentity
{
    /// <summary>Equal for identities with the same claims. Each text has its length before it, so that no claim can imitate two.</summary>
    public static string Of(IEnumerable<ClaimsIdentity> identities) =>
        string.Concat(
            identities.SelectMany(identity =>
                identity
                    .Claims.Select(claim => $"{claim.Type.Length}:{claim.Type}{claim.Value.Length}:{claim.Value}")
                    .Prepend(identity.IsAuthenticated ? "+" : "")
            )
        );

    /// <summary>The user that Blazor knows. In an app without authentication it is a stranger.</summary>
    public static async ValueTask<ClaimsPrincipal> FindAsync(IServiceProvider services) =>
        services.GetService<AuthenticationStateProvider>() is { } provider
            ? (await provider.GetAuthenticationStateAsync()).User
            : new ClaimsPrincipal(new ClaimsIdentity());

    public static bool AreSame(ClaimsPrincipal left, ClaimsPrincipal right) => left == right || Of(left.Identities) == Of(right.Identities);

    public static bool IsSignedIn(ClaimsPrincipal user) => user.Identities.Any(identity => identity.IsAuthenticated);
}
