namespace FileRouting.Compiler.Model;

/// <summary>Reads one <c>[RouteQuery]</c> record from source. What it cannot see, the app checks when it runs.</summary>
/// <param name="find">Finds a type by how it is written, and the full name of the type that uses it.</param>
internal sealed class RecordReader(Func<string, string?, ProjectType?> find)
{
    private const int MaxKeys = 1_000;
    private const string UseRecord = "Use a record with a public constructor, or take the value by itself.";

    private readonly List<ProjectType> open = [];

    public List<QueryKey> Keys { get; } = [];

    /// <summary>The record, and each type of the app's that is in it.</summary>
    public List<ProjectType> Types { get; } = [];

    /// <summary>Returns why it cannot be bound, or null.</summary>
    public string? Read(string written)
    {
        var type = find(TypeNames.Plain(written), null);
        if (SimpleTypes.Of(written) is not null || TypeNames.ItemOf(written) is not null || type is { IsEnumOrParsable: true })
        {
            return $"{written} is a value or a list, and not a record. Remove [RouteQuery].";
        }

        return ReadRecord(written, type, prefix: "");
    }

    /// <summary>The parameters of its longest constructor, then the properties that can be set.</summary>
    public static IEnumerable<Declaration> MembersOf(Declaration record) =>
        record
            .ConstructorParameters.Concat(record.Children.Where(member => member.HasSetter && member.Is("public") && !member.Is("static")))
            .GroupBy(member => member.Name, (_, same) => same.First(), StringComparer.OrdinalIgnoreCase);

    private static bool IsNeverBound(string type) =>
        TypeNames.LastName(type) is "object" or "dynamic" or "Dictionary" or "HashSet" or "Func" or "Action" or "Stream"
        || type is ['(', ..]
        || TypeNames.IsInterface(type);

    private string? ReadRecord(string written, ProjectType? type, string prefix)
    {
        if (type is null)
        {
            return IsNeverBound(TypeNames.Plain(written)) ? $"A query cannot be read into {written}. {UseRecord}" : null;
        }

        if (type.Declaration.Is("interface") || type.Declaration.Is("abstract") || type.Declaration.Is("static"))
        {
            return $"{type.FullName} cannot be made. {UseRecord}";
        }

        if (open.Exists(outer => outer.FullName == type.FullName) || open.Count >= QueryKeys.MaxLevels || Keys.Count > MaxKeys)
        {
            return null;
        }

        Types.Add(type);
        open.Add(type);
        var fault = MembersOf(type.Declaration)
            .Select(member => ReadMember(type, member, prefix))
            .FirstOrDefault(cause => cause is not null);
        open.RemoveAt(open.Count - 1);

        // The members of a base record are found by the app, and here only for the list of keys.
        var baseType = type.Declaration.Type.Split('(')[0];
        return fault ?? (baseType.Length > 0 && !IsInterface(baseType, type) ? ReadBase(type, baseType, prefix) : null);
    }

    private bool IsInterface(string written, ProjectType user) =>
        find(written, user.FullName)?.Declaration.Is("interface") ?? TypeNames.IsInterface(written);

    private string? ReadBase(ProjectType type, string written, string prefix)
    {
        if (find(written, type.FullName) is not { } baseType || Types.Contains(baseType))
        {
            return null;
        }

        var concrete = baseType.Declaration with { Modifiers = [.. baseType.Declaration.Modifiers.Where(word => word != "abstract")] };
        Types.Add(baseType);
        return ReadRecord(written, baseType with { Declaration = concrete }, prefix);
    }

    private string? ReadMember(ProjectType record, Declaration member, string prefix)
    {
        var key = prefix + QueryKeys.Of(member.Name);
        var item = TypeNames.ItemOf(member.Type);
        var single = TypeNames.Plain(item ?? member.Type);
        var type = SimpleTypes.Of(single) is null ? find(single, record.FullName) : null;
        var isRecord = type is { MayBeValue: false } || (type is null && (IsNeverBound(single) || TypeNames.ItemOf(single) is not null));
        if (!isRecord)
        {
            Types.AddRange(type is null ? [] : [type]);
            Keys.AddRange(Keys.Exists(known => known.Name == key) ? [] : [new QueryKey(key, member.Type)]);
            return null;
        }

        if (item is not null)
        {
            return $"{record.Declaration.Name}.{member.Name} is a list of {item}, and a list can hold only single values, such as numbers, enums or IParsable types.";
        }

        return ReadRecord(member.Type, type, key + ".") is { } fault ? $"{record.Declaration.Name}.{member.Name}: {fault}" : null;
    }
}
