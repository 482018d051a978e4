using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;

namespace FileRouting.Responding;

/// <summary>Tells the browser that the user has changed, without telling it the user's claims.</summary>
internal static class UserStamp
{
    /// <summary>Empty for everyone who is not signed in, so that a cached page may hold it.</summary>
    public static string Of(ClaimsPrincipal user) =>
        UserIdentity.Of(user.Identities.Where(identity => identity.IsAuthenticated)) is { Length: > 0 } claims
            ? Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(claims)), 0, 8)
            : "";
}
