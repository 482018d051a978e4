using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace FileRouting.Export;

/// <summary>When the <c>ExportSite</c> target has started the app, crawls it over loopback and then stops it.</summary>
internal sealed class ExportService(IServiceProvider services, ServerSettings settings, IHostApplicationLifetime lifetime)
    : IHostedLifecycleService
{
    private Task? export;

    public static IServiceCollection AddTo(IServiceCollection services)
    {
        // An export must not open the ports of Kestrel:Endpoints, or need their certificates.
        services
            .AddOptions<KestrelServerOptions>()
            .PostConfigure<ServerSettings>(
                (kestrel, settings) => kestrel.ConfigurationLoader = settings.ExportTo is null ? kestrel.ConfigurationLoader : null
            );
        return services.AddHostedService<ExportService>();
    }

    public Task StartedAsync(CancellationToken cancellationToken)
    {
        export = settings.ExportTo is { } folder ? Task.Run(() => ExportAsync(folder), CancellationToken.None) : null;
        return Task.CompletedTask;
    }

    public Task StoppingAsync(CancellationToken cancellationToken) => export ?? Task.CompletedTask;

    public Task StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private async Task ExportAsync(string folder)
    {
        var report = new ExportReport(Console.Out);
        try
        {
            var address = services
                .GetRequiredService<IServer>()
                .Features.GetRequiredFeature<IServerAddressesFeature>()
                .Addresses.Select(BindingPort)
                .FirstOrDefault(port => port > 0);
            using var client = new HttpClient(
                new SocketsHttpHandler
                {
                    AllowAutoRedirect = false,
                    UseCookies = false,
                    UseProxy = false,
                }
            );
            using var site = new SiteFolder(folder, settings.ExportScratch ?? Path.GetTempPath());
            await using var scope = services.CreateAsyncScope();
            await new Crawler(scope.ServiceProvider, client, $"http://127.0.0.1:{address}", site, report).RunAsync(
                lifetime.ApplicationStopping
            );
            if (!report.HasFailed)
            {
                site.Commit();
            }
        }
        catch (Exception error)
        {
            report.Fail(null, error.Message);
        }

        report.Finish(folder);
        Environment.ExitCode = report.HasFailed ? 1 : 0;
        _ = Task.Run(lifetime.StopApplication);
    }

    private static int BindingPort(string address) =>
        Microsoft.AspNetCore.Http.BindingAddress.Parse(address) is { Scheme: "http" } binding ? binding.Port : 0;
}
