using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Security.Claims;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Pipeline;

/// <summary>All that a user's method can ask for, besides the values of the URL.</summary>
internal readonly record struct Caller(RouteMatch? Match, ClaimsPrincipal User, IServiceProvider Services, CancellationToken Cancel)
{
    public RouteOperation Operation { get; init; }

    public GuardValues? Guards { get; init; }

    /// <inheritdoc cref="RouteRun.Answers"/>
    public Dictionary<GuardFile, Task<object?>>? Answers { get; init; }

    public IRouteTrace? Trace { get; init; }
}

/// <summary>Calls a <see cref="RouteMethod"/>, and awaits it.</summary>
internal static class MethodInvoker
{
    /// <summary>Fills in the arguments that come from neither the URL, a layout nor a form.</summary>
    public static Task<object?> InvokeAsync(RouteMethod method, object?[] arguments, Caller caller) =>
        caller.Trace is null ? CallAsync(method, arguments, caller) : TraceAsync(method, arguments, caller);

    private static Task<object?> TraceAsync(RouteMethod method, object?[] arguments, Caller caller) =>
        caller.Trace!.TimeAsync(method, () => CallAsync(method, arguments, caller));

    private static async Task<object?> CallAsync(RouteMethod method, object?[] arguments, Caller caller)
    {
        for (var i = 0; i < arguments.Length; i++)
        {
            var parameter = method.Parameters[i];
            arguments[i] = parameter.Source switch
            {
                ParameterSource.Url or ParameterSource.QueryRecord or ParameterSource.Layout or ParameterSource.Input => arguments[i],
                ParameterSource.Guard => (caller.Guards ?? new()).Of(parameter.Type, parameter.File),
                ParameterSource.Operation => caller.Operation,
                ParameterSource.Match => caller.Match,
                ParameterSource.User => caller.User,
                ParameterSource.CancellationToken => caller.Cancel,
                ParameterSource.HttpContext => HttpContextFor(parameter, caller.Services),
                _ => ServiceFor(parameter, caller.Services),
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
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Kept by the dependencies above.")]
    private static async ValueTask<object?> ResultOf(object? returned)
    {
        switch (returned)
        {
            case Task<GuardResult> guard:
                return await guard;
            case ValueTask<GuardResult> guard:
                return await guard;
            case ValueTask work:
                await work;
                return null;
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
