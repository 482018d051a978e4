using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace FileRouting.Pipeline;

/// <summary>
/// Teaches System.Text.Json to read back all that it writes of a class: a private setter, a list with only a getter, and a private
/// constructor. It adds no member to what is written, so nothing that a class keeps to itself reaches the browser.
/// </summary>
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = DataContracts.Checked)]
[UnconditionalSuppressMessage("Trimming", "IL2067", Justification = DataContracts.Checked)]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = DataContracts.Checked)]
[UnconditionalSuppressMessage("Trimming", "IL2072", Justification = DataContracts.Checked)]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = DataContracts.Checked)]
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Pages do not run under Native AOT.")]
internal static class DataContracts
{
    private const string Checked = "What trimming has changed is found when the data is unpacked.";

    /// <summary>The trimmer would remove the properties of these, and the names of their constructors' parameters, by which JSON fills them.</summary>
    [DynamicDependency(RecordShape.Members, typeof(KeyValuePair<,>))]
    [DynamicDependency(RecordShape.Members, typeof(Tuple<,>))]
    [DynamicDependency(RecordShape.Members, typeof(Tuple<,,>))]
    public static JsonSerializerOptions Complete(JsonSerializerOptions ofApp, bool avoidsConstructors)
    {
        var resolver = ofApp.TypeInfoResolver ?? new DefaultJsonTypeInfoResolver();
        var options = new JsonSerializerOptions(ofApp)
        {
            TypeInfoResolver = resolver.WithAddedModifier(contract => Complete(contract, avoidsConstructors)),
        };
        options.Converters.Add(new ClockConverter());
        options.MakeReadOnly();
        return options;
    }

    /// <summary>Whether a field holds the value of a property: the compiler's own, or one named like <c>_lines</c> for <c>Lines</c>.</summary>
    public static bool Backs(FieldInfo field, MemberInfo property) =>
        InstanceFields.NameOf(field).TrimStart('_').Equals(property.Name, StringComparison.OrdinalIgnoreCase);

    private static void Complete(JsonTypeInfo contract, bool avoidsConstructors)
    {
        if (contract.Kind != JsonTypeInfoKind.Object)
        {
            return;
        }

        var type = contract.Type;
        var hasPublicConstructor = contract.ConstructorAttributeProvider is not null;
        if (contract.CreateObject is null && !type.IsAbstract && (avoidsConstructors || !hasPublicConstructor))
        {
            var plain = type.GetConstructor(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic, Type.EmptyTypes);
            contract.CreateObject = () => plain?.Invoke(null) ?? RuntimeHelpers.GetUninitializedObject(type);
        }

        foreach (var property in contract.Properties.Where(property => property is { Get: not null, Set: null }).ToList())
        {
            property.Set = SetterOf(property, type);
            var isPopulated =
                typeof(IEnumerable).IsAssignableFrom(property.PropertyType)
                && (
                    property.ObjectCreationHandling
                    ?? contract.PreferredPropertyObjectCreationHandling
                    ?? contract.Options.PreferredObjectCreationHandling
                ) == JsonObjectCreationHandling.Populate;
            var isArgument = contract.CreateObject is null && property.AssociatedParameter is not null;
            if (property.Set is null && !isArgument && !isPopulated)
            {
                // It is computed, perhaps from the time or the culture, and the browser computes it again.
                contract.Properties.Remove(property);
            }
        }
    }

    private static Action<object, object?>? SetterOf(JsonPropertyInfo property, Type owner)
    {
        if (property.AttributeProvider is not MemberInfo member)
        {
            return null;
        }

        if (member is PropertyInfo { SetMethod: not null } withSetter)
        {
            return withSetter.SetValue;
        }

        var field = Array.Find(InstanceFields.Of(owner), field =>
            Backs(field, member) && AreRelated(field.FieldType, property.PropertyType)
        );
        return field is null ? null : (target, value) => SetIfItFits(field, target, value);
    }

    private static bool AreRelated(Type field, Type property) => property.IsAssignableFrom(field) || field.IsAssignableFrom(property);

    /// <summary>An <c>IReadOnlyCollection</c> is read as a list, while the field behind it may be a <c>HashSet</c>.</summary>
    private static void SetIfItFits(FieldInfo field, object target, object? value)
    {
        if (value is null || field.FieldType.IsInstanceOfType(value))
        {
            field.SetValue(target, value);
        }
        else if (value is IEnumerable && !field.FieldType.IsAbstract)
        {
            field.SetValue(target, Activator.CreateInstance(field.FieldType, value));
        }
    }

    /// <summary>Keeps the clock of a local time, which would otherwise move to the browser's time zone.</summary>
    private sealed class ClockConverter : JsonConverter<DateTime>
    {
        public override DateTime Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetDateTime() is { Kind: not DateTimeKind.Local } time
                ? time
                : DateTime.SpecifyKind(reader.GetDateTimeOffset().DateTime, DateTimeKind.Local);

        /// <summary>The offset only marks it as local, so that both sides write the same text.</summary>
        public override void Write(Utf8JsonWriter writer, DateTime value, JsonSerializerOptions options)
        {
            if (value.Kind == DateTimeKind.Local)
            {
                writer.WriteStringValue(new DateTimeOffset(value.Ticks, TimeSpan.Zero));
            }
            else
            {
                writer.WriteStringValue(value);
            }
        }
    }
}
