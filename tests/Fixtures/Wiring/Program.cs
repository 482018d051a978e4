using Demo;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.RateLimiting;

// It has no status code pages, and leaves routing and authorization to WebApplication, which puts them first.
var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();
builder.Services.AddFileRouting();
builder.Services.AddAuthentication().AddCookie();
builder.Services.AddAuthorization();
builder.Services.AddRateLimiter(limits => limits
    .AddFixedWindowLimiter("loose", window => (window.PermitLimit, window.Window) = (1000, TimeSpan.FromDays(1)))
    .AddPolicy("strict", context => System.Threading.RateLimiting.RateLimitPartition.GetFixedWindowLimiter(
        context.Request.Path.Value, _ => new() { PermitLimit = 1, Window = TimeSpan.FromDays(1) })));

var app = builder.Build();
app.UsePathBase("/app");
app.Use((context, next) =>
{
    if (context.Request.Query["run"] is [{ } pattern])
    {
        context.SetEndpoint(context.RequestServices.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>().Single(other => other.RoutePattern.RawText == pattern));
    }

    return next(context);
});
app.UseRateLimiter();
app.UseAntiforgery();
app.Map("/hook", hook => hook.Run(async context => await context.Response.WriteAsync($"hook {(await context.Request.ReadFormAsync())["event"]}")));
app.MapGet("/own", [Authorize] () => "secret");

var routes = app.MapFileRoutes<App>().RequireRateLimiting("loose");
routes.Finally(endpoint =>
{
    var isPublic = ((RouteEndpointBuilder)endpoint).RoutePattern.RawText!.StartsWith("/public");
    var closes = app.Configuration["CLOSE"] switch
    {
        "private" => !isPublic,
        "components" => endpoint.Metadata.OfType<Microsoft.AspNetCore.Components.Endpoints.ComponentTypeMetadata>().Any(),
        _ => endpoint.Metadata.OfType<StaffOnlyAttribute>().Any(),
    };
    if (closes)
    {
        endpoint.Metadata.Add(new AuthorizeAttribute());
    }
});
app.Run();

public sealed class StaffOnlyAttribute : Attribute;
