using Demo;
using Microsoft.AspNetCore.OutputCaching;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents().AddInteractiveServerComponents();
builder.Services.AddFileRouting();
builder.Services.AddScoped<Basket>();
if (builder.Configuration["Redis"] is { } redis)
{
    builder.Services.AddStackExchangeRedisOutputCache(options => options.Configuration = redis);
}

var app = builder.Build();
if (builder.Configuration["https_port"] is not null)
{
    app.UseHttpsRedirection();
}

app.Use((context, next) =>
{
    context.RequestServices.GetRequiredService<Basket>().Owner = context.Request.Cookies["basket"];
    context.RequestServices.GetRequiredService<Basket>().Owner ??= context.Request.Query["preview"];
    if (context.Request.Headers["X-New"] is [{ } newcomer])
    {
        context.Response.Cookies.Append("basket", context.RequestServices.GetRequiredService<Basket>().Owner = newcomer);
    }

    context.Response.Headers["X-Keep"] = "middleware";
    if (context.Request.Headers["X-User"] is [{ } name])
    {
        context.User = new(new System.Security.Claims.ClaimsIdentity([new(System.Security.Claims.ClaimTypes.Name, name), new("sub", name)], "Header"));
    }

    return next(context);
});
app.UseAntiforgery();
app.MapStaticAssets();
app.MapFileRoutes<App>().AddInteractiveServerRenderMode();
app.MapSitemap();
app.MapPost("/evict", (string url) => RouteCache.EvictAsync(url));
app.Run();

public sealed class Basket
{
    public string? Owner { get; set; }
}
