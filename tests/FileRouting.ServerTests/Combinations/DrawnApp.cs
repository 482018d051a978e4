using System.Collections.Concurrent;
using System.Security.Claims;
using FileRouting.Generated;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.JSInterop;

namespace FileRouting.ServerTests.Combinations;

/// <summary>An app with a <see cref="DrawnTree"/>, on TestServer. Headers say who is asking, and under which base path.</summary>
public sealed class DrawnApp : SiteClient, IAsyncDisposable
{
    private readonly WebApplication app;
    private readonly MemoryLog log;
    private readonly Clock clock;
    private readonly ConcurrentQueue<Func<Task>> events;

    private DrawnApp(WebApplication app, MemoryLog log, Clock clock, ConcurrentQueue<Func<Task>> events)
        : base("http://127.0.0.1:8080", app.GetTestClient()) => (this.app, this.log, this.clock, this.events) = (app, log, clock, events);

    public override string Log => log.Text;

    /// <summary>Both users belong to the tenant "shared", and each to one more, which has the user's own name.</summary>
    public static ClaimsPrincipal UserNamed(string name) =>
        new(
            name is null
                ? new ClaimsIdentity()
                : new ClaimsIdentity([new(ClaimTypes.Name, name), new("tenant", name), new("tenant", "shared")], "Test")
        );

    public static async Task<DrawnApp> StartAsync(DrawnTree tree)
    {
        var (log, clock, events) = (new MemoryLog(), new Clock(), new ConcurrentQueue<Func<Task>>());
        var builder = WebApplication.CreateSlimBuilder([
            "--hostBuilder:reloadConfigOnChange=false",
            "--Logging:LogLevel:Microsoft=Warning",
            "--FileRouting:SiteUrl=" + (tree.HasSubdomains ? "http://example.test" : ""),
        ]);
        builder.WebHost.UseTestServer();
        builder.Logging.ClearProviders().AddProvider(log);
        builder.Services.AddRazorComponents();
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        builder
            .Services.AddSingleton<TimeProvider>(clock)
            .AddScoped<Current>()
            .AddScoped<Browser>()
            .AddScoped<NavigationManager>(BrowserOf)
            .AddScoped<INavigationInterception>(BrowserOf)
            .AddScoped<IScrollToLocationHash>(BrowserOf)
            .AddScoped<IJSRuntime>(BrowserOf);
        ServerSetup.Add(builder.Services, tree.Assembly, null, "Pages", "Files");

        var app = builder.Build();
        app.Use(
            (context, next) =>
            {
                context.User = UserNamed(context.Request.Headers["X-User"]);
                context.Request.PathBase = context.Request.Headers["X-Base"].ToString();
                return next(context);
            }
        );
        app.UseAntiforgery();
        app.MapPost("/event", (string locale) => RaiseAsync(events, locale));
        app.MapFileRoutes<Document>();
        await app.StartAsync();
        return new DrawnApp(app, log, clock, events);

        static Browser BrowserOf(IServiceProvider services) => services.GetRequiredService<Browser>();
    }

    /// <summary>Makes every cached page stale.</summary>
    public void PassTime() => clock.Now += TimeSpan.FromMinutes(2);

    public MemoryCircuit NewCircuit() => new(app.Services.CreateAsyncScope());

    /// <summary>Runs work inside another user's request, as the handlers of an event that the request raises are run.</summary>
    public async Task InsideRequestAsync(string locale, (string, string)[] headers, Func<Task> work)
    {
        events.Enqueue(work);
        Assert.Equal(200, (await SendAsync("POST", "/event?locale=" + locale, null, headers)).Status);
    }

    public ValueTask DisposeAsync()
    {
        Client.Dispose();
        return app.DisposeAsync();
    }

    protected override Uri UrlOf(string target) => new(Origin + target);

    private static async Task RaiseAsync(ConcurrentQueue<Func<Task>> events, string locale)
    {
        System.Globalization.CultureInfo.CurrentUICulture = System.Globalization.CultureInfo.CurrentCulture = new(locale);
        Assert.True(events.TryDequeue(out var work));
        await work();
    }

    private sealed class Clock : TimeProvider
    {
        public DateTimeOffset Now { get; set; } = DateTimeOffset.UtcNow;

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
