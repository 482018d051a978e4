namespace FileRouting.Compiler.Model;

/// <summary>Finds what a component inherits, so that no parameter is generated twice. It looks for a class in the files of its name.</summary>
internal sealed class BaseClasses(CompilerOptions options)
{
    private const int MaxChainLength = 16;

    private readonly Dictionary<string, IReadOnlyList<Declaration>?> known = new(StringComparer.Ordinal);
    private readonly Dictionary<string, IReadOnlyList<CodeAttribute>> attributes = new(StringComparer.Ordinal);

    public static bool HasData(string type) => TypeNames.LastName(type) is "DataPage" or "DataLayout";

    /// <summary>The inherited members. Null when the class is not in this project.</summary>
    public IReadOnlyList<Declaration>? MembersOf(string? type, int depth = 0) =>
        known.GetOrAdd(type is null ? "ComponentBase" : TypeNames.LastName(type), name => name switch
            {
                "ComponentBase" or "OwningComponentBase" => [],
                "LayoutComponentBase" => [BuiltIn("Body")],
                "DataPage" => [BuiltIn("Data")],
                "DataLayout" => [BuiltIn("Data"), BuiltIn("Body")],
                _ => depth < MaxChainLength ? ReadFromProject(name, depth) : null,
            });

    /// <summary>The attributes of a base class and of its own bases, as far as they are in this project.</summary>
    public IReadOnlyList<CodeAttribute> AttributesOf(string? type, int depth = 0) =>
        type is null || HasData(type) || depth >= MaxChainLength ? [] : attributes.GetOrAdd(TypeNames.LastName(type), name =>
            {
                var parts = ReadParts(name);
                return [.. parts.SelectMany(part => part.Attributes), .. AttributesOf(BaseOf(parts), depth + 1)];
            });

    private static string? BaseOf(List<Declaration> parts) => parts.FindLast(part => part.Type.Length > 0)?.Type;

    private static Declaration BuiltIn(string name) => new(new CodeText("", "")) { Name = name };

    private List<Declaration>? ReadFromProject(string name, int depth)
    {
        var parts = ReadParts(name);
        if (parts.Count == 0)
        {
            return null;
        }

        var members = parts.SelectMany(part => part.Children).ToList();
        var baseType = BaseOf(parts);
        if (MembersOf(baseType, depth + 1) is { } inherited)
        {
            members.AddRange(inherited);
        }
        else if (baseType!.Contains("Layout"))
        {
            members.Add(BuiltIn("Body"));
        }

        return members;
    }

    private List<Declaration> ReadParts(string name) =>
        [
            .. options
                .Project.List("", ".cs")
                .Concat(options.Project.List("", ".razor"))
                .Where(path => RelativePaths.NameOf(path).Split('.')[0] == name)
                .Select(path => ReadPart(path, name))
                .OfType<Declaration>(),
        ];

    /// <summary>What one file declares of a class, which may be partial.</summary>
    private Declaration? ReadPart(string path, string name)
    {
        var source = options.ReadCode(path);
        if (FileNames.FormatOf(path) != FileFormat.Razor)
        {
            return DeclarationReader.ReadTypes(source, options.Settings.Defines).Find(type => type.Name == name);
        }

        var razor = RazorReader.Read(source, options.Settings.Defines);
        return new Declaration(source)
        {
            Kind = DeclarationKind.Type,
            Name = name,
            Type = razor.Inherits?.Text ?? "",
            Attributes = razor.Attributes,
            Children = razor.Members,
        };
    }
}
