using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace FileRouting.Binding;

/// <summary>A member of a <c>[RouteQuery]</c> record: one value, a list of values, or a nested record.</summary>
internal sealed class QueryField(RecordMember member)
{
    public RecordMember Member => member;

    public string Key { get; } = QueryKeys.Of(member.Name);

    public bool IsValue { get; } = ValueText.IsSimple(member.Type);

    /// <summary>Null unless it is a list.</summary>
    public Type? ItemType { get; } = Lists.ItemTypeOf(member.Type);

    public bool IsRecord => !IsValue && ItemType is null;

    /// <summary>It is read when it is asked for, since a record may hold another of its own type.</summary>
    public QueryShape Nested => QueryShape.Of(member.Type);

    public ValidationAttribute[] Rules { get; } =
    [
        .. member.Parameter?.GetCustomAttributes<ValidationAttribute>() ?? [],
        .. member.Property?.GetCustomAttributes<ValidationAttribute>() ?? [],
    ];

    public object? ValueIn(object record) => member.Property!.GetValue(record, BindingFlags.DoNotWrapExceptions, null, null, null);
}

/// <summary>The keys of the query that a <c>[RouteQuery]</c> record stands for.</summary>
internal sealed class QueryShape
{
    private static readonly ConditionalWeakTable<Type, QueryShape> Known = [];

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2067",
        Justification = "An app's own assembly is not trimmed, and under Native AOT the tree names each type that a guard takes."
    )]
    private QueryShape(Type type)
    {
        Type = type;
        Record = RecordShape.Of(type);
        Fields = [.. Record.All.Select(member => new QueryField(member))];
        Rules = [.. type.GetCustomAttributes<ValidationAttribute>()];
    }

    public Type Type { get; }

    public RecordShape Record { get; }

    public QueryField[] Fields { get; }

    /// <summary>The DataAnnotations on the type itself.</summary>
    public ValidationAttribute[] Rules { get; }

    public static QueryShape Of(Type type) => Known.GetValue(Nullable.GetUnderlyingType(type) ?? type, plain => new QueryShape(plain));

    /// <summary>The shape of a record that a file takes.</summary>
    /// <exception cref="InvalidOperationException">It cannot be bound. The message names the file and the member.</exception>
    public static QueryShape Require(Type type, string file)
    {
        var shape = Of(type);
        return shape.WhyNotBound([]) is { } cause
            ? throw new InvalidOperationException($"{file}: [RouteQuery] cannot bind {shape.Type.Name}. {cause}")
            : shape;
    }

    /// <summary>Whether a key of the query is one of its own, or lies inside one of its nested records.</summary>
    public bool Takes(string key) =>
        Array.Exists(Fields, field =>
            field.IsRecord ? QueryKeys.IsAtOrBelow(key, field.Key) : key.Equals(field.Key, StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>Each value and list, with its whole key. A record that is inside itself is not listed twice.</summary>
    public IEnumerable<(string Key, Type Type)> Flatten() => Flatten("", [this]);

    private IEnumerable<(string Key, Type Type)> Flatten(string prefix, QueryShape[] outer) =>
        Fields.SelectMany(field =>
            !field.IsRecord ? [(prefix + field.Key, field.Member.Type)]
            : outer.Contains(field.Nested) ? []
            : field.Nested.Flatten(prefix + field.Key + ".", [.. outer, field.Nested])
        );

    private string? WhyNotBound(HashSet<QueryShape> seen)
    {
        if (!seen.Add(this))
        {
            return null;
        }

        if (ValueText.IsSimple(Type) || typeof(IEnumerable).IsAssignableFrom(Type) || !Record.CanBeMade || Fields.Length == 0)
        {
            return $"{Type.Name} is not a record with a public constructor and values to set. Use one, or take the value by itself.";
        }

        return Fields.Select(field => WhyNotBound(field, seen)).FirstOrDefault(cause => cause is not null);
    }

    private string? WhyNotBound(QueryField field, HashSet<QueryShape> seen)
    {
        if (field.Member.Property?.GetMethod is not { IsPublic: true })
        {
            return $"A link could not read '{field.Member.Name}' back from {Type.Name}. Give it a public property of that name.";
        }

        if (field.ItemType is { } item && !ValueText.IsSimple(item))
        {
            return $"{Type.Name}.{field.Member.Name} is a list of {item.Name}, and a list can hold only single values, such as numbers, enums or IParsable types.";
        }

        return field.IsRecord ? field.Nested.WhyNotBound(seen) : null;
    }
}
