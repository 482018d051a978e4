using System.Collections.Concurrent;
using System.Security.Claims;
using Demo.Client;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.AspNetCore.RateLimiting;
using Microsoft.EntityFrameworkCore;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents().AddInteractiveServerComponents().AddInteractiveWebAssemblyComponents();
builder.Services.AddAuthentication().AddCookie(cookie => cookie.LoginPath = "/welcome");
builder.Services.AddAuthorization().AddCascadingAuthenticationState();
builder.Services.AddFileRouting(routes => routes.Mount(typeof(Journal).Assembly));
builder.Services.AddDbContext<Stockroom>(options => options.UseSqlite("Data Source=:memory:"));
using var jobs = new Microsoft.Data.Sqlite.SqliteConnection("Data Source=jobs;Mode=Memory;Cache=Shared");
jobs.Open();
builder.Services.AddDbContext<Demo.JobBook>(options => options.UseSqlite(jobs.ConnectionString));
builder.Services.AddRateLimiter(options => options.AddFixedWindowLimiter("once", limit => (limit.PermitLimit, limit.Window) = (1, TimeSpan.FromHours(1))));

var app = builder.Build();
using (var scope = app.Services.CreateScope())
{
    scope.ServiceProvider.GetRequiredService<Demo.JobBook>().Database.EnsureCreated();
}

var saved = new ConcurrentDictionary<string, string>();
app.Use(async (context, next) =>
{
    context.Response.Headers.ContentSecurityPolicy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
    if (saved.TryRemove(context.Request.Path, out var html))
    {
        // As a browser that opens a page from its own cache: no guard sees a request.
        await Results.Content(html, "text/html").ExecuteAsync(context);
        return;
    }

    await next(context);
});
app.UseAuthentication();
app.UseAuthorization();
app.UseRateLimiter();
app.UseOutputCache();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapGet("/test/journal", () => Journal.Lines);
app.MapPost("/test/finish-job", () => Demo.JobBook.MayFinish.Release());
app.MapPost("/test/desk", () => Journal.DeskIsLoading.Release());
app.MapPost("/test/save", async (string path, HttpRequest request) => { saved[path] = await new StreamReader(request.Body).ReadToEndAsync(); });
app.MapGet("/test/sign-in", (HttpContext context, string name = "ada") => context.SignInAsync(new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Name, name)], "test"))));
app.MapMethods("/test/sign-out", ["GET", "POST"], async context =>
{
    await context.SignOutAsync();
    context.Response.Redirect("/welcome");
});
app.MapFileRoutes<Demo.App>().AddInteractiveServerRenderMode().AddInteractiveWebAssemblyRenderMode().Add(endpoint =>
{
    object? metadata = (endpoint as RouteEndpointBuilder)?.RoutePattern.RawText switch
    {
        "/closed/convention" => new AuthorizeAttribute(),
        "/closed/limited" => new EnableRateLimitingAttribute("once"),
        "/closed/output" => new OutputCacheAttribute { VaryByQueryKeys = ["other"] },
        _ => null,
    };
    endpoint.Metadata.Add(metadata ?? "");
});
app.Run();
