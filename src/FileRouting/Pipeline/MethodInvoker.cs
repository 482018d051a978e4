using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Security.Claims;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Pipeline;

/// <summary>Calls a user's <c>Load</c>, <c>Check</c> or <c>Paths</c>, and awaits it.</summary>
internal static class MethodInvoker
{
    /// <summary>Fills in the arguments that come from neither the URL nor a layout.</summary>
    public static async Task<object?> InvokeAsync(
        RouteMethod method,
        object?[] arguments,
        RouteMatch? match,
        ClaimsPrincipal user,
        IServiceProvider services,
        CancellationToken cancel
    )
    {
        for (var i = 0; i < arguments.Length; i++)
        {
            var parameter = method.Parameters[i];
            arguments[i] = parameter.Source switch
            {
                ParameterSource.Url or ParameterSource.QueryRecord or ParameterSource.Layout => arguments[i],
                ParameterSource.Match => match,
                ParameterSource.User => user,
                ParameterSource.CancellationToken => cancel,
                ParameterSource.HttpContext => HttpContextFor(parameter, services),
                _ => ServiceFor(parameter, services),
            };
        }

        return await ResultOf(method.Info.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null));
    }

    private static object HttpContextFor(MethodParameter parameter, IServiceProvider services) =>
        services.GetRequiredService<RouteScope>().HttpContext
        ?? throw new InvalidOperationException(
            $"{parameter.File.Path} takes an HttpContext, and an interactive page has none. Take a ClaimsPrincipal or a service instead."
        );

    private static object? ServiceFor(MethodParameter parameter, IServiceProvider services)
    {
        var service = parameter.ServiceKey is { } key
            ? ((IKeyedServiceProvider)services).GetKeyedService(parameter.Type, key)
            : services.GetService(parameter.Type);
        return service is not null || parameter.IsOptional ? service : throw parameter.NotRegistered();
    }

    [DynamicDependency("Result", typeof(Task<>))]
    [DynamicDependency("AsTask", typeof(ValueTask<>))]
    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2075",
        Justification = "Kept by the dependencies above. Guards, which Native AOT runs, need no reflection."
    )]
    private static async ValueTask<object?> ResultOf(object? returned)
    {
        switch (returned)
        {
            case Task<GuardResult> guard:
                return await guard;
            case ValueTask<GuardResult> guard:
                return await guard;
            case Task task:
                await task;
                return task.GetType().GetProperty("Result")?.GetValue(task);
            case ValueType
                when returned.GetType() is { IsGenericType: true } type && type.GetGenericTypeDefinition() == typeof(ValueTask<>):
                return await ResultOf(type.GetMethod("AsTask")!.Invoke(returned, null));
            default:
                return returned;
        }
    }
}
