using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using FileRouting.Head;
using FileRouting.Links;
using FileRouting.Loaders;
using FileRouting.Rendering;
using FileRouting.Routers;
using FileRouting.Table;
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
    [DynamicDependency(Reflected.Component, typeof(PageIsland))]
    [DynamicDependency(Reflected.Component, typeof(RouteHeadOutlet))]
    public static IServiceCollection AddClient(
        IServiceCollection services,
        Assembly app,
        Action<FileRoutingOptions>? configure,
        bool hasServer,
        bool hashUrls,
        Func<IServiceProvider, bool>? isDevelopment,
        Func<IServiceProvider, string, Task<IEnumerable<Assembly>>>? loadAssembly)
    {
        AppAddress.UsesHash = hashUrls;
        return Add(services, app, configure, provider =>
        {
            AppAddress.UseDocument(provider.GetRequiredService<NavigationManager>());
            return new AppHost { HasServer = hasServer, IsDevelopment = isDevelopment?.Invoke(provider) ?? false, LoadAssembly = loadAssembly };
        });
    }

    internal static IServiceCollection Add(IServiceCollection services, Assembly app, Action<FileRoutingOptions>? configure, Func<IServiceProvider, AppHost> host)
    {
        if (services.FirstOrDefault(service => service.ServiceType == typeof(FileRoutingOptions))?.ImplementationInstance is not FileRoutingOptions options)
        {
            services.AddSingleton(options = new FileRoutingOptions(app));
            TitleActivator.Register(services);
        }

        configure?.Invoke(options);
        services.TryAddSingleton(host);
        services.TryAddSingleton<RouteCatalog>();
        services.TryAddSingleton(new ServiceLifetimes(services));
        services.TryAddSingleton<TicketStore>();
        services.TryAddScoped<RouteSession>();
        services.TryAddScoped(provider => provider.GetRequiredService<RouteSession>().State);
        return services;
    }
}
