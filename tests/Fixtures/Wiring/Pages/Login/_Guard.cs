[Microsoft.AspNetCore.RateLimiting.EnableRateLimiting("strict")]
public static class LoginLimit;
