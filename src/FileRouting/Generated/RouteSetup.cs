using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.InteropServices.JavaScript;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace FileRouting.Generated;

/// <summary>What the generated <c>AddFileRouting</c> calls.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class RouteSetup
{
    /// <summary>Adds file routing to an app that runs in a browser or a web view.</summary>
    /// <remarks>A server names its root components in HTML, where the trimmer cannot see them.</remarks>
    [DynamicDependency(Reflected.Component, typeof(FileRouter))]
    [DynamicDependency(Reflected.Component, typeof(LocalRouter))]
    [DynamicDependency(Reflected.Component, typeof(InteractivePart))]
    [DynamicDependency(Reflected.Component, typeof(RouteHeadOutlet))]
    public static IServiceCollection AddClient(
        IServiceCollection services,
        Assembly app,
        Action<FileRoutingOptions>? configure,
        bool hasServer,
        bool hashUrls,
        Func<IServiceProvider, bool>? isDevelopment,
        Func<IServiceProvider, string, Task<IEnumerable<Assembly>>>? loadAssembly
    )
    {
        CurrentApp.UsesHash = hashUrls;
        IRouteSource.Of(app)?.Patterns.Locales?.StartInBrowser();
        return Add(services, app, configure, provider => new AppHost
        {
            HasServer = hasServer,
            HasOneUser = true,
            IsDevelopment = isDevelopment?.Invoke(provider) ?? false,

            // Each web view has a NavigationManager of its own, which is asked when one of its components makes a link.
            BasePath = OperatingSystem.IsBrowser() ? AppAddress.BasePathOf(provider.GetRequiredService<NavigationManager>()) : null,
            LoadAssembly = loadAssembly,
            SiteUrlOfServer = CurrentApp.MayHaveSubdomains ? SiteUrlInDocument() : null,
        });
    }

    /// <summary>A browser gives each element with an id to <c>window</c> as a property.</summary>
    private static Uri? SiteUrlInDocument()
    {
        if (!OperatingSystem.IsBrowser())
        {
            return null;
        }

        using var meta = JSHost.GlobalThis.GetPropertyAsJSObject(SiteHosts.MetaId);
        return Uri.TryCreate(meta?.GetPropertyAsString("content"), UriKind.Absolute, out var url) ? url : null;
    }

    internal static IServiceCollection Add(
        IServiceCollection services,
        Assembly app,
        Action<FileRoutingOptions>? configure,
        Func<IServiceProvider, AppHost> host
    )
    {
        if (
            services.FirstOrDefault(service => service.ServiceType == typeof(FileRoutingOptions))?.ImplementationInstance
            is not FileRoutingOptions options
        )
        {
            services.AddSingleton(options = new FileRoutingOptions(app));
            RouteComponentActivator.Register(services);
        }

        configure?.Invoke(options);
        services.TryAddSingleton(provider =>
        {
            var ofApp = host(provider);
            ofApp.IsService = provider.GetRequiredService<ServiceLifetimes>().IsRegistered;
            return CurrentApp.Start(new RouteApp(new RouteCatalog(options, ofApp), provider));
        });
        services.TryAddSingleton(provider => provider.GetRequiredService<RouteApp>().Catalog);
        services.TryAddSingleton(new ServiceLifetimes(services));
        services.TryAddSingleton(_ => new PrerenderedDataStore(TimeProvider.System));
        services.TryAddSingleton(provider => new DataPacker(provider.GetRequiredService<FileRoutingOptions>().Json));
        services.TryAddSingleton<AnsweringExceptions>();
        services.TryAddScoped<RouteScope>();
        services.TryAddScoped<RendererScope>();
        services.TryAddScoped<AccessScope>();
        services.TryAddScoped<PrerenderedLinks>();
        services.TryAddScoped(provider => new RouteAccess(provider.GetRequiredService<AccessScope>()));
        services.TryAddScoped<FormScope>();
        services.TryAddScoped(provider => new RouteActions(provider));
        services.TryAddScoped<DocumentLocale>();
        services.TryAddScoped<ServerDataClient>();
        services.TryAddScoped<IServerData>(provider => provider.GetRequiredService<ServerDataClient>());
        services.TryAddScoped<ILazyLibraries, LazyLibraries>();
        services.TryAddScoped(provider => provider.GetRequiredService<RouteScope>().State);
        return services;
    }
}
