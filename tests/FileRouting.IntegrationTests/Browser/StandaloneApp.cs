using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace FileRouting.IntegrationTests.Browser;

/// <summary>The SDK's WebAssembly app with Apps/Standalone in it, on static hosts under /shop/.</summary>
public sealed class StandaloneApp : IAsyncLifetime
{
    private readonly List<WebApplication> hosts = [];

    /// <summary>Published trimmed, on a host that answers every path with index.html.</summary>
    public string Trimmed { get; private set; }

    /// <summary>With hash URLs, on a host that rewrites nothing.</summary>
    public string Hashed { get; private set; }

    public async Task InitializeAsync()
    {
        var app = await Workshop.NewAsync("blazorwasm", "--empty", "--no-restore");
        app.Delete("Pages").Delete("Layout").Delete("App.razor").CopyIn("Standalone", "..");
        await new TestApp(app.PathOf("../Reports")).AddPackageAsync("FileRouting");
        (await app.AddPackageAsync("FileRouting")).AddToProject(
            """
            <PropertyGroup><CompressionEnabled>false</CompressionEnabled></PropertyGroup>
            <ItemGroup><ProjectReference Include="../Reports/Reports.csproj" /><BlazorWebAssemblyLazyLoad Include="Reports.wasm" /></ItemGroup>
            """
        );

        await app.PublishAsync("-warnaserror");
        Trimmed = await HostAsync(app.Published, rewrites: true);

        app.AddToProject("<PropertyGroup><FileRoutingHashUrls>true</FileRoutingHashUrls></PropertyGroup>");
        await app.DotnetAsync("publish", "--no-restore", "-o", app.Published + "-hash", "-p:PublishTrimmed=false");
        Hashed = await HostAsync(app.Published + "-hash", rewrites: false);
    }

    public async Task DisposeAsync()
    {
        foreach (var host in hosts)
        {
            await host.DisposeAsync();
        }
    }

    private async Task<string> HostAsync(string folder, bool rewrites)
    {
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { ContentRootPath = folder });
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var host = builder.Build();
        hosts.Add(host);
        host.UseStaticFiles(new StaticFileOptions { RequestPath = "/shop", ServeUnknownFileTypes = true });
        host.MapFallbackToFile(rewrites ? "/shop/{*path:nonfile}" : "/shop/", "index.html");
        await host.StartAsync();
        return host.Urls.Single();
    }
}
