using System.ComponentModel;
using System.Reflection;
using FileRouting.Caching;
using FileRouting.Dispatch;
using FileRouting.Export;
using FileRouting.Guards;
using FileRouting.Startup;
using FileRouting.Table;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;

namespace FileRouting.Generated;

/// <summary>What the generated <c>AddFileRouting</c> calls.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ServerSetup
{
    /// <summary>Adds file routing to an ASP.NET Core app, whose pages are in <paramref name="pagesDir"/> in this <paramref name="style"/>.</summary>
    public static IServiceCollection Add(IServiceCollection services, Assembly app, Action<FileRoutingOptions>? configure, string pagesDir, string style)
    {
        RouteSetup.Add(services, app, configure, provider =>
        {
            var settings = provider.GetRequiredService<ServerSettings>();
            var development = provider.GetRequiredService<IHostEnvironment>().IsDevelopment();
            return new AppHost
            {
                HasServer = true,
                IsDevelopment = development,
                IsExporting = settings.ExportTo is not null,
                SiteOrigin = settings.SiteOrigin,
                IsServedElsewhere = provider.GetRequiredService<OtherEndpoints>().Takes,
                PolicyFor = file => AppPolicy.For([.. HttpGuards.Attributes(file), .. file.Facts.Attributes], provider),
                PendingGuards = development && Environment.GetEnvironmentVariable("DOTNET_WATCH") == "1"
                    ? new PendingGuards(provider.GetRequiredService<IHostEnvironment>().ContentRootPath, pagesDir, style)
                    : null,
                SuggestFile = development ? new FileSuggestion(pagesDir, style).For : null,
            };
        });
        services.AddRoutingCore().AddOutputCache();
        services.TryAddSingleton<ServerSettings>();
        services.TryAddSingleton<OtherEndpoints>();
        services.TryAddSingleton<Dispatcher>();
        services.TryAddSingleton<PageCache>();
        services.TryAddScoped<ISchemeUsers, SchemeUsers>();
        services.TryAddEnumerable(ServiceDescriptor.Singleton<MatcherPolicy, FileRoutePolicy>());
        services.TryAddEnumerable(ServiceDescriptor.Transient<IStartupFilter, RoutingStartupFilter>());
        return ExportService.AddTo(services);
    }
}
