using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace FileRouting.Pipeline;

/// <summary>All that an object holds: its fields of every visibility, with those of its base classes.</summary>
internal static class InstanceFields
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConditionalWeakTable<Type, FieldInfo[]> Known = [];

    public static FieldInfo[] Of(Type type) => Known.GetValue(type, Read);

    /// <summary>The name of the property for the field that the compiler made for it, and otherwise the field's own.</summary>
    public static string NameOf(FieldInfo field) => field.Name is ['<', .. var rest] ? rest.Split('>')[0] : field.Name;

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A field that was trimmed away holds nothing.")]
    private static FieldInfo[] Read(Type type) => [.. type.GetFields(Declared), .. type.BaseType is { } parent ? Of(parent) : []];
}
