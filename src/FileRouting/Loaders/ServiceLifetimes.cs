using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Loaders;

/// <summary>Tells which services are safe to use from two loaders at once.</summary>
internal sealed class ServiceLifetimes(IServiceCollection services)
{
    public bool IsSingleton(Type type, object? key) =>
        (Find(type, key) ?? (type.IsGenericType ? Find(type.GetGenericTypeDefinition(), key) : null))?.Lifetime == ServiceLifetime.Singleton;

    private ServiceDescriptor? Find(Type type, object? key) => services.LastOrDefault(service => service.ServiceType == type && Equals(service.ServiceKey, key));
}
