namespace FileRouting.Compiler.Model;

/// <summary>
/// Tells a Razor component from a tag that only another tool knows, which Razor would report in a generated file.
/// The build does not read packages, so any tag may be a component once the namespace of one is in scope.
/// </summary>
internal sealed class KnownComponents(FileList<TreeFile> files, CompilerOptions options)
{
    /// <summary>The components of Blazor and of FileRouting, but for those that start with <c>Input</c> or <c>Route</c>.</summary>
    private static readonly HashSet<string> BuiltIn =
    [
        .. (
            "AntiforgeryToken AuthorizeRouteView AuthorizeView BasePath CacheView CascadingAuthenticationState CascadingValue DataAnnotationsValidator "
            + "DisplayName DynamicComponent EditForm EnvironmentBoundary EnvironmentView ErrorBoundary FileRouter FocusOnNavigate FormMappingScope HeadContent "
            + "HeadOutlet ImportMap Label LayoutView LocalRouter NavigationLock NavLink PageTitle ResourcePreloader SectionContent SectionOutlet "
            + "ValidationMessage ValidationSummary Virtualize"
        ).Split(' '),
    ];

    private static readonly string[] BuiltInNamespaces =
    [
        "FileRouting",
        "Microsoft.JSInterop",
        "Microsoft.AspNetCore.Authorization",
        "Microsoft.AspNetCore.Components",
        "Microsoft.AspNetCore.Components.Authorization",
        "Microsoft.AspNetCore.Components.Forms",
        "Microsoft.AspNetCore.Components.Routing",
        "Microsoft.AspNetCore.Components.Sections",
        "Microsoft.AspNetCore.Components.Web",
        "Microsoft.AspNetCore.Components.Web.RenderMode",
        "Microsoft.AspNetCore.Components.Web.Virtualization",
        "Microsoft.AspNetCore.Components.WebAssembly.Http",
    ];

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

    public static bool IsBuiltIn(string name) =>
        BuiltIn.Contains(name) || name.StartsWith("Input", StringComparison.Ordinal) || name.StartsWith("Route", StringComparison.Ordinal);

    /// <summary>Whether the build can see every component of these namespaces.</summary>
    public bool CanListComponentsOf(IEnumerable<string> usings) =>
        usings.Select(name => name.Replace("static ", "").Replace("global::", "")).All(IsInReadableSource);

    public bool Exists(string name) =>
        answers.GetOrAdd(name, _ =>
            IsBuiltIn(name) || FileNames.Contains(Letters(name)) || Code.Exists(code => code.Contains("class " + name))
        );

    private static string Letters(string name) => new([.. name.Where(char.IsLetter)]);

    private bool IsInReadableSource(string space)
    {
        var root = options.Settings.RootNamespace;
        if (space == root || BuiltInNamespaces.Contains(space) || (space + ".").StartsWith("System.", StringComparison.Ordinal))
        {
            return true;
        }

        var folder = space.StartsWith(root + ".", StringComparison.Ordinal) ? space[(root.Length + 1)..].Replace('.', '/') : null;
        return folder is not null && Sources.Exists(path => RelativePaths.IsInside(path, folder));
    }
}
