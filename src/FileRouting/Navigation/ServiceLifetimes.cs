using System.Runtime.CompilerServices;
using FileRouting.Table;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Navigation;

/// <summary>Tells which loaders and guards are safe to run at the same time.</summary>
internal sealed class ServiceLifetimes(IServiceCollection services)
{
    private readonly ConditionalWeakTable<RouteMethod, object> usesScope = [];

    /// <summary>Whether a method takes a service that is not a singleton.</summary>
    public bool UsesScope(RouteMethod method)
    {
        if (!usesScope.TryGetValue(method, out var uses))
        {
            uses = Array.Exists(method.Parameters, parameter => parameter.Source == ParameterSource.Service && !IsSingleton(parameter));
            usesScope.AddOrUpdate(method, uses);
        }

        return (bool)uses;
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
