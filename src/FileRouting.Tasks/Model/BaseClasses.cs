using FileRouting.Tasks.Scanning;
using FileRouting.Tasks.Scanning.Code;

namespace FileRouting.Tasks.Model;

/// <summary>Finds what a component inherits, so that no parameter is generated twice. It looks for a class in the file of its name.</summary>
internal sealed class BaseClasses(TreeModel tree)
{
    private const int LongestChain = 16;

    private readonly Dictionary<string, List<Declaration>?> known = new(StringComparer.Ordinal);

    public static bool HasData(string type) => NameOf(type) is "DataPage" or "DataLayout";

    /// <summary>The inherited members. Null when the class is not in this project.</summary>
    public List<Declaration>? MembersOf(string? type, int depth = 0)
    {
        var name = type is null ? "ComponentBase" : NameOf(type);
        if (!known.TryGetValue(name, out var members))
        {
            known[name] = members = name switch
            {
                "ComponentBase" or "OwningComponentBase" => [],
                "LayoutComponentBase" => [BuiltIn("Body")],
                "DataPage" => [BuiltIn("Data")],
                "DataLayout" => [BuiltIn("Data"), BuiltIn("Body")],
                _ => depth < LongestChain ? Read(name, depth) : null,
            };
        }

        return members;
    }

    private static Declaration BuiltIn(string name) => new(new CodeText("", "")) { Name = name };

    private static string NameOf(string type) => type.Split('<')[0].Trim() is var name ? name[(name.LastIndexOfAny(['.', ':']) + 1)..] : "";

    private List<Declaration>? Read(string name, int depth)
    {
        List<Declaration>? members = null;
        string? inherits = null;
        foreach (var path in tree.Project.List("", ".cs").Concat(tree.Project.List("", ".razor")).Where(path => path[(path.LastIndexOf('/') + 1)..].Split('.')[0] == name))
        {
            var source = new CodeText(path, tree.Project.ReadText(path) ?? "");
            if (SourceFile.FormatOf(path) == FileFormat.Razor && RazorReader.Read(source, tree.Settings.Defines) is var razor)
            {
                (members, inherits) = ([.. members ?? [], .. razor.Members], razor.Inherits ?? inherits);
            }
            else if (DeclarationReader.ReadTypes(source, tree.Settings.Defines).Find(type => type.Name == name) is { } type)
            {
                (members, inherits) = ([.. members ?? [], .. type.Children], type.Type.Length > 0 ? type.Type : inherits);
            }
        }

        return members is null ? null : [.. members, .. MembersOf(inherits, depth + 1) ?? (inherits!.Contains("Layout") ? [BuiltIn("Body")] : [])];
    }
}
