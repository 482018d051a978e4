using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace FileRouting.Binding;

/// <summary>A parameter of a record's constructor, or a property that can be set after it.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Type">Its type.</param>
/// <param name="IsRequired">Whether the record cannot do without a value for it.</param>
/// <param name="Parameter">Null for a property.</param>
/// <param name="Property">Null for a parameter that no property has the name of.</param>
internal sealed record RecordMember(string Name, Type Type, bool IsRequired, ParameterInfo? Parameter, PropertyInfo? Property);

/// <summary>How to make a record, or any class like one, from named values.</summary>
internal sealed class RecordShape
{
    public const DynamicallyAccessedMemberTypes Members =
        DynamicallyAccessedMemberTypes.PublicConstructors | DynamicallyAccessedMemberTypes.PublicProperties;

    /// <summary>For <see cref="Make"/>: a value that is null, where null itself would keep the default.</summary>
    public static readonly object Null = new();

    private static readonly ConditionalWeakTable<Type, RecordShape> Known = [];

    private readonly Type type;
    private readonly ConstructorInfo? constructor;

    private RecordShape([DynamicallyAccessedMembers(Members)] Type type)
    {
        this.type = type;
        constructor = type.GetConstructors().MaxBy(candidate => candidate.GetParameters().Length);
        var nullability = new NullabilityInfoContext();
        var properties = type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.GetIndexParameters() is [])
            .ToList();
        var members = new List<RecordMember>();
        foreach (var parameter in constructor?.GetParameters() ?? [])
        {
            var isRequired = !parameter.HasDefaultValue && nullability.Create(parameter).WriteState == NullabilityState.NotNull;
            var property = properties.Find(candidate => candidate.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase));
            properties.RemoveAll(candidate => candidate == property);
            members.Add(new RecordMember(parameter.Name!, parameter.ParameterType, isRequired, parameter, property));
        }

        members.AddRange(
            properties
                .Where(property => property.SetMethod is { IsPublic: true })
                .Select(property => new RecordMember(
                    property.Name,
                    property.PropertyType,
                    property.IsDefined(typeof(RequiredMemberAttribute)),
                    null,
                    property
                ))
        );
        All = members;
    }

    /// <summary>The parameters of the constructor come first, in their order.</summary>
    public IReadOnlyList<RecordMember> All { get; }

    public bool CanBeMade => !type.IsAbstract && (constructor is not null || type.IsValueType);

    public static RecordShape Of([DynamicallyAccessedMembers(Members)] Type type)
    {
        if (!Known.TryGetValue(type, out var shape))
        {
            Known.TryAdd(type, shape = new RecordShape(type));
        }

        return shape;
    }

    /// <summary>Takes the value of each member of <see cref="All"/>. One that is null keeps its default.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2077", Justification = "Only a struct is made with no constructor.")]
    public object Make(IReadOnlyList<object?> values)
    {
        var arguments = All.TakeWhile(member => member.Parameter is not null)
            .Select((member, i) => values[i] == Null ? null : values[i] ?? (member.Parameter!.HasDefaultValue ? Type.Missing : null))
            .ToArray();
        var made = constructor?.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null) ?? Activator.CreateInstance(type)!;
        for (var i = arguments.Length; i < All.Count; i++)
        {
            if (values[i] is { } value)
            {
                All[i].Property!.SetValue(made, value == Null ? null : value, BindingFlags.DoNotWrapExceptions, null, null, null);
            }
        }

        return made;
    }
}
