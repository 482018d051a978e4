using System.Threading.RateLimiting;
using Demo;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.EntityFrameworkCore;

var builder = WebApplication.CreateBuilder(args);
var services = builder.Services;

// A test names one line to leave out, or a way to close the whole app, so that one build serves them all.
bool Has(string line) => builder.Configuration["Omit"] != line;
var closed = builder.Configuration["Closed"];

services.AddRazorComponents().AddInteractiveServerComponents();
if (Has("AddFileRouting")) services.AddFileRouting();
if (Has("Signals")) services.AddSingleton<Signals>();
if (Has("Members")) services.AddSingleton<Members>();
if (Has("Catalog")) services.AddSingleton<Catalog>();
if (Has("Mailer")) services.AddSingleton<IMailer, Mailer>();
if (Environment.Version.Major == 10) services.AddValidation();
services.AddHttpContextAccessor().AddOpenApi().AddHandWritten();
services.AddDbContext<Store>(options => options.UseSqlite($"Data Source={builder.Configuration["Database"]}"));
services.AddCors(options => options.AddPolicy("Friends", policy => policy.WithOrigins("https://friend.example").AllowAnyMethod()));
services.AddAuthentication("X-User").AddScheme<AuthenticationSchemeOptions, HeaderSignIn>("X-User", null).AddScheme<AuthenticationSchemeOptions, HeaderSignIn>("X-Staff", null);
services.AddAuthorization(options =>
{
    if (Has("Policy")) options.AddPolicy("Boss", policy => policy.RequireUserName("boss"));
    options.FallbackPolicy = closed == "Fallback" ? options.DefaultPolicy : null;
});
if (Has("RateLimiter"))
{
    services.AddRateLimiter(options => options.AddPolicy("Twice", context => RateLimitPartition.GetFixedWindowLimiter(
        context.Request.Headers[Trace.Header].ToString(), _ => new() { PermitLimit = 2, Window = TimeSpan.FromHours(1) })).RejectionStatusCode = 429);
}

if (builder.Configuration.GetValue<int?>("Http2Port") is { } port)
{
    builder.WebHost.ConfigureKestrel(kestrel =>
    {
        kestrel.Listen(System.Net.IPAddress.Loopback, new Uri(builder.Configuration["urls"]!).Port);
        kestrel.Listen(System.Net.IPAddress.Loopback, port, listen => listen.Protocols = HttpProtocols.Http2);
    });
}

var app = builder.Build();
using (var scope = app.Services.CreateScope())
{
    scope.ServiceProvider.GetRequiredService<Store>().Database.EnsureCreated();
}

app.UseCors();
app.UseAuthentication();
app.UseAuthorization();
if (Has("RateLimiter")) app.UseRateLimiter();
if (Has("AddFileRouting")) app.UseOutputCache();
app.UseWebSockets();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapOpenApi();
app.MapHandWritten();
app.MapGet("/trace/{id}", Trace.Read);
if (Has("MapFileRoutes") && Has("AddFileRouting"))
{
    var pages = app.MapFileRoutes<App>().AddInteractiveServerRenderMode();
    if (closed == "Required") pages.RequireAuthorization();
    app.MapSitemap().AllowAnonymous();
}

app.Run();
