using System.Security.Claims;

public static class CheckedGuard
{
    public static async Task<GuardResult> Check(string how, ClaimsPrincipal user)
    {
        await Task.Yield();
        return user.Identity?.IsAuthenticated == true ? GuardResult.Allow : how switch
        {
            "allow" => GuardResult.Allow,
            "forbid" => GuardResult.Forbid,
            "not-found" => GuardResult.NotFound,
            "redirect" => GuardResult.Redirect(Urls.Welcome()),
            _ => throw new InvalidOperationException("expected failure"),
        };
    }
}
