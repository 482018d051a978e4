using System.ComponentModel;
using System.Reflection;
using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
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
    public static IServiceCollection Add(
        IServiceCollection services,
        Assembly app,
        Action<FileRoutingOptions>? configure,
        string pagesDir,
        string style
    ) => Add(services, app, configure, pagesDir, style, preservesCase: false);

    /// <summary>The same for an app whose <c>FileRoutingUrlCase</c> may be <c>Preserve</c>.</summary>
    public static IServiceCollection Add(
        IServiceCollection services,
        Assembly app,
        Action<FileRoutingOptions>? configure,
        string pagesDir,
        string style,
        bool preservesCase
    )
    {
        RouteSetup.Add(services, app, configure, provider => HostOf(provider, pagesDir, style));
        services.TryAddSingleton<IServerRoutes>(provider =>
            ServerRoutes.Create(
                provider,
                provider.GetRequiredService<IHostEnvironment>().IsDevelopment()
                    ? new FileSuggestion(
                        provider.GetRequiredService<RouteCatalog>(),
                        pagesDir,
                        NameStyle.WithDefaults(style, kebab: !preservesCase)
                    )
                    : null
            )
        );
        services.AddRoutingCore().AddOutputCache();
        services.TryAddSingleton<ServerSettings>();
        services.TryAddSingleton<OtherEndpoints>();
        services.TryAddSingleton(provider => new MatcherPolicies(services, provider));
        services.TryAddSingleton<FileEndpointSource>();
        services.TryAddSingleton<UnlistedEndpoints>();
        services.TryAddSingleton<AppPolicy>();
        services.TryAddSingleton<RouteTelemetry>();
        services.TryAddSingleton<RecentRoutes>();
        services.TryAddSingleton<IServerAccess, ServerAccess>();
        services.TryAddSingleton<Dispatcher>();
        services.TryAddSingleton<UnmatchedUrls>();
        ShorterFormsAddressScheme.Register(services);
        services.TryAddSingleton<Release>();
        services.TryAddSingleton<PageCache>();
        services.TryAddSingleton<IPageCache>(provider => provider.GetRequiredService<PageCache>());
        services.TryAddEnumerable(ServiceDescriptor.Scoped<CircuitHandler, CircuitAddress>());
        services.TryAddScoped<ISchemeUsers, SchemeUsers>();
        services.TryAddEnumerable(ServiceDescriptor.Singleton<MatcherPolicy, FileRoutePolicy>());
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IApiDescriptionProvider, HandlerDescriptions>());
        services.TryAddEnumerable(ServiceDescriptor.Transient<IStartupFilter, RoutingStartupFilter>());
        return ExportService.AddTo(services);
    }

    private static AppHost HostOf(IServiceProvider services, string pagesDir, string style)
    {
        var settings = services.GetRequiredService<ServerSettings>();
        var environment = services.GetRequiredService<IHostEnvironment>();
        var isWatched = environment.IsDevelopment() && Environment.GetEnvironmentVariable(WatchCheck.Variable) == "1";
        return new AppHost
        {
            HasServer = true,
            IsDevelopment = environment.IsDevelopment(),
            IsExporting = settings.ExportTo is not null,
            BasePath = settings.BasePath.HasValue ? settings.BasePath.ToUriComponent() : null,
            SiteUrl = settings.SiteUrl,
            Constraints = RegisteredConstraints.Of(services, () => (CurrentApp.Request as AppRequest)?.Context),
            PendingGuards = isWatched ? new PendingGuards(environment.ContentRootPath, pagesDir, style) : null,
        };
    }
}
