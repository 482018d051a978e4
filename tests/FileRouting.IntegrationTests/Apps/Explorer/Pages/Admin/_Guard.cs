using System.Security.Claims;

public static class AdminGuard
{
    public static GuardResult Check(ClaimsPrincipal user) => user.IsInRole("admin") ? GuardResult.Allow : GuardResult.Forbid;
}
