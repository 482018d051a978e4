using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using FileRouting.Generated;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Endpoints;

/// <summary>The services of one call of a handler, with the values of its guards among them. Minimal APIs can bind nothing else under Native AOT.</summary>
internal sealed class HandlerGuardValues(IServiceProvider services, GuardValues values, Type[] types, RouteFile file)
    : IKeyedServiceProvider
{
    /// <exception cref="InvalidOperationException">No guard returns a value that the handler takes.</exception>
    public static RequestDelegate Around(RequestDelegate handler, MethodInfo? method, RouteFile file)
    {
        var parameters = Array.FindAll(method?.GetParameters() ?? [], parameter => parameter.IsDefined(typeof(FromGuardAttribute)));
        if (Array.Find(parameters, parameter => !parameter.IsDefined(typeof(HandlerFromGuardAttribute))) is { } unbound)
        {
            throw new InvalidOperationException(
                $"{file.Path}: '{unbound.Name}' would be read from the request. Write its attribute as [FromGuard], with any 'using FileRouting;' at the top of the file."
            );
        }

        var members = (method?.GetParameters() ?? [])
            .Where(parameter => parameter.IsDefined(typeof(AsParametersAttribute)))
            .SelectMany(parameter => MembersOf(parameter.ParameterType));
        if (members.FirstOrDefault(member => member.IsDefined(typeof(FromGuardAttribute))) is { } hidden)
        {
            throw new InvalidOperationException(
                $"{file.Path}: '{hidden.Name}' has [FromGuard] inside [AsParameters], and would be read from the request. Make it a parameter of the handler."
            );
        }

        var types = Array.ConvertAll(parameters, parameter => parameter.ParameterType);
        Array.ForEach(types, type => GuardValues.SourceOf(type, file));
        return types.Length == 0 ? handler : CallAsync;

        async Task CallAsync(HttpContext context)
        {
            var services = context.RequestServices;
            context.RequestServices = new HandlerGuardValues(services, context.Features.Get<GuardValues>() ?? new(), types, file);
            try
            {
                await handler(context);
            }
            finally
            {
                context.RequestServices = services;
            }
        }
    }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Minimal APIs call the constructor, so it is kept.")]
    private static IEnumerable<ParameterInfo> MembersOf(Type type) =>
        type.GetConstructors().SelectMany(constructor => constructor.GetParameters());

    public object? GetService(Type serviceType) =>
        types.Contains(serviceType) ? values.Of(serviceType, file) : services.GetService(serviceType);

    public object? GetKeyedService(Type serviceType, object? serviceKey) =>
        ((IKeyedServiceProvider)services).GetKeyedService(serviceType, serviceKey);

    public object GetRequiredKeyedService(Type serviceType, object? serviceKey) =>
        services.GetRequiredKeyedService(serviceType, serviceKey);
}
