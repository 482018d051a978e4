namespace FileRouting.Compiler.Model;

/// <summary>A type that the app's source declares, with its partial declarations joined.</summary>
/// <param name="Declaration">Its header and its members.</param>
/// <param name="FullName">With its namespace and the types around it.</param>
/// <param name="IsPublic">Whether it and the types around it are public.</param>
internal sealed record ProjectType(Declaration Declaration, string FullName, bool IsPublic)
{
    /// <summary>Whether other generated code of its own assembly can name it.</summary>
    public bool IsVisibleInAssembly { get; init; }

    public bool IsEnumOrParsable => Declaration.Is("enum") || (Declaration.Type + Declaration.OtherBaseTypes).Contains("Parsable<");

    /// <summary>A source generator may make such a struct parsable, and none is ever a service.</summary>
    public bool MayBeValue => IsEnumOrParsable || (Declaration.Is("struct") && Declaration.Is("partial"));
}

/// <summary>
/// Finds a type by the name that a parameter has for it, in the project and in those that it references. The build runs before
/// the compiler, so it reads source, and does not see the types of packages.
/// </summary>
internal sealed class ProjectTypes(CompilerOptions options)
{
    private readonly Dictionary<string, List<ProjectType>> byName = new(StringComparer.Ordinal);
    private readonly Dictionary<string, List<ProjectType>> byFile = new(StringComparer.Ordinal);
    private readonly Dictionary<string, string> texts = new(StringComparer.Ordinal);

    private List<string> Paths =>
        field ??= [.. options.Settings.ReferencedProjects.Prepend("").SelectMany(project => options.Project.List(project, ".cs"))];

    private ILookup<string, string> PathsByStem => field ??= Paths.ToLookup(path => RelativePaths.NameOf(path).Split('.')[0]);

    /// <summary>The types among some declarations, and the types inside those.</summary>
    public static IEnumerable<ProjectType> Among(IEnumerable<Declaration> declarations, ProjectType? outer = null)
    {
        foreach (var declaration in declarations.Where(declaration => declaration is { Kind: DeclarationKind.Type, IsGeneric: false }))
        {
            var isOpen = declaration.Is("public") || declaration.Is("internal") || (outer is null && !declaration.Is("file"));
            var type = new ProjectType(
                declaration,
                outer is null ? declaration.FullName : outer.FullName + "." + declaration.Name,
                declaration.Is("public") && outer?.IsPublic != false
            )
            {
                IsVisibleInAssembly = isOpen && outer?.IsVisibleInAssembly != false,
            };
            yield return type;
            foreach (var inner in Among(declaration.Children, type))
            {
                yield return inner;
            }
        }
    }

    /// <summary>Whether the file of a type's own name shows it to be a plain class. That saves reading every file for each service.</summary>
    public bool IsPlainClass(string written) => InOwnFile(written) is { Count: > 0 } declared && !declared.Exists(type => type.MayBeValue);

    /// <summary>It goes by the file of the type's own name, and without one by the convention for names.</summary>
    public bool IsInterface(string written) =>
        TypeNames.LastName(written) is ['I', >= 'A' and <= 'Z', ..]
        && InOwnFile(written).TrueForAll(type => type.Declaration.Is("interface"));

    /// <summary>Null when no source declares it, or when several do and none is in a namespace around its user.</summary>
    /// <param name="written">The type as its user spells it.</param>
    /// <param name="user">The full name of the class that uses it.</param>
    /// <param name="near">The types of the user's own file.</param>
    public ProjectType? Find(string written, string user, IEnumerable<ProjectType> near)
    {
        var own = near.Where(IsCandidate).ToList();
        var candidates = own.Count > 0 ? own : byName.GetOrAdd(TypeNames.LastName(written), Named).FindAll(IsCandidate);
        if (candidates.Count <= 1)
        {
            return candidates.FirstOrDefault();
        }

        return candidates
            .Where(type => (user + ".").StartsWith(type.FullName[..^written.Length], StringComparison.Ordinal))
            .OrderByDescending(type => type.FullName.Length)
            .FirstOrDefault();

        bool IsCandidate(ProjectType type) => ("." + type.FullName).EndsWith("." + written, StringComparison.Ordinal);
    }

    private static ProjectType Join(ProjectType first, ProjectType part) =>
        first with
        {
            IsPublic = first.IsPublic || part.IsPublic,
            Declaration = first.Declaration with
            {
                OtherBaseTypes = first.Declaration.OtherBaseTypes + part.Declaration.Type + part.Declaration.OtherBaseTypes,
                Children = [.. first.Declaration.Children, .. part.Declaration.Children],
                ConstructorParameters = [.. first.Declaration.ConstructorParameters, .. part.Declaration.ConstructorParameters],
            },
        };

    private List<ProjectType> InOwnFile(string written) =>
        [
            .. PathsByStem[TypeNames.LastName(written)]
                .SelectMany(TypesOf)
                .Where(type => type.Declaration.Name == TypeNames.LastName(written)),
        ];

    private List<ProjectType> Named(string name) =>
        [
            .. Paths
                .Where(path => TextOf(path).Contains(name))
                .SelectMany(TypesOf)
                .Where(type => type.Declaration.Name == name)
                .GroupBy(type => type.FullName, (_, parts) => parts.Aggregate(Join)),
        ];

    private string TextOf(string path) => texts.TryGetValue(path, out var text) ? text : texts[path] = options.Project.ReadText(path) ?? "";

    private List<ProjectType> TypesOf(string path) => byFile.GetOrAdd(path, ReadTypes);

    private List<ProjectType> ReadTypes(string path)
    {
        var isInOtherProject = options.Settings.ReferencedProjects.Any(project =>
            project.Length > 0 && RelativePaths.IsInside(path, project)
        );
        var declared = Among(DeclarationReader.ReadTypes(new CodeText(path, TextOf(path)), options.Settings.Defines));
        return [.. declared.Where(type => type.IsPublic || !isInOtherProject)];
    }
}
