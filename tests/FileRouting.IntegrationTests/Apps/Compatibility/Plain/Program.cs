using System.Security.Claims;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Authentication;
using Plain;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents().AddInteractiveServerComponents();
builder.Services.AddFileRouting(routes => routes.Mount(typeof(FlatMore.Urls).Assembly, "/flat").Mount(typeof(FoldersMore.Urls).Assembly, "/folders"));
builder.Services.AddKeyedSingleton("shelf", new Uri("https://example.org/keyed"));
builder.Services.AddAuthentication().AddCookie();
builder.Services.AddAuthorization();
builder.Services.AddRateLimiter(options => options.AddPolicy("once", _ => RateLimitPartition.GetFixedWindowLimiter(0, _ => new() { PermitLimit = 1, Window = TimeSpan.FromHours(1) })));

var app = builder.Build();
app.UseRateLimiter();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapFileRoutes<App>().AddInteractiveServerRenderMode();
FileRouteBuilderExtensions.MapSitemap(app);
app.MapGet("/sign-in", (HttpContext context) => context.SignInAsync(new ClaimsPrincipal(new ClaimsIdentity([new(ClaimTypes.Name, "ada")], "Cookies"))));
app.Run();
