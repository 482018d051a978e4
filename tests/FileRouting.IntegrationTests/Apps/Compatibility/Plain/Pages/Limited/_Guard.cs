using Microsoft.AspNetCore.RateLimiting;

[EnableRateLimiting("once")]
public static class LimitedGuard
{
    public static GuardResult Check(HttpContext context) => GuardResult.Allow;
}
