using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Security.Claims;
using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Table;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Loaders;

/// <summary>One parameter of a <c>Load</c>, <c>Check</c> or <c>Paths</c>, and where its value comes from.</summary>
internal sealed class BoundParameter
{
    private readonly ParameterInfo info;
    private readonly ValidationAttribute[] rules;
    private readonly RouteFile file;

    public BoundParameter(ParameterInfo info, RouteFile file)
    {
        this.info = info;
        this.file = file;
        rules = [.. info.GetCustomAttributes<ValidationAttribute>()];
        Key = info.GetCustomAttribute<FromKeyedServicesAttribute>()?.Key;
        IsValue = Key is null && ValueText.IsSimple(Type.IsArray ? Type.GetElementType()! : Type);
        IsService = !IsValue && Type != typeof(RouteMatch) && Type != typeof(ClaimsPrincipal) && Type != typeof(CancellationToken) && !IsRequest;
    }

    public string Name => info.Name!;

    public Type Type => info.ParameterType;

    public object? Key { get; }

    /// <summary>Whether it comes from the path or the query.</summary>
    public bool IsValue { get; }

    public bool IsService { get; }

    public bool IsOptional => info.HasDefaultValue;

    /// <summary>Only the server knows the type, and only a guard of endpoints can count on having one.</summary>
    private bool IsRequest => Type.FullName == "Microsoft.AspNetCore.Http.HttpContext";

    /// <summary>Reflection gives the default of a nullable enum as a number.</summary>
    private object? Default => info.DefaultValue is { } given && Nullable.GetUnderlyingType(Type) is { IsEnum: true } type ? Enum.ToObject(type, given) : info.DefaultValue;

    /// <summary>A name that the path has never comes from the query, even when the path leaves it out.</summary>
    public bool IsOnPath(RouteMatch match) =>
        match.PathValues.Find(Name) is not null
        || (match.Target?.Folder ?? file.Folder)?.Url.FindParameter(Name) is not null
        || match.Target?.Patterns.Exists(pattern => pattern.FindParameter(Name) is not null) == true;

    /// <exception cref="RouteException">The URL has no usable value.</exception>
    public object? ReadValue(RouteMatch match)
    {
        object? value = null;
        if (!IsOnPath(match))
        {
            // A minimal API joins repeated values, so its handler would get one that the guard never saw.
            value = file.Kind == FileKind.Guard && !Type.IsArray && match.Query.All(Name).Length > 1
                ? throw new RouteException(400, $"The query value '{Name}' is given more than once.")
                : match.Query.Read(Name, Type, rules);
        }
        else if (match.PathValues.Find(Name)?.Text is { } text && !ValueText.TryParse(text, Type, out value))
        {
            throw new RouteException(404, $"The value '{Name}' is not a valid {Type.Name}.");
        }

        return value ?? (info.HasDefaultValue ? Default
            : Type.IsValueType && Nullable.GetUnderlyingType(Type) is null ? throw new RouteException(400, $"The value '{Name}' is missing.")
            : null);
    }

    public object? Resolve(RouteMatch? match, ClaimsPrincipal user, IServiceProvider services, CancellationToken cancel) =>
        Type == typeof(RouteMatch) ? match
        : Type == typeof(ClaimsPrincipal) ? user
        : Type == typeof(CancellationToken) ? cancel
        : IsRequest ? services.GetRequiredService<Rendering.RouteSession>().HttpContext
            ?? throw new InvalidOperationException($"{file.Path} takes an HttpContext, and an interactive page has none. Take a ClaimsPrincipal or a service instead.")
        : (Key is null ? services.GetService(Type) : ((IKeyedServiceProvider)services).GetKeyedService(Type, Key))
            ?? (IsOptional ? null : throw NotRegistered());

    public InvalidOperationException NotRegistered() =>
        new($"{file.Path}: {info.Member.Name} takes '{Type.Name} {Name}', which is not a registered service. Register it in Program.cs, as in builder.Services.AddScoped<{Type.Name}>().");
}
