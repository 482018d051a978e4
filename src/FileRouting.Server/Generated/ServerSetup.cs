using System.ComponentModel;
using System.Reflection;
using FileRouting.Caching;
using FileRouting.Endpoints;
using FileRouting.Export;
using FileRouting.Guards;
using FileRouting.Matching;
using FileRouting.Startup;
using FileRouting.Table;
using Microsoft.AspNetCore.Components.Server.Circuits;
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
                SiteUrl = settings.SiteUrl,
                IsServedElsewhere = provider.GetRequiredService<OtherEndpoints>().Takes,
                PolicyForPart = match => provider.GetRequiredService<AppPolicy>().ForPart(match),
                PolicyForCircuit = match => provider.GetRequiredService<AppPolicy>().ForCircuit(match),
                RecordNavigation = (match, session) => provider.GetRequiredService<RouteTelemetry>().RecordNavigation(match, session),
                Constraints = RegisteredConstraints.Of(provider, () => CurrentRequest.Context),
                PendingGuards = development && Environment.GetEnvironmentVariable("DOTNET_WATCH") == "1"
                    ? new PendingGuards(provider.GetRequiredService<IHostEnvironment>().ContentRootPath, pagesDir, style)
                    : null,
                SuggestFile = development ? new FileSuggestion(pagesDir, style).For : null,
            };
        });
        services.AddRoutingCore().AddOutputCache();
        services.TryAddSingleton<ServerSettings>();
        services.TryAddSingleton<OtherEndpoints>();
        services.TryAddSingleton<FileEndpointSource>();
        services.TryAddSingleton<UnlistedEndpoints>();
        services.TryAddSingleton<AppPolicy>();
        services.TryAddSingleton<RouteTelemetry>();
        services.TryAddSingleton<Dispatcher>();
        services.TryAddSingleton<UnmatchedUrls>();
        ShorterFormsAddressScheme.Register(services);
        services.TryAddSingleton<PageCache>();
        services.TryAddEnumerable(ServiceDescriptor.Scoped<CircuitHandler, CircuitAddress>());
        services.TryAddScoped<ISchemeUsers, SchemeUsers>();
        services.TryAddEnumerable(ServiceDescriptor.Singleton<MatcherPolicy, FileRoutePolicy>());
        services.TryAddEnumerable(ServiceDescriptor.Transient<IStartupFilter, RoutingStartupFilter>());
        return ExportService.AddTo(services);
    }
}
