using System.Security.Claims;

public static class SoakTenantGuard
{
    public static GuardResult Check(string org, ClaimsPrincipal user) => org == user.Identity?.Name ? GuardResult.Allow : GuardResult.Forbid;
}
