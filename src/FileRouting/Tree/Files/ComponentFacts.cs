using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Tree;

/// <summary>What a component's type says about it, read once.</summary>
internal sealed class ComponentFacts
{
    [DynamicallyAccessedMembers(Reflected.Component)]
    private readonly Type type;

    public ComponentFacts([DynamicallyAccessedMembers(Reflected.Component)] Type type)
    {
        this.type = type;
        Attributes = type.GetCustomAttributes(inherit: true);
    }

    public object[] Attributes { get; }

    /// <summary>Its own <c>[Authorize]</c> attributes, unless it allows anonymous users.</summary>
    public object[] Authorization =>
        field ??= Attributes.Any(attribute => attribute is IAllowAnonymous) ? [] : AuthorizationMetadata.Requirements(Attributes);

    public IComponentRenderMode? RenderMode => Details.RenderMode;

    public LayoutAttribute? Layout => Details.Layout;

    public bool HasPersistentState => Details.HasPersistentState;

    public bool UsesTempData => Details.UsesTempData;

    /// <summary>Each property that the query or a form supplies, with the name that it is sent under.</summary>
    public List<(string Name, PropertyInfo Property)> FromQueryOrForm => Details.FromQueryOrForm;

    public List<(string Name, Type Type, ValidationAttribute[] Rules)> Queries => Details.Queries;

    /// <summary>The properties that have <c>[RouteQuery]</c>.</summary>
    public List<PropertyInfo> QueryRecords => Details.QueryRecords;

    /// <summary>Read on first use, since the start-up needs only the attributes of most pages.</summary>
    private Members Details => field ??= new Members(type, Attributes);

    public PropertyInfo? Parameter(string name)
    {
        foreach (var parameter in Details.Parameters)
        {
            if (UrlPattern.SameName(parameter.Name, name))
            {
                return parameter;
            }
        }

        return null;
    }

    private sealed class Members
    {
        [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A component is kept whole, with its base types.")]
        public Members([DynamicallyAccessedMembers(Reflected.Component)] Type type, object[] attributes)
        {
            RenderMode = attributes.OfType<RenderModeAttribute>().FirstOrDefault()?.Mode;
            Layout = attributes.OfType<LayoutAttribute>().FirstOrDefault();
            for (var declaring = type; declaring is not null && declaring != typeof(ComponentBase); declaring = declaring.BaseType)
            {
                foreach (
                    var property in declaring.GetProperties(
                        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.DeclaredOnly
                    )
                )
                {
                    HasPersistentState |= property.IsDefined(typeof(PersistentStateAttribute));

                    // It is known by its name, since only .NET 11 has it.
                    UsesTempData |= property.CustomAttributes.Any(data =>
                        data.AttributeType.Name == "SupplyParameterFromTempDataAttribute"
                    );
                    Add(property);
                }
            }
        }

        public IComponentRenderMode? RenderMode { get; }

        public LayoutAttribute? Layout { get; }

        public bool HasPersistentState { get; }

        public bool UsesTempData { get; }

        public List<PropertyInfo> Parameters { get; } = [];

        public List<PropertyInfo> QueryRecords { get; } = [];

        public List<(string Name, Type Type, ValidationAttribute[] Rules)> Queries { get; } = [];

        public List<(string Name, PropertyInfo Property)> FromQueryOrForm { get; } = [];

        private void Add(PropertyInfo property)
        {
            if (property.GetCustomAttribute<SupplyParameterFromQueryAttribute>() is { } query)
            {
                Queries.Add((query.Name ?? property.Name, property.PropertyType, [.. property.GetCustomAttributes<ValidationAttribute>()]));
                FromQueryOrForm.Add((query.Name ?? property.Name, property));
            }
            else if (property.GetCustomAttribute<SupplyParameterFromFormAttribute>() is { } form)
            {
                FromQueryOrForm.Add((form.Name ?? property.Name, property));
            }
            else if (property.IsDefined(typeof(RouteQueryAttribute)))
            {
                QueryRecords.Add(property);
            }
            else if (property.IsDefined(typeof(ParameterAttribute)))
            {
                Parameters.Add(property);
            }
        }
    }
}
