using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Binding;

/// <summary>Tells which loaders and guards share services with the rest of their request or circuit.</summary>
internal sealed class ServiceLifetimes(IServiceCollection services)
{
    private readonly ConditionalWeakTable<RouteMethod, Type[]> scopedServices = [];

    /// <summary>Whether a method takes a service that is not a singleton.</summary>
    public bool UsesScope(RouteMethod method) => ScopedServicesOf(method).Length > 0;

    /// <summary>The types of the scoped and transient services that a method takes.</summary>
    public Type[] ScopedServicesOf(RouteMethod method)
    {
        if (!scopedServices.TryGetValue(method, out var types))
        {
            var scoped = method.Parameters.Where(parameter => parameter.Source == ParameterSource.Service && !IsSingleton(parameter));
            scopedServices.AddOrUpdate(method, types = [.. scoped.Select(parameter => parameter.Type)]);
        }

        return types;
    }

    public bool IsRegistered(Type type) => Find(type, key: null) is not null;

    private bool IsSingleton(MethodParameter parameter)
    {
        var service = Find(parameter.Type, parameter.ServiceKey);
        if (service is null && parameter.Type.IsGenericType)
        {
            service = Find(parameter.Type.GetGenericTypeDefinition(), parameter.ServiceKey);
        }

        return service?.Lifetime == ServiceLifetime.Singleton;
    }

    private ServiceDescriptor? Find(Type type, object? key) =>
        services.LastOrDefault(service => service.ServiceType == type && Equals(service.ServiceKey, key));
}
