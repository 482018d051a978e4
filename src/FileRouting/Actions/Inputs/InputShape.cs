using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components.Forms;

namespace FileRouting.Actions;

/// <summary>A member of an action's input, or of an object inside it.</summary>
internal sealed class InputMember(QueryField member, NullabilityInfo nullability)
{
    public string Name => member.Member.Property!.Name;

    public Type Type => member.Member.Type;

    /// <summary>Its name in a message.</summary>
    public string Label =>
        member.Member.Property!.GetCustomAttribute<DisplayAttribute>()?.GetName()
        ?? member.Member.Parameter?.GetCustomAttribute<DisplayAttribute>()?.GetName()
        ?? Name;

    /// <summary>Whether its object cannot be made without it.</summary>
    public bool IsRequired => member.Member.IsRequired;

    public NullabilityInfo Nullability => nullability;

    /// <summary>Its DataAnnotations, with <c>[Required]</c> first.</summary>
    public ValidationAttribute[] Rules { get; } = [.. member.Rules.OrderBy(rule => rule is not RequiredAttribute)];

    public object? ValueIn(object owner) => member.ValueIn(owner);
}

/// <summary>The members of a class or a record that a form can fill. Each is a value, an upload, a list or another such object.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "An app's own assembly is not trimmed.")]
internal sealed class InputShape
{
    public const int MaxDepth = 16;

    private static readonly ConditionalWeakTable<Type, InputShape> Known = [];

    private readonly QueryShape shape;

    private InputShape(Type type)
    {
        shape = QueryShape.Of(type);
        if (WhyNoObject(type) is { } cause)
        {
            throw new InvalidOperationException(cause);
        }

        var nullability = new NullabilityInfoContext();
        Members = Array.ConvertAll(shape.Fields, field => new InputMember(field, nullability.Create(field.Member.Property!)));
    }

    public InputMember[] Members { get; }

    public RecordShape Record => shape.Record;

    /// <summary>The DataAnnotations on the type itself.</summary>
    public ValidationAttribute[] Rules => shape.Rules;

    /// <exception cref="InvalidOperationException">A form cannot fill the type. The message says why.</exception>
    public static InputShape Of(Type type) => Known.GetValue(Nullable.GetUnderlyingType(type) ?? type, plain => new InputShape(plain));

    /// <summary>Whether one field holds it: a value or an upload.</summary>
    public static bool IsLeaf(Type type) => type == typeof(IBrowserFile) || ValueText.IsSimple(type);

    /// <summary>An input's type, and every type inside it. Reading them checks that a form can fill each.</summary>
    public static HashSet<Type> TypesIn(Type input)
    {
        var (found, pending) = (new HashSet<Type> { input }, new Stack<Type>(Of(input).Members.Select(member => member.Type)));
        while (pending.TryPop(out var type))
        {
            if (found.Add(type) && !IsLeaf(type))
            {
                (Lists.ItemTypeOf(type) is { } item ? [item] : Of(type).Members.Select(member => member.Type).ToList()).ForEach(
                    pending.Push
                );
            }
        }

        return found;
    }

    public InputMember? Find(string name, StringComparison comparison = StringComparison.OrdinalIgnoreCase) =>
        Array.Find(Members, member => member.Name.Equals(name, comparison));

    private string? WhyNoObject(Type type)
    {
        if (
            IsLeaf(type)
            || type == typeof(object)
            || typeof(IEnumerable).IsAssignableFrom(type)
            || typeof(Stream).IsAssignableFrom(type)
            || !shape.Record.CanBeMade
        )
        {
            return $"A form cannot fill a {type.Name}. Use a class or a record with a public constructor, whose members are values, lists, IBrowserFile or other such classes.";
        }

        if (Array.Find(shape.Fields, field => field.Member.Property?.GetMethod is not { IsPublic: true }) is { } hidden)
        {
            return $"A form could not read '{hidden.Member.Name}' back from {type.Name}. Give it a public property of that name.";
        }

        // A field would show such a member, and its text would be lost.
        var unsettable = type.GetFields(BindingFlags.Public | BindingFlags.Instance).FirstOrDefault()?.Name
            ?? type.GetProperties(BindingFlags.Public | BindingFlags.Instance).FirstOrDefault(IsStoredWithoutSetter)?.Name;
        return unsettable is null ? null : $"A form cannot set {type.Name}.{unsettable}. Make it a property with a public 'set' or 'init'.";

        bool IsStoredWithoutSetter(PropertyInfo property) =>
            property is { SetMethod: null, GetMethod: { } getter }
            && getter.IsDefined(typeof(CompilerGeneratedAttribute))
            && !Array.Exists(shape.Fields, field => field.Member.Property == property);
    }
}
