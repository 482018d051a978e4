using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace FileRouting.Binding;

/// <summary>A user's static <c>Load</c>, <c>Check</c>, <c>Paths</c> or action.</summary>
internal sealed class RouteMethod(MethodInfo info, RouteFile file)
{
    public const BindingFlags Static = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.FlattenHierarchy;

    public MethodInfo Info => info;

    public RouteFile File => file;

    public MethodParameter[] Parameters { get; } =
        Array.ConvertAll(info.GetParameters(), parameter => new MethodParameter(parameter, file));

    /// <summary>The records of its <c>[RouteQuery]</c> parameters.</summary>
    /// <exception cref="InvalidOperationException">One cannot be bound.</exception>
    public QueryShape[] Records => field ??= [.. Parameters.Select(parameter => parameter.Record).OfType<QueryShape>()];

    public bool TakesUser => Array.Exists(Parameters, parameter => parameter.Source == ParameterSource.User);

    public bool TakesGuardValue => Array.Exists(Parameters, parameter => parameter.Source == ParameterSource.Guard);

    /// <summary>What it returns, outside any task.</summary>
    public Type ResultType =>
        info.ReturnType is { IsGenericType: true } task
        && task.GetGenericTypeDefinition() is var kind
        && (kind == typeof(Task<>) || kind == typeof(ValueTask<>))
            ? task.GenericTypeArguments[0]
            : info.ReturnType;

    public object[] Attributes => info.GetCustomAttributes(inherit: false);

    public static RouteMethod[] FindActions([DynamicallyAccessedMembers(Reflected.Methods)] Type type, RouteFile file) =>
        [
            .. type.GetMethods(Static)
                .Where(method => method.IsDefined(typeof(RouteActionAttribute)))
                .Select(method => new RouteMethod(method, file)),
        ];

    /// <summary>The method of that name, with or without <c>Async</c>.</summary>
    public static RouteMethod? Find([DynamicallyAccessedMembers(Reflected.Methods)] Type type, string name, RouteFile file)
    {
        var found = Array.FindAll(type.GetMethods(Static), method => method.Name == name || method.Name == name + "Async");
        return found.Length switch
        {
            0 => null,
            1 => new RouteMethod(found[0], file),
            _ => throw new InvalidOperationException($"{file.Path} has more than one static {name}. Keep one."),
        };
    }
}
