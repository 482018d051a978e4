namespace FileRouting.Compiler.Model;

/// <summary>
/// Tells a Razor component from a tag that only another tool knows, which Razor would report in a generated file.
/// Of the references the build reads only Blazor's own, so any tag may be a component once the namespace of another package is in scope.
/// </summary>
internal sealed class KnownComponents(FileList<TreeFile> files, CompilerOptions options)
{
    /// <summary>What the names of Blazor's assemblies and namespaces start with.</summary>
    public const string BlazorPrefix = "Microsoft.AspNetCore.Components";

    private static readonly string[] OtherKnownNamespaces = ["FileRouting", "Microsoft.JSInterop", "Microsoft.AspNetCore.Authorization"];

    private readonly Lazy<HashSet<string>?> ofBlazor = new(() => options.Project.ListComponents(options.Settings.BlazorAssemblies));
    private readonly Dictionary<string, bool> answers = new(StringComparer.Ordinal);

    /// <summary>Each <c>.razor</c> and <c>.cs</c> file of the project, of its mounts and of the projects that it references.</summary>
    private List<string> Sources =>
        field ??= [
            .. options
                .Settings.ReferencedProjects.Prepend("")
                .SelectMany(project => options.Project.List(project, ".razor").Concat(options.Project.List(project, ".cs")))
                .Union(
                    files
                        .Where(file => file.HasClass || file.Source.Name.EndsWith(".cs", StringComparison.Ordinal))
                        .Select(file => file.Path)
                ),
        ];

    /// <summary>In any letter case, and without the marks that a class cannot have, since the tree renames some of its components.</summary>
    private HashSet<string> FileNames =>
        field ??= new(Sources.Select(path => Letters(RelativePaths.NameOf(path).Split('.')[0])), StringComparer.OrdinalIgnoreCase);

    private List<string> Code =>
        field ??= [
            .. Sources
                .Where(path => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase))
                .Select(path => options.Project.ReadText(path) ?? ""),
        ];

    /// <summary>Whether the build can see every component of these namespaces.</summary>
    public bool CanListComponentsOf(IEnumerable<string> usings) =>
        ofBlazor.Value is not null && usings.Select(name => name.Replace("static ", "").Replace("global::", "")).All(IsInReadableSource);

    public bool Exists(string name) =>
        answers.GetOrAdd(name, _ =>
            ofBlazor.Value?.Contains(name) == true
            || IsOurs(name)
            || FileNames.Contains(Letters(name))
            || Code.Exists(code => code.Contains("class " + name))
        );

    private static bool IsOurs(string name) => name is "FileRouter" or "LocalRouter" || name.StartsWith("Route", StringComparison.Ordinal);

    private static string Letters(string name) => new([.. name.Where(char.IsLetter)]);

    private bool IsInReadableSource(string space)
    {
        var root = options.Settings.RootNamespace;
        var isOfFramework = Array.Exists(["System.", BlazorPrefix + "."], start =>
            (space + ".").StartsWith(start, StringComparison.Ordinal)
        );
        if (space == root || isOfFramework || OtherKnownNamespaces.Contains(space))
        {
            return true;
        }

        var folder = space.StartsWith(root + ".", StringComparison.Ordinal) ? space[(root.Length + 1)..].Replace('.', '/') : null;
        return folder is not null && Sources.Exists(path => RelativePaths.IsInside(path, folder));
    }
}
