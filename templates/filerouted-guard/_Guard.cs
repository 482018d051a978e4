using System.Security.Claims;

namespace AppNamespace;

// This covers every route in its folder and below. The class can have any name that no other class has.
public static class ClassNameGuardUniqueSuffix
{
    // Take the path's values and services as parameters too.
    public static GuardResult Check(ClaimsPrincipal user) =>
        user.Identity?.IsAuthenticated == true ? GuardResult.Allow : GuardResult.Forbid;
}
