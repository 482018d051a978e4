using System.Security.Claims;
using Demo;
using Demo.Client;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.AspNetCore.Localization.Routing;
using Microsoft.AspNetCore.RateLimiting;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.UseStaticWebAssets();
var components = builder.Services.AddRazorComponents().AddInteractiveServerComponents().AddInteractiveWebAssemblyComponents();
if (builder.Configuration.GetValue<bool>("SEND_USER"))
{
    components.AddAuthenticationStateSerialization();
}

builder.Services.AddAuthentication().AddCookie();
builder.Services.AddAuthorization().AddScoped<AuthenticationStateProvider, SlowSignIn>();
builder.Services.AddCascadingAuthenticationState();
builder.Services.AddCors(cors => cors.AddPolicy("open", policy => policy.WithOrigins("http://friend.test").AllowAnyHeader().AllowAnyMethod()));
builder.Services.AddOutputCache().AddRequestTimeouts().AddValidation();
builder.Services.AddRateLimiter(limits => Array.ForEach(["page", "handler"], name =>
    limits.AddFixedWindowLimiter(name, window => (window.PermitLimit, window.Window) = (1, TimeSpan.FromDays(1)))));
builder.Services.Configure<RouteOptions>(routes => routes.SetParameterPolicy<EvenConstraint>("even"));
var telemetry = new Telemetry(builder.Services);

var app = builder.Build();
app.UseForwardedHeaders(new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.XForwardedPrefix });
app.UsePathBase("/sub");
app.UseExceptionHandler("/oops", createScopeForErrors: true);
app.UseStatusCodePagesWithReExecute("/not-found", createScopeForStatusCodePages: true);
app.UseRouting();
app.Use((context, next) =>
{
    // What any middleware can learn of the route.
    var endpoint = context.GetEndpoint() as RouteEndpoint;
    var values = string.Join('&', context.Request.RouteValues.Select(value => $"{value.Key}={Uri.EscapeDataString($"{value.Value}")}").Order());
    context.Response.Headers["X-Route"] = $"{endpoint?.RoutePattern.RawText} {endpoint?.Metadata.GetMetadata<ComponentTypeMetadata>()?.Type.Name} {values}";
    context.Features.Get<IStatusCodePagesFeature>()?.Enabled = !context.Request.Path.StartsWithSegments("/api");
    if (context.Request.Headers["X-User"] is [{ } name])
    {
        context.User = new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Name, name)], "Header"));
    }

    return next(context);
});
app.UseRequestLocalization(options => options.AddSupportedCultures("en", "fr").SetDefaultCulture("en").AddInitialRequestCultureProvider(new RouteDataRequestCultureProvider()));
app.UseCors();
app.UseAuthorization();
app.UseRateLimiter();
app.UseRequestTimeouts();
app.UseOutputCache();
app.UseAntiforgery();

app.MapStaticAssets();
app.MapGet("/_framework/ready", () => "").DisableHttpMetrics();
app.MapGet("/test/telemetry/{trace}", telemetry.TakeAsync).DisableHttpMetrics();
app.MapGet("/test/links", (LinkGenerator links) => $"{links.GetPathByName("report", new { year = 2026 })} {links.GetPathByName("report", new { year = 2026, month = 3 })}");
app.MapGet("/test/endpoints", (EndpointDataSource source) => string.Join('\n', source.Endpoints.OfType<RouteEndpoint>()
    .Select(endpoint => endpoint.RoutePattern.RawText!).Where(pattern => pattern.StartsWith("/api/") || pattern.StartsWith("/item/")).Order()));
app.MapGroup("/api/files/own").RequireCors("open").MapPut("/{id}", (string id, Thing thing) => $"own {id} {thing.Name}");
app.MapHandlers().Add(ProtectStaff);
app.MapRazorComponents<App>().AddInteractiveServerRenderMode().AddInteractiveWebAssemblyRenderMode().AddAdditionalAssemblies(typeof(Modes).Assembly).Add(ProtectStaff);
app.Run();

static void ProtectStaff(EndpointBuilder endpoint)
{
    var isStaffUrl = endpoint is RouteEndpointBuilder { RoutePattern.RawText: { } pattern } && pattern.Contains("/staff/");
    if (isStaffUrl || endpoint.Metadata.OfType<ComponentTypeMetadata>().Any(component => component.Type.Name == "Ledger"))
    {
        endpoint.Metadata.Add(new AuthorizeAttribute());
    }
}

public sealed record Thing(string Name);

public sealed class EvenConstraint : IRouteConstraint
{
    public bool Match(HttpContext? httpContext, IRouter? route, string routeKey, RouteValueDictionary values, RouteDirection routeDirection) =>
        int.TryParse($"{values[routeKey]}", out var number) && number % 2 == 0;
}
