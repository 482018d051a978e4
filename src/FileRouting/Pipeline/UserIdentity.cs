using System.Security.Claims;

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

    public static bool AreSame(ClaimsPrincipal left, ClaimsPrincipal right) => left == right || Of(left.Identities) == Of(right.Identities);

    public static bool IsSignedIn(ClaimsPrincipal user) => user.Identities.Any(identity => identity.IsAuthenticated);
}
