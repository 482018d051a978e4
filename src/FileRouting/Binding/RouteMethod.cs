using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace FileRouting.Binding;

/// <summary>A user's static <c>Load</c>, <c>Check</c> or <c>Paths</c>.</summary>
internal sealed class RouteMethod(MethodInfo info, RouteFile file)
{
    public MethodInfo Info => info;

    public MethodParameter[] Parameters { get; } =
        Array.ConvertAll(info.GetParameters(), parameter => new MethodParameter(parameter, file));

    /// <summary>The records of its <c>[RouteQuery]</c> parameters.</summary>
    /// <exception cref="InvalidOperationException">One cannot be bound.</exception>
    public QueryShape[] Records => field ??= [.. Parameters.Select(parameter => parameter.Record).OfType<QueryShape>()];

    public bool TakesUser => Array.Exists(Parameters, parameter => parameter.Source == ParameterSource.User);

    public object[] Attributes => info.GetCustomAttributes(inherit: false);

    /// <summary>The method of that name, with or without <c>Async</c>.</summary>
    public static RouteMethod? Find([DynamicallyAccessedMembers(Reflected.Methods)] Type type, string name, RouteFile file)
    {
        var found = Array.FindAll(
            type.GetMethods(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.FlattenHierarchy),
            method => method.Name == name || method.Name == name + "Async"
        );
        return found.Length switch
        {
            0 => null,
            1 => new RouteMethod(found[0], file),
            _ => throw new InvalidOperationException($"{file.Path} has more than one static {name}. Keep one."),
        };
    }
}
