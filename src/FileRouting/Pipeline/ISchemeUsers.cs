using System.Security.Claims;

namespace FileRouting.Pipeline;

/// <summary>Tells who a user is under the sign-in schemes that a policy names. Only a server has schemes.</summary>
internal interface ISchemeUsers
{
    Task<ClaimsPrincipal> FindAsync(IReadOnlyList<string> schemes, ClaimsPrincipal user);
}
