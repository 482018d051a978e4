using System.Reflection;
using System.Security.Claims;
using System.Text.Encodings.Web;
using FileRouting.Generated;
using FileRouting.ServerTests.Combinations;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace FileRouting.ServerTests.Access;

/// <summary>A described tree on TestServer. The header <c>X-User</c> signs in, with a role for each letter of the name.</summary>
public sealed class AccessApp : SiteClient, IAsyncDisposable
{
    private readonly WebApplication app;
    private readonly MemoryLog log;

    private AccessApp(WebApplication app, MemoryLog log)
        : base("http://127.0.0.1:8080", app.GetTestClient()) => (this.app, this.log) = (app, log);

    public static Dictionary<string, ClaimsPrincipal> Users => ((string[])["", "a", "b", "ab"]).ToDictionary(name => name, UserNamed);

    public override string Log => log.Text;

    public IServiceProvider Services => app.Services;

    public Journal Journal => Services.GetRequiredService<Journal>();

    public static ClaimsPrincipal UserNamed(string name) =>
        new(
            name.Length == 0
                ? new ClaimsIdentity()
                : new ClaimsIdentity([new(ClaimTypes.Name, name), .. name.Select(role => new Claim(ClaimTypes.Role, $"{role}"))], "Header")
        );

    public static async Task<AccessApp> StartAsync(
        Assembly tree,
        Action<FileRoutingOptions> mount = null,
        Action<IEndpointConventionBuilder> conventions = null,
        bool hasFallbackPolicy = false,
        string environment = "Production",
        string siteUrl = ""
    )
    {
        var log = new MemoryLog();
        var builder = WebApplication.CreateSlimBuilder([
            "--hostBuilder:reloadConfigOnChange=false",
            "--Logging:LogLevel:Microsoft=Warning",
            "--FileRouting:SiteUrl=" + siteUrl,
            "--environment=" + environment,
        ]);
        builder.WebHost.UseTestServer();
        builder.Logging.ClearProviders().AddProvider(log);
        builder.Services.AddRazorComponents();
        builder.Services.AddProblemDetails().AddCors().AddEndpointsApiExplorer();
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.AddScoped<Current>().AddSingleton<Journal>().AddHttpContextAccessor();
        builder.Services.AddAuthentication("Header").AddScheme<AuthenticationSchemeOptions, HeaderScheme>("Header", null);
        builder.Services.AddAuthorization(options =>
        {
            options.FallbackPolicy = hasFallbackPolicy ? options.DefaultPolicy : null;
            options.AddPolicy("Red", policy =>
                policy.RequireAssertion(asked =>
                    asked.Resource is HttpContext context
                        ? context.Request.Path.Value.Contains("/red")
                        : ((RouteMatch)asked.Resource).Path.Contains("/red")
                )
            );
        });
        ServerSetup.Add(builder.Services, tree, mount, "Pages", "Files");

        var app = builder.Build();
        app.UseCors();
        app.UseAntiforgery();
        app.MapGet("/test/token", (HttpContext context, IAntiforgery tokens) => tokens.GetAndStoreTokens(context).RequestToken)
            .AllowAnonymous();
        app.MapGet("/test/evict", (string url) => RouteCache.EvictAsync(url));
        app.MapGet("/test/ask", AnswerAsync).AllowAnonymous();
        app.MapGet("/test/for-a", () => "a").RequireAuthorization(new AuthorizeAttribute { Roles = "a" });
        var pages = app.MapFileRoutes<DocumentWithHead>();
        conventions?.Invoke(pages);
        await app.StartAsync();
        return new AccessApp(app, log);
    }

    /// <summary>What <see cref="RouteAccess"/> says of some URLs in one request, as a 1 or a 0 for each.</summary>
    public async Task<string> AskAsync(string user, params IEnumerable<string> urls) =>
        (await GetAsync("/test/ask?" + string.Join('&', urls.Select(url => "url=" + Uri.EscapeDataString(url))), ("X-User", user))).Text;

    public async Task<Reply> PostActionAsync(string user, string url, Type input, params (string, string)[] headers)
    {
        var token = await GetAsync("/test/token", ("X-User", user));
        using var form = new FormUrlEncodedContent([new("_action", input.FullName), new("__RequestVerificationToken", token.Text)]);
        return await SendAsync("POST", url, form, [("X-User", user), ("Cookie", token.Header("Set-Cookie").Split(';')[0]), .. headers]);
    }

    public ValueTask DisposeAsync()
    {
        Client.Dispose();
        return app.DisposeAsync();
    }

    protected override Uri UrlOf(string target) => new(Origin + target);

    private static async Task<string> AnswerAsync(string[] url, RouteAccess access) =>
        string.Concat((await Task.WhenAll(url.Select(access.AllowsAsync))).Select(allows => allows ? 1 : 0));

    private sealed class HeaderScheme(IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logger, UrlEncoder encoder)
        : AuthenticationHandler<AuthenticationSchemeOptions>(options, logger, encoder)
    {
        protected override Task<AuthenticateResult> HandleAuthenticateAsync() =>
            Task.FromResult(
                Request.Headers["X-User"].ToString() is { Length: > 0 } name
                    ? AuthenticateResult.Success(new(UserNamed(name), Scheme.Name))
                    : AuthenticateResult.NoResult()
            );
    }
}
