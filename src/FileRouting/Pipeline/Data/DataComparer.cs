using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace FileRouting.Pipeline;

/// <summary>Compares data with the copy that JSON has given, field by field. It leaves out what the app has chosen not to send.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Only the server compares.")]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Only the server compares.")]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Only the server compares.")]
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Pages do not run under Native AOT.")]
internal sealed class DataComparer(JsonSerializerOptions options)
{
    private const string Lost = " would lose its value";

    private static readonly ConditionalWeakTable<Type, FieldInfo[]> ComparedFields = [];

    private readonly Dictionary<object, object> compared = new(ReferenceEqualityComparer.Instance);

    /// <summary>The first difference, as the end of a sentence. Null when there is none.</summary>
    /// <param name="original">What the loader has returned.</param>
    /// <param name="copy">What has come back from JSON.</param>
    /// <param name="name">What to call them.</param>
    public string? FindDifference(object? original, object? copy, string name) => Compare(original, copy) is { } rest ? name + rest : null;

    /// <summary>An event's handlers, and the hook that EF Core leaves for lazy loading, are no part of the data.</summary>
    private static FieldInfo[] FindFields(Type type)
    {
        var ignored = type.GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).Where(IsIgnored).ToList();
        return Array.FindAll(InstanceFields.Of(type), field =>
            !IsIgnored(field)
            && !field.FieldType.IsSubclassOf(typeof(Delegate))
            && !ignored.Exists(property => DataContracts.Backs(field, property))
        );
    }

    private static bool IsIgnored(MemberInfo member) =>
        member.GetCustomAttribute<JsonIgnoreAttribute>() is { Condition: JsonIgnoreCondition.Always };

    private static bool IsOfFramework(Type type) => type.Namespace?.Split('.')[0] == "System";

    /// <summary>A dictionary or a set of texts that ignores letter case would come back as one that does not.</summary>
    private static bool FindsOtherTexts(object original, object copy) =>
        original.GetType().GetProperty("Comparer")?.GetValue(original) is IEqualityComparer<string> own
        && own.Equals("a", "A")
        && (copy.GetType().GetProperty("Comparer")?.GetValue(copy) as IEqualityComparer<string>)?.Equals("a", "A") != true;

    /// <summary>The path to the difference is put together on the way back, so equal data costs no text.</summary>
    private string? Compare(object? original, object? copy)
    {
        if (ReferenceEquals(original, copy))
        {
            return null;
        }

        if (original is null || copy is null)
        {
            return Lost;
        }

        var type = original.GetType();
        if (type == copy.GetType() && (type.IsPrimitive || type.IsEnum || original is string or decimal or DateTime))
        {
            return original.Equals(copy) ? null : Lost;
        }

        if (!type.IsValueType && !compared.TryAdd(original, copy) && compared[original] == copy)
        {
            return null;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (
            original is IEnumerable items and not string
            && copy is IEnumerable copies
            && (IsOfFramework(type) || type.IsArray || type.Name[0] == '<')
        )
        {
            // A list that is declared as an interface may come back as another kind of list.
            return FindsOtherTexts(original, copy) ? " would no longer ignore letter case" : CompareItems(items, copies);
        }

        if (type != copy.GetType())
        {
            return $" is a {type.Name} and would arrive as a {copy.GetType().Name}";
        }

        if (IsOfFramework(type) && options.GetTypeInfo(type).Kind == JsonTypeInfoKind.None)
        {
            // A Uri or a JsonElement has fields that are only caches.
            return JsonSerializer.Serialize(original, type, options) == JsonSerializer.Serialize(copy, type, options) ? null : Lost;
        }

        return CompareFields(original, copy, type) ?? (original is IEnumerable own ? CompareItems(own, (IEnumerable)copy) : null);
    }

    private string? CompareFields(object original, object copy, Type type)
    {
        foreach (var field in ComparedFields.GetValue(type, FindFields))
        {
            // A class of the app's that derives from List has that list's capacity and version among its fields.
            var isInsideList = original is IEnumerable && IsOfFramework(field.DeclaringType!);
            if (!isInsideList && Compare(field.GetValue(original), field.GetValue(copy)) is { } rest)
            {
                return "." + InstanceFields.NameOf(field) + rest;
            }
        }

        return null;
    }

    private string? CompareItems(IEnumerable original, IEnumerable copy)
    {
        if (original is IDictionary entries && copy is IDictionary copies)
        {
            var differences = entries.Keys.Cast<object>().Select(key => copies.Contains(key) ? Compare(entries[key], copies[key]) : Lost);
            return entries.Count != copies.Count ? Lost : differences.FirstOrDefault(rest => rest is not null)?.Insert(0, "[]");
        }

        List<object?> items = [.. original],
            others = [.. copy];
        if (items.Count != others.Count)
        {
            return Lost;
        }

        for (var i = 0; i < items.Count; i++)
        {
            if (Compare(items[i], others[i]) is { } rest)
            {
                return $"[{i}]{rest}";
            }
        }

        return null;
    }
}
