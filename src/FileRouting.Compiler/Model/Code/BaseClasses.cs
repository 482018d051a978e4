namespace FileRouting.Compiler.Model;

/// <summary>Finds what a component inherits, so that no parameter is generated twice. It looks for a class in the files of its name.</summary>
internal sealed class BaseClasses(CompilerOptions options)
{
    private const int MaxChainLength = 16;

    private readonly Dictionary<string, IReadOnlyList<Declaration>?> known = new(StringComparer.Ordinal);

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

    private static Declaration BuiltIn(string name) => new(new CodeText("", "")) { Name = name };

    private List<Declaration>? ReadFromProject(string name, int depth)
    {
        var paths = options
            .Project.List("", ".cs")
            .Concat(options.Project.List("", ".razor"))
            .Where(path => RelativePaths.NameOf(path).Split('.')[0] == name);
        var parts = paths.Select(path => ReadPart(path, name)).OfType<Declaration>().ToList();
        if (parts.Count == 0)
        {
            return null;
        }

        var members = parts.SelectMany(part => part.Children).ToList();
        var baseType = parts.FindLast(part => part.Type.Length > 0)?.Type;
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
            Children = razor.Members,
        };
    }
}
