using FileRouting.Compiler.Sources;
using FileRouting.Compiler.Syntax;
using FileRouting.Patterns;
using FileRouting.Tool.Code;

namespace FileRouting.Tool.Projects;

/// <summary>Where a file looks for a name. Razor puts its <c>using</c>s inside the namespace, so they come before the outer namespaces.</summary>
internal sealed record Scope(string Namespace, IReadOnlyList<string> Usings, bool IsRazor)
{
    /// <summary>Its own namespace, each one around that, and last the global one.</summary>
    public IEnumerable<string> Enclosing => Symbols.Outward(Namespace);
}

/// <summary>What the first <paramref name="Length"/> parts of a name mean. An ambiguous name has each of its meanings in <paramref name="FullName"/>.</summary>
internal sealed record Meaning(string FullName, int Length);

/// <summary>The types and namespaces of the app that one project can see, and C#'s rules for finding them. It knows no library's.</summary>
internal sealed class Symbols
{
    private readonly Project project;
    private readonly List<string> globalUsings;

    /// <param name="app">The app.</param>
    /// <param name="project">One of its projects.</param>
    /// <param name="isStock">Whether components have the names that they have without FileRouting.</param>
    public Symbols(App app, Project project, bool isStock = false)
    {
        this.project = project;
        foreach (var seen in project == app.Main ? app.Projects : [project])
        {
            foreach (var path in seen.Sources)
            {
                if (SourceCode.IsRazor(path))
                {
                    Declared.Add(Classes[path] = ClassOf(seen, path, isStock));
                }
                else
                {
                    Declared.AddRange(seen.Code(path).Types);
                }
            }
        }

        Types = [.. Declared.Select(type => type.FullName)];
        Namespaces = [.. Declared.Select(type => type.Namespace).Distinct().SelectMany(Outward)];
        var written = project.Sources.SelectMany(path => project.Code(path).Usings).Where(directive => directive.IsGlobal);
        globalUsings = [.. written.Select(directive => directive.Name), .. project.File.Includes("Using")];
    }

    /// <summary>The class of each component, by its path.</summary>
    public Dictionary<string, DeclaredType> Classes { get; } = [];

    /// <summary>A partial type is here once for each part.</summary>
    public List<DeclaredType> Declared { get; } = [];

    public HashSet<string> Types { get; }

    public HashSet<string> Namespaces { get; }

    public static IEnumerable<string> Outward(string space)
    {
        for (; space.Length > 0; space = space[..Math.Max(space.LastIndexOf('.'), 0)])
        {
            yield return space;
        }

        yield return "";
    }

    /// <param name="path">A file of the project.</param>
    /// <param name="space">The namespace of the code in question. A component's is known without it.</param>
    public Scope ScopeOf(string path, string space)
    {
        var isRazor = Classes.TryGetValue(path, out var type);
        space = type?.Namespace ?? space;
        var written = (isRazor ? project.ImportsOf(path) : []).Append(path).SelectMany(file => project.Code(file).Usings);

        // The name of a using may itself start from an enclosing namespace.
        var usings = written.Select(directive =>
            Outward(space).Select(outer => Join(outer, directive.Name)).FirstOrDefault(Namespaces.Contains) ?? directive.Name
        );
        return new Scope(space, [.. usings.Concat(globalUsings).Distinct()], isRazor);
    }

    /// <summary>Null for a name that is not the app's own.</summary>
    public Meaning? Resolve(NameUse use, Scope scope)
    {
        if (use.Kind == UseKind.Tag)
        {
            // Razor takes a full name, or any component in scope, and none is nearer than another.
            var spaces = use.Parts.Length > 1 ? [""] : scope.Enclosing.Concat(scope.Usings);
            return MeaningOf([.. spaces.Select(space => Join(space, use.ToString())).Where(Types.Contains)], use.Parts.Length);
        }

        var found = Steps(use, scope).FirstOrDefault(names => names.Count > 0) ?? [];
        var length = 1;
        while (found is [var space] && !Types.Contains(space) && length < use.Parts.Length && Exists(Join(space, use.Parts[length])))
        {
            found = [Join(space, use.Parts[length++])];
        }

        return MeaningOf(found, length);
    }

    private static string Join(string space, string name) => space.Length == 0 ? name : space + "." + name;

    private static Meaning? MeaningOf(List<string> found, int length) =>
        found.Count == 0 ? null : new Meaning(string.Join(" or ", found.Distinct().Order(StringComparer.Ordinal)), length);

    private static DeclaredType ClassOf(Project project, string path, bool isStock)
    {
        if (!isStock && project.Tree.Files.Find(project.File.Relative(path))?.Code.Class is { } named)
        {
            return new DeclaredType(named.Namespace, named.Name, IsStatic: false);
        }

        var (space, folder) = (project.RootNamespace, project.File.Folder);
        foreach (var file in project.ImportsOf(path).Append(path))
        {
            if (project.Code(file).Razor!.Named("namespace").LastOrDefault() is { } directive)
            {
                (space, folder) = (directive.Value, RelativePaths.DirectoryOf(file));
            }
        }

        var below = RelativePaths.DirectoryOf(path)[folder.Length..].Split('/', StringSplitOptions.RemoveEmptyEntries);
        var name = Identifiers.Sanitize(FileNames.StemOf(RelativePaths.NameOf(path)));
        return new DeclaredType(string.Join('.', below.Select(Identifiers.Sanitize).Prepend(space)), name, IsStatic: false);
    }

    private bool Exists(string name) => Types.Contains(name) || Namespaces.Contains(name);

    /// <summary>What the first part of a name may mean, in the order in which C# looks.</summary>
    private IEnumerable<List<string>> Steps(NameUse use, Scope scope)
    {
        foreach (var space in use.IsRooted ? [""] : scope.Enclosing)
        {
            yield return Exists(Join(space, use.Parts[0])) ? [Join(space, use.Parts[0])] : [];
            var holdsUsings = space == (scope.IsRazor ? scope.Namespace : "");
            if (holdsUsings && !use.IsRooted && use.Kind != UseKind.Using)
            {
                yield return [.. scope.Usings.Select(imported => Join(imported, use.Parts[0])).Where(Types.Contains)];
            }
        }
    }
}
