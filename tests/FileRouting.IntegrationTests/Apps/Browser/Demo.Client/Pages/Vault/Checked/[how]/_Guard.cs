using System.Security.Claims;

public static class CheckedGuard
{
    public static async Task<GuardResult> Check(string how, ClaimsPrincipal user, CancellationToken cancel)
    {
        await Task.Yield();
        await Task.Delay(how == "stuck" ? Timeout.Infinite : 0, cancel);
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
