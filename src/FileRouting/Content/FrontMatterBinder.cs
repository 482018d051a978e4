using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace FileRouting.Content;

/// <summary>Makes a record from front matter, for <see cref="FrontMatter.As{T}"/>.</summary>
internal sealed class FrontMatterBinder(string file, Type record)
{
    private const string KeptByApp =
        "A nested record is the app's own type, and an app's own assembly is not trimmed unless it asks to be.";

    public static object Bind(FrontMatter frontMatter, [DynamicallyAccessedMembers(RecordShape.Members)] Type type) =>
        new FrontMatterBinder(frontMatter.File, type).BindRecord(frontMatter, type, prefix: "");

    private static bool IsSameName(string key, string member) =>
        key.Replace("_", "").Replace("-", "").Equals(member.Replace("_", ""), StringComparison.OrdinalIgnoreCase);

    private object BindRecord(FrontMatter map, [DynamicallyAccessedMembers(RecordShape.Members)] Type type, string prefix)
    {
        var shape = RecordShape.Of(type);
        if (!shape.CanBeMade)
        {
            throw new InvalidOperationException(
                $"{file}: front matter cannot be bound to {type.Name}. Give that type a public constructor."
            );
        }

        return shape.Make([.. shape.All.Select(member => BindMember(map, member, prefix))]);
    }

    private object? BindMember(FrontMatter map, RecordMember member, string prefix)
    {
        var key = map.ContainsKey(member.Name)
            ? map.Keys.First(written => written.Equals(member.Name, StringComparison.OrdinalIgnoreCase))
            : map.Keys.FirstOrDefault(written => IsSameName(written, member.Name));
        if (key is not null && map[key] is { } value)
        {
            return BindValue(value, member.Type, prefix + key, map.DateAt(key));
        }

        if (!member.IsRequired)
        {
            return null;
        }

        var wanted = prefix + (key ?? char.ToLowerInvariant(member.Name[0]) + member.Name[1..]);
        return Lists.ItemTypeOf(member.Type) is { } itemType
            ? BindList([], member.Type, itemType, wanted)
            : throw new InvalidOperationException(
                $"{file}: the front matter has no '{wanted}', which {record.Name} needs. Add it, or give {member.Name} a default."
            );
    }

    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = KeptByApp)]
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = KeptByApp)]
    private object BindValue(object value, Type type, string key, WrittenDate? date)
    {
        if (type == typeof(object) || (value is FrontMatter && type.IsInstanceOfType(value)))
        {
            return value;
        }

        if (Lists.ItemTypeOf(type) is { } itemType)
        {
            return BindList(value as IReadOnlyList<object?> ?? [value], type, itemType, key);
        }

        if (value is FrontMatter map && !ValueText.IsBuiltIn(type) && !typeof(IEnumerable).IsAssignableFrom(type))
        {
            return BindRecord(map, Nullable.GetUnderlyingType(type) ?? type, key + ".");
        }

        var text = FrontMatter.Text(value);
        if (FrontMatter.IsDateType(type) && text is not null && WrittenDate.Read(text) is { IsAmbiguous: true })
        {
            throw new InvalidOperationException(
                $"{file}: '{key}' is {text}, which can be read as more than one date. Write the year first."
            );
        }

        var written = text is null ? (value is FrontMatter ? "a map" : "a list") : $"'{text}'";
        return FrontMatter.Convert(value, type, date)
            ?? throw new InvalidOperationException(
                $"{file}: '{key}' is {written}, and {record.Name} needs a value of the type {ValueText.NameOf(type)} there."
            );
    }

    private IList BindList(IReadOnlyList<object?> values, Type type, Type itemType, string key) =>
        Lists.Make(type, [.. values.OfType<object>().Select(item => BindValue(item, itemType, key, null))]);
}
