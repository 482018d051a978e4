using System.Security.Claims;

public static class SoakItem
{
    public static string Get(int id, ClaimsPrincipal user) => $"item {id} for {user.Identity?.Name ?? "nobody"}.";
}
