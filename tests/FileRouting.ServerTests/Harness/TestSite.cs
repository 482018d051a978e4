using System.Reflection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.StaticWebAssets;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace FileRouting.ServerTests.Harness;

/// <summary>An app of <c>tests/Fixtures</c>, running in this process on TestServer. Disposing it stops the app.</summary>
public sealed class TestSite : SiteClient, IAsyncDisposable
{
    /// <summary>Only a name for the Host header: no socket is opened.</summary>
    private const string Address = "http://127.0.0.1:8080";

    private static readonly string Repository = typeof(TestSite)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(data => data.Key == "RepositoryRoot")
        .Value;

    private readonly RunningProgram program;
    private readonly MemoryLog log;

    private TestSite(RunningProgram program, MemoryLog log)
        : base(Address, program.Host.GetTestClient()) => (this.program, this.log) = (program, log);

    /// <summary>Serves static assets as a published app does, with no fallback route for files that were added since the build.</summary>
    public static (string, string)[] Production => [("environment", Environments.Production), ("ReloadStaticAssetsAtRuntime", "false")];

    /// <summary>As <c>dotnet run</c> would.</summary>
    public static (string, string)[] Development => [("environment", Environments.Development)];

    public override string Log => log.Text;

    /// <summary>Throws what the app throws, if it does not start.</summary>
    public static async Task<TestSite> StartAsync(string fixture, (string Name, string Value)[] settings)
    {
        (string Name, string Value)[] allSettings =
        [
            ("applicationName", fixture),
            ("contentRoot", Path.Combine(Repository, "tests", "Fixtures", fixture)),
            ("hostBuilder:reloadConfigOnChange", "false"),
            ("Logging:LogLevel:Microsoft", "Warning"),
            .. settings,
        ];
        var log = new MemoryLog();
        var program = await RunningProgram.StartAsync(
            Assembly.Load(fixture),
            [.. allSettings.Select(setting => $"--{setting.Name}={setting.Value}")],
            services => UseTestServer(services, log),
            UseStaticWebAssets
        );
        return new TestSite(program, log);
    }

    /// <summary>A client as an app's own test would have it, which keeps no cookies.</summary>
    public HttpClient NewClient() => program.Host.GetTestClient();

    /// <summary>A GET that returns as soon as the response starts.</summary>
    public async Task<Streamed> OpenAsync(string target) => new(await Client.GetStreamAsync(UrlOf(target)));

    /// <summary>Asks again and again until the answer is right.</summary>
    public Task WaitAsync(string target, Func<Reply, bool> isRight) =>
        Poll.UntilAsync(async () => isRight(await GetAsync(target)), () => $"{target} never gave the right answer:\n{Log}");

    public ValueTask DisposeAsync()
    {
        Client.Dispose();
        return program.DisposeAsync();
    }

    protected override Uri UrlOf(string target) => new(Origin + target);

    private static void UseTestServer(IServiceCollection services, MemoryLog log)
    {
        services.AddSingleton<IServer>(provider => new TestServer(provider));
        services.Insert(0, ServiceDescriptor.Singleton<IStartupFilter, KestrelBehavior>());
        services.AddLogging(logging => logging.ClearProviders().AddProvider(log));
    }

    /// <summary>A build leaves static assets where they are, and only in Development does an app look there by itself.</summary>
    private static void UseStaticWebAssets(IHost host)
    {
        var environment = host.Services.GetRequiredService<IWebHostEnvironment>();
        if (!environment.IsDevelopment())
        {
            StaticWebAssetsLoader.UseStaticWebAssets(environment, host.Services.GetRequiredService<IConfiguration>());
        }
    }
}
