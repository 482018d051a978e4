using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Cors;

[Authorize, EnableCors("open")]
public static class Secrets
{
    public static void Configure(RouteGroupBuilder group) => group.AddEndpointFilter(async (context, next) => $"filtered {await next(context)}");

    public static string Get() => "secrets";

    [AllowAnonymous]
    public static string Delete() => "forgotten";
}
