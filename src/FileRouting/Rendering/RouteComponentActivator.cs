using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Rendering;

/// <summary>
/// Creates every component of the app. Blazor offers no other way to learn that an <c>&lt;ErrorBoundary&gt;</c> is around a page,
/// or to put a <see cref="RouteTitle"/> in the place of a <c>&lt;PageTitle&gt;</c>, which is sealed.
/// </summary>
internal sealed class RouteComponentActivator(
    IServiceProvider services,
    RouteComponentActivator.Factories factories,
    IComponentActivator? ofApp
) : IComponentActivator
{
    /// <summary>Wraps the activator that the app has registered, if any.</summary>
    public static void Register(IServiceCollection services)
    {
        var existing = services.LastOrDefault(service => service.ServiceType == typeof(IComponentActivator) && !service.IsKeyedService);
        var factories = new Factories();
        services.AddScoped<IComponentActivator>(provider =>
        {
            // A component may call Urls where no router is, so the base path and the mounts are settled before the first one is made.
            var catalog = provider.GetRequiredService<RouteCatalog>();
            if (catalog.Table.Editions is SiteLocales && catalog.Host.HasOneUser)
            {
                provider.GetRequiredService<DocumentLocale>().Follow();
            }

            return new RouteComponentActivator(provider, factories, existing is null ? null : Create(existing, provider));
        });
    }

    [DynamicDependency(Reflected.Component, typeof(RouteTitle))]
    [DynamicDependency(Reflected.Component, typeof(PageTitle))]
    [UnconditionalSuppressMessage("Trimming", "IL2062", Justification = "The tree keeps each layout whole.")]
    public IComponent CreateInstance([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type componentType)
    {
        if (componentType == typeof(RouteTitle) || (componentType == typeof(PageTitle) && NeedsRouteTitle()))
        {
            return new RouteTitle();
        }

        if (componentType == typeof(BlazorTitle))
        {
            return new PageTitle();
        }

        if (componentType.IsGenericType && componentType.GetGenericTypeDefinition() == typeof(WithoutRenderMode<>))
        {
            return CreateInstance(componentType.GenericTypeArguments[0]);
        }

        if (componentType.IsSubclassOf(typeof(ErrorBoundaryBase)) && componentType.Assembly != typeof(CatchingFrame).Assembly)
        {
            services.GetRequiredService<RendererScope>().HasErrorBoundary = true;
        }

        if (ofApp is not null)
        {
            return ofApp.CreateInstance(componentType);
        }

        if (!factories.TryGetValue(componentType, out var factory))
        {
            factories[componentType] = factory = ActivatorUtilities.CreateFactory(componentType, Type.EmptyTypes);
        }

        return (IComponent)factory(services, []);
    }

    private static IComponentActivator Create(ServiceDescriptor service, IServiceProvider provider) =>
        (IComponentActivator)(
            service.ImplementationInstance
            ?? service.ImplementationFactory?.Invoke(provider)
            ?? ActivatorUtilities.CreateInstance(provider, service.ImplementationType!)
        );

    /// <summary>In an interactive renderer with no templates, a <see cref="RouteTitle"/> would only render a <c>PageTitle</c>.</summary>
    private bool NeedsRouteTitle() =>
        services.GetRequiredService<RouteScope>().Request is not null
        || services.GetRequiredService<RendererScope>().Head.SetsDocumentTitle
        || services.GetRequiredService<RouteCatalog>().Table.HasTitleTemplates;

    /// <summary>Shared by every scope of the app.</summary>
    internal sealed class Factories : ConcurrentDictionary<Type, ObjectFactory>;
}
