[Microsoft.AspNetCore.RateLimiting.EnableRateLimiting("Twice")]
public static class LimitedGuard;
