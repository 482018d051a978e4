using System.Globalization;

namespace Demo;

public static class VaultGuard
{
    public static GuardResult Check(IHttpContextAccessor http, RouteMatch match, bool open = false)
    {
        http.HttpContext!.Response.Headers["X-Guard"] = $"{match.Locale} {CultureInfo.CurrentUICulture.Name}";
        return open ? GuardResult.Allow : GuardResult.Forbid;
    }
}
