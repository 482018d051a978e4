using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using FileRouting.Rendering;
using FileRouting.Table;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Head;

/// <summary>Makes a <see cref="TemplatedTitle"/> or a <see cref="HeldTitle"/> in place of a <c>&lt;PageTitle&gt;</c>, which is sealed.</summary>
internal sealed class TitleActivator(IServiceProvider services, IComponentActivator? apps) : IComponentActivator
{
    private static readonly ConcurrentDictionary<Type, ObjectFactory> Factories = new();

    /// <summary>Wraps the activator that the app has registered, if any.</summary>
    public static void Register(IServiceCollection services)
    {
        var existing = services.LastOrDefault(service => service.ServiceType == typeof(IComponentActivator) && !service.IsKeyedService);
        services.AddScoped<IComponentActivator>(provider =>
        {
            // A component may call Urls where no router is, so the base path and the mounts are settled before the first one is made.
            _ = provider.GetRequiredService<RouteCatalog>().Table;
            return new TitleActivator(provider, existing is null ? null : (IComponentActivator)(
                existing.ImplementationInstance ?? existing.ImplementationFactory?.Invoke(provider) ?? ActivatorUtilities.CreateInstance(provider, existing.ImplementationType!)));
        });
    }

    public IComponent CreateInstance([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type componentType)
    {
        Notice(componentType);
        if (componentType == typeof(PageTitle) && services.GetRequiredService<RouteCatalog>().Table.HasTitleTemplates)
        {
            return NewTemplatedTitle();
        }

        if ((componentType == typeof(PageTitle) || componentType == typeof(PlainTitle)) && services.GetRequiredService<RouteSession>() is { Request: not null } session)
        {
            return new HeldTitle(session.Head);
        }

        if (componentType == typeof(PlainTitle) || componentType == typeof(RealTitle))
        {
            return new PageTitle();
        }

        if (apps is not null)
        {
            return apps.CreateInstance(componentType);
        }

        if (!Factories.TryGetValue(componentType, out var factory))
        {
            Factories[componentType] = factory = ActivatorUtilities.CreateFactory(componentType, Type.EmptyTypes);
        }

        return (IComponent)factory(services, []);
    }

    /// <summary>Blazor tells a component nothing of those around it, and the activator hears of each one.</summary>
    private void Notice(Type componentType)
    {
        if (componentType.IsSubclassOf(typeof(ErrorBoundaryBase)) && componentType.Assembly != typeof(Boundary).Assembly)
        {
            services.GetRequiredService<RouteSession>().HasErrorBoundary = true;
        }
    }

    [DynamicDependency(Reflected.Component, typeof(TemplatedTitle))]
    [DynamicDependency(Reflected.Component, typeof(PageTitle))]
    private static TemplatedTitle NewTemplatedTitle() => new();
}
