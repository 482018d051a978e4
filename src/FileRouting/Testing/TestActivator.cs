using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Testing;

/// <summary>Prepares a test's renderer as it makes its first component, which is the earliest that our code runs on its context.</summary>
internal sealed class TestActivator(IServiceProvider services, IComponentActivator inner, BunitContext? bunit) : IComponentActivator
{
    private bool isPrepared;

    /// <summary>Wraps the activator that file routing has just registered.</summary>
    public static void Register(IServiceCollection services, BunitContext? bunit)
    {
        var create = services.Last(service => service.ServiceType == typeof(IComponentActivator)).ImplementationFactory!;
        services.AddScoped<IComponentActivator>(provider => new TestActivator(provider, (IComponentActivator)create(provider), bunit));
    }

    public IComponent CreateInstance([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type componentType)
    {
        if (!isPrepared)
        {
            isPrepared = true;
            bunit?.EnsureRendererInfo();
            CurrentApp.AttachRenderer(services.GetRequiredService<RouteApp>(), services.GetRequiredService<NavigationManager>());
        }

        return inner.CreateInstance(componentType);
    }
}
