public static class MailData
{
    public static string Load(System.Security.Claims.ClaimsPrincipal user) => $"Mail of {user.Identity?.Name ?? "nobody"}";
}
