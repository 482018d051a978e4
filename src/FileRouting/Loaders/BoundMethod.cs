using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Security.Claims;
using FileRouting.Rendering;
using FileRouting.Table;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Loaders;

/// <summary>A user's static <c>Load</c>, <c>Check</c> or <c>Paths</c>, called with values and services by name and type.</summary>
internal sealed class BoundMethod
{
    private readonly MethodInfo method;
    private bool? queues;

    private BoundMethod(MethodInfo method, RouteFile file)
    {
        this.method = method;
        Parameters = Array.ConvertAll(method.GetParameters(), parameter => new BoundParameter(parameter, file));
    }

    public BoundParameter[] Parameters { get; }

    public object[] Attributes => method.GetCustomAttributes(inherit: false);

    /// <summary>The method of that name, with or without <c>Async</c>.</summary>
    public static BoundMethod? Find([DynamicallyAccessedMembers(Reflected.Methods)] Type type, string name, RouteFile file)
    {
        var found = Array.FindAll(
            type.GetMethods(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.FlattenHierarchy),
            method => method.Name == name || method.Name == name + "Async");
        return found.Length switch
        {
            0 => null,
            1 => new BoundMethod(found[0], file),
            _ => throw new InvalidOperationException($"{file.Path} has more than one static {name}. Keep one."),
        };
    }

    /// <summary>The arguments that come from the URL. The others are filled in by <see cref="InvokeAsync"/>.</summary>
    /// <exception cref="RouteException">The URL has no usable value for one of them.</exception>
    public object?[] Bind(RouteMatch match) => Array.ConvertAll(Parameters, parameter => parameter.IsValue ? parameter.ReadValue(match) : null);

    /// <summary>Calls the method and awaits it. One that takes a service that is not a singleton waits for its turn in the scope.</summary>
    public async Task<object?> InvokeAsync(object?[] arguments, RouteMatch? match, ClaimsPrincipal user, IServiceProvider services, CancellationToken cancel)
    {
        queues ??= Parameters.Any(parameter => parameter.IsService && !services.GetRequiredService<ServiceLifetimes>().IsSingleton(parameter.Type, parameter.Key));
        var turn = queues.Value ? services.GetRequiredService<RouteSession>().Turn : null;
        await (turn?.WaitAsync(cancel) ?? Task.CompletedTask);
        try
        {
            for (var i = 0; i < arguments.Length; i++)
            {
                arguments[i] = Parameters[i].IsValue ? arguments[i] : Parameters[i].Resolve(match, user, services, cancel);
            }

            return await ResultOf(method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null));
        }
        finally
        {
            turn?.Release();
        }
    }

    [DynamicDependency("Result", typeof(Task<>))]
    [DynamicDependency("AsTask", typeof(ValueTask<>))]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Kept by the dependencies above. Guards, which Native AOT runs, need no reflection.")]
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
            case ValueType when returned.GetType() is { IsGenericType: true } type && type.GetGenericTypeDefinition() == typeof(ValueTask<>):
                return await ResultOf(type.GetMethod("AsTask")!.Invoke(returned, null));
            default:
                return returned;
        }
    }
}
