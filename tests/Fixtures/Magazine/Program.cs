using Demo;
using Microsoft.AspNetCore.OutputCaching;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents().AddInteractiveServerComponents();
builder.Services.AddFileRouting();
builder.Services.AddScoped<Basket>();
builder.Services.AddSingleton<Age>().AddSingleton<TimeProvider>(services => services.GetRequiredService<Age>());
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
app.MapPost("/evict-tag", (string tag) => RouteCache.EvictTagAsync(tag));
app.MapPost("/aging/expire", (Age age) => age.HasExpired = true);
app.MapPost("/aging/go-on", (Age age) => age.GoOn.SetResult());
app.MapGet("/aging/renewals", (Age age) => age.Renewals);
app.Run();

public sealed class Basket
{
    public string? Owner { get; set; }
}

/// <summary>The clock of the page /aging, and its loader, which once the page has expired waits to be told to go on.</summary>
public sealed class Age : TimeProvider
{
    public int Renewals;

    public bool HasExpired { get; set; }

    public TaskCompletionSource GoOn { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public override DateTimeOffset GetUtcNow() => base.GetUtcNow().AddMinutes(HasExpired ? 11 : 0);

    public async Task<string> LoadAsync()
    {
        if (HasExpired)
        {
            Interlocked.Increment(ref Renewals);
            await GoOn.Task;
        }

        return Guid.NewGuid().ToString();
    }
}
