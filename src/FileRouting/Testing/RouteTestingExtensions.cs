using System.Reflection;
using FileRouting.Generated;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace FileRouting.Testing;

/// <summary>Sets file routing up for component tests.</summary>
public static class RouteTestingExtensions
{
    /// <summary>
    /// Lets bUnit render any page of an app, or <see cref="FileRouter"/> at any URL with its guards, loaders and layouts.
    /// From here on, <c>Urls</c> and <see cref="RouteTree"/> mean this app in the calling test, whatever other tests run beside it.
    /// </summary>
    /// <param name="services">The services of one test.</param>
    /// <param name="app">The assembly that has the pages, as in <c>typeof(MyApp.Urls).Assembly</c>.</param>
    /// <param name="configure">Mounts what the app's own call of <c>AddFileRouting</c> mounts.</param>
    public static IServiceCollection AddFileRoutingForTests(
        this IServiceCollection services,
        Assembly app,
        Action<FileRoutingOptions>? configure = null
    )
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(app);
        if (services.Any(service => service.ServiceType == typeof(FileRoutingOptions)))
        {
            throw new InvalidOperationException(
                "These services have file routing already. Call AddFileRoutingForTests once, in the place of AddFileRouting."
            );
        }

        var tested = new AppUnderTest(app, configure);
        services.AddSingleton(tested.App);
        RouteSetup.Add(services, app, configure: null, _ => tested.App.Host);
        services.Replace(ServiceDescriptor.Scoped(_ => new RendererScope { HasBrowser = false }));
        services.AddCascadingValue(provider => MatchOfAddress(tested.App.Catalog, provider.GetRequiredService<NavigationManager>()));

        var bunit = BunitContext.FindIn(services);
        TestActivator.Register(services, bunit);
        AddAnonymousUser(services);
        CurrentApp.StartInTest(tested);
        return services;
    }

    /// <summary>What the test has registered stays, and so wins, whether it comes before this or after.</summary>
    private static void AddAnonymousUser(IServiceCollection services)
    {
        BunitContext.RemoveAuthorizationPlaceholders(services);
        services.TryAddSingleton<AuthenticationStateProvider, AnonymousUser>();
        services.AddAuthorizationCore().AddCascadingAuthenticationState();
    }

    /// <summary>For a page that is rendered with no router around it. A router's own match is nearer, and wins.</summary>
    private static CascadingValueSource<RouteMatch> MatchOfAddress(RouteCatalog catalog, NavigationManager manager)
    {
        var source = new CascadingValueSource<RouteMatch>(Match(), isFixed: false);
        manager.LocationChanged += (_, _) => _ = source.NotifyChangedAsync(Match());
        return source;

        RouteMatch Match()
        {
            var (path, query) = AppAddress.Current(manager);
            return catalog.Table.ResolveAny(path, query).Match;
        }
    }
}
