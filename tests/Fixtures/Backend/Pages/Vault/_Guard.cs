using System.Security.Claims;
using Microsoft.AspNetCore.Authorization;

[Authorize]
public static class VaultGuard
{
    public static async Task<GuardResult> Check(ClaimsPrincipal user)
    {
        await Task.Yield();
        return user.Identity!.Name switch
        {
            "forbid" => GuardResult.Forbid,
            "hide" => GuardResult.NotFound,
            "redirect" => GuardResult.Redirect("/open"),
            "relative" => GuardResult.Redirect("open"),
            "split" => GuardResult.Redirect("/open\r\nX-Injected: 1"),
            "throw" => throw new InvalidOperationException("private detail"),
            "null" => null!,
            _ => GuardResult.Allow,
        };
    }
}
