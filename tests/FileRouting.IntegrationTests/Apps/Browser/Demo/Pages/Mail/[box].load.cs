public static class BoxData
{
    public static string Load(string box, System.Security.Claims.ClaimsPrincipal user) => $"{box} of {user.Identity?.Name ?? "nobody"}";
}
