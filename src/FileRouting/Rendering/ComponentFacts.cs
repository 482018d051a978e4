using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using FileRouting.Guards;
using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Table;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Rendering;

/// <summary>What a component's type says about it, read once.</summary>
internal sealed class ComponentFacts
{
    private readonly List<PropertyInfo> parameters = [];

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A component is kept whole, with its base types.")]
    public ComponentFacts([DynamicallyAccessedMembers(Reflected.Component)] Type type)
    {
        Attributes = type.GetCustomAttributes(inherit: true);
        Authorization = Attributes.Any(attribute => attribute is IAllowAnonymous) ? [] : Authorizer.Requirements(Attributes);
        RenderMode = Attributes.OfType<RenderModeAttribute>().FirstOrDefault()?.Mode;
        Layout = Attributes.OfType<LayoutAttribute>().FirstOrDefault();
        for (var declaring = type; declaring is not null && declaring != typeof(ComponentBase); declaring = declaring.BaseType)
        {
            foreach (var property in declaring.GetProperties(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.DeclaredOnly))
            {
                if (property.GetCustomAttribute<SupplyParameterFromQueryAttribute>() is { } query)
                {
                    Queries.Add((query.Name ?? property.Name, property.PropertyType, [.. property.GetCustomAttributes<ValidationAttribute>()]));
                }
                else if (property.IsDefined(typeof(ParameterAttribute)))
                {
                    parameters.Add(property);
                }
            }
        }
    }

    public object[] Attributes { get; }

    /// <summary>Its own <c>[Authorize]</c> attributes, unless it allows anonymous visitors.</summary>
    public object[] Authorization { get; }

    public IComponentRenderMode? RenderMode { get; }

    public LayoutAttribute? Layout { get; }

    public bool IsStaticOnly => Attributes.Any(attribute => attribute is ExcludeFromInteractiveRoutingAttribute);

    public List<(string Name, Type Type, ValidationAttribute[] Rules)> Queries { get; } = [];

    public PropertyInfo? Parameter(string name)
    {
        foreach (var parameter in parameters)
        {
            if (UrlPattern.SameName(parameter.Name, name))
            {
                return parameter;
            }
        }

        return null;
    }

    /// <summary>Adds a parameter for each value of the pattern that the component takes. An absent value is null.</summary>
    /// <exception cref="RouteException">A value does not fit the type that the component declares.</exception>
    public void Bind(UrlPattern pattern, RouteValues values, Dictionary<string, object?> into)
    {
        foreach (var part in pattern.Values)
        {
            if (Parameter(part.Text) is { } property)
            {
                var value = values.Find(part.Text);
                into[property.Name] = value?.Typed is not { } typed ? null
                    : property.PropertyType.IsInstanceOfType(typed) ? typed
                    : ValueText.TryParse(value.Value.Text!, property.PropertyType, out var converted) ? converted
                    : throw new RouteException(404, $"The value '{part.Text}' is not a valid {property.PropertyType.Name}.");
            }
        }
    }

    /// <exception cref="RouteException">A query value does not parse, or fails its annotations.</exception>
    public void Validate(RouteMatch match)
    {
        foreach (var (name, type, rules) in Queries)
        {
            if (ValueText.IsSimple(type.IsArray ? type.GetElementType()! : type))
            {
                match.Query.Read(name, type, rules);
            }
        }
    }
}
