using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Security.Claims;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Binding;

/// <summary>Where the argument for a parameter comes from.</summary>
internal enum ParameterSource
{
    /// <summary>The path, or else the query.</summary>
    Url,

    /// <summary>A record with <c>[RouteQuery]</c>.</summary>
    QueryRecord,

    /// <summary>The data of a layout, with <c>[FromLayout]</c>.</summary>
    Layout,

    /// <summary>The value of a guard, with <c>[FromGuard]</c>.</summary>
    Guard,

    /// <summary>The first parameter of an action.</summary>
    Input,
    Operation,
    Service,
    Match,
    User,
    CancellationToken,

    /// <summary>Only a guard of endpoints can count on having one.</summary>
    HttpContext,
}

/// <summary>Lets a parameter be known as a <c>RouteMatch</c>, which belongs to a higher layer.</summary>
internal interface IRouteMatch;

/// <summary>One parameter of a <see cref="RouteMethod"/>.</summary>
internal sealed class MethodParameter
{
    private readonly ParameterInfo info;
    private ParameterSource? source;
    private bool? isFromPathOnly;

    public MethodParameter(ParameterInfo info, RouteFile file)
    {
        this.info = info;
        File = file;
        Rules = [.. info.GetCustomAttributes<ValidationAttribute>()];
        ServiceKey = info.GetCustomAttribute<FromKeyedServicesAttribute>()?.Key;
    }

    public RouteFile File { get; }

    public string Name => info.Name!;

    /// <summary>Its name in the path or the query, which <c>[FromRoute]</c> or <c>[FromQuery]</c> may give.</summary>
    public string UrlName => field ??= NameGivenBy(MvcAttribute("FromRouteAttribute") ?? MvcAttribute("FromQueryAttribute")) ?? Name;

    /// <summary>Whether <c>[FromRoute]</c> keeps it from the query.</summary>
    public bool IsFromPathOnly => isFromPathOnly ??= MvcAttribute("FromRouteAttribute") is not null;

    public Type Type => info.ParameterType;

    /// <summary>It must not be read before the file is in its table.</summary>
    public ParameterSource Source => source ??= FindSource();

    /// <summary>Null unless it has <c>[RouteQuery]</c>.</summary>
    /// <exception cref="InvalidOperationException">Its record cannot be bound.</exception>
    public QueryShape? Record => Source == ParameterSource.QueryRecord ? field ??= QueryShape.Require(Type, File.Path) : null;

    public ValidationAttribute[] Rules { get; }

    public object? ServiceKey { get; }

    public bool IsOptional => info.HasDefaultValue;

    /// <summary>Reflection gives the default of a nullable enum as a number.</summary>
    public object? DefaultValue =>
        info.DefaultValue is { } given && Nullable.GetUnderlyingType(Type) is { IsEnum: true } type
            ? Enum.ToObject(type, given)
            : info.DefaultValue;

    public InvalidOperationException NotRegistered() =>
        new(
            $"{File.Path}: {info.Member.Name} takes '{Type.Name} {Name}', which is not a registered service. "
                + $"Register it in Program.cs, as in builder.Services.AddScoped<{Type.Name}>()."
        );

    private static string? NameGivenBy(CustomAttributeData? attribute) =>
        attribute
            ?.NamedArguments.Where(argument => argument.MemberName == "Name")
            .Select(name => (string?)name.TypedValue.Value)
            .FirstOrDefault();

    /// <summary>A browser does not have MVC's attributes, so they are known by name.</summary>
    private CustomAttributeData? MvcAttribute(string name) =>
        info.CustomAttributes.FirstOrDefault(attribute => attribute.AttributeType.FullName == "Microsoft.AspNetCore.Mvc." + name);

    /// <summary>A parsable type that the app has registered, such as the current tenant's id, must not be open to the query.</summary>
    private bool IsUrlValue() =>
        ValueText.IsSimpleOrArray(Type) && (ValueText.IsBuiltIn(Type.GetElementType() ?? Type) || File.IsService?.Invoke(Type) != true);

    private ParameterSource FindSource() =>
        Type switch
        {
            _ when info.Position == 0 && info.Member.IsDefined(typeof(RouteActionAttribute)) => ParameterSource.Input,
            _ when info.IsDefined(typeof(FromGuardAttribute)) => ParameterSource.Guard,
            _ when (Nullable.GetUnderlyingType(Type) ?? Type) == typeof(RouteOperation) => ParameterSource.Operation,
            _ when info.IsDefined(typeof(RouteQueryAttribute)) => ParameterSource.QueryRecord,
            _ when info.IsDefined(typeof(FromLayoutAttribute)) => ParameterSource.Layout,
            _ when ServiceKey is null && IsUrlValue() => ParameterSource.Url,
            _ when typeof(IRouteMatch).IsAssignableFrom(Type) => ParameterSource.Match,
            _ when Type == typeof(ClaimsPrincipal) => ParameterSource.User,
            _ when Type == typeof(CancellationToken) => ParameterSource.CancellationToken,

            // A browser does not have this type, so it is known by name.
            { FullName: "Microsoft.AspNetCore.Http.HttpContext" } => ParameterSource.HttpContext,
            _ => ParameterSource.Service,
        };
}
