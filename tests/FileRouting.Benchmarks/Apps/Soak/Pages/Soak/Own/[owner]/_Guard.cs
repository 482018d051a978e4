using System.Security.Claims;

public static class SoakOwnerGuard
{
    public static GuardResult Check(string owner, ClaimsPrincipal user) => owner == user.Identity?.Name ? GuardResult.Allow : GuardResult.Forbid;
}
