using FileRouting.Tool.Code;
using FileRouting.Tool.Files;

namespace FileRouting.Tool.Projects;

/// <summary>A change would alter what the app does. The message is the rest of a sentence about a page, and says how.</summary>
internal sealed class UnsafeChangeException(string reason) : Exception(reason);

/// <summary>Keeps every name in a project's code meaning what it meant, after components have moved or their classes were renamed.</summary>
internal sealed class References
{
    private readonly Project project;
    private readonly Symbols before;
    private readonly Symbols after;
    private readonly IReadOnlyDictionary<string, string> oldPaths;
    private readonly Dictionary<string, DeclaredType> renamed = [];
    private readonly HashSet<string> changedNames;

    /// <param name="project">The project after the change.</param>
    /// <param name="before">What it saw before.</param>
    /// <param name="after">What it sees now.</param>
    /// <param name="oldPaths">The old path of each moved file, by its new one.</param>
    public References(Project project, Symbols before, Symbols after, IReadOnlyDictionary<string, string> oldPaths)
    {
        this.project = project;
        this.before = before;
        this.after = after;
        this.oldPaths = oldPaths;
        foreach (var (path, type) in after.Classes)
        {
            if (before.Classes.GetValueOrDefault(OldPath(path)) is { } old && old != type)
            {
                renamed[old.FullName] = type;
            }
        }

        HashSet<string> changed = [.. before.Types, .. before.Namespaces];
        changed.SymmetricExceptWith([.. after.Types, .. after.Namespaces]);
        changedNames = [.. changed.Concat(renamed.Keys).Select(name => name[(name.LastIndexOf('.') + 1)..])];
    }

    /// <exception cref="UnsafeChangeException">A name would mean something else, and cannot be rewritten.</exception>
    public Snapshot Mend(Snapshot files)
    {
        if (project.File.Includes("Using").FirstOrDefault(IsGone) is { } imported)
        {
            throw new UnsafeChangeException($"{project.File.Path} has a Using for {imported}, which would be gone");
        }

        foreach (var path in project.Sources)
        {
            var uses = project.Code(path).Uses.Where(use => oldPaths.ContainsKey(path) || use.Parts.Any(changedNames.Contains));
            files = files.Edit(path, [.. uses.Select(use => Mend(path, use)).OfType<TextEdit>()]);
        }

        return files;
    }

    private string OldPath(string path) => oldPaths.GetValueOrDefault(path, path);

    private bool IsGone(string name) =>
        (before.Namespaces.Contains(name) || before.Types.Contains(name))
        && !after.Namespaces.Contains(name)
        && !after.Types.Contains(name);

    private TextEdit? Mend(string path, NameUse use)
    {
        if (IsLocal(path, use))
        {
            return null;
        }

        // A code-behind has moved to the namespace of its component.
        var oldSpace = before.Classes.GetValueOrDefault(OldPath(path)[..^".cs".Length])?.Namespace;
        var (oldScope, scope) = (
            before.ScopeOf(OldPath(path), oldPaths.ContainsKey(path) ? oldSpace ?? "" : use.Namespace),
            after.ScopeOf(path, use.Namespace)
        );
        var (meant, means) = (before.Resolve(use, oldScope), after.Resolve(use, scope));
        var newClass = meant is null ? null : renamed.GetValueOrDefault(meant.FullName);
        if (means == (newClass is null ? meant : meant! with { FullName = newClass.FullName }))
        {
            return null;
        }

        if (meant is not null && use.Kind == UseKind.Using && IsGone(meant.FullName))
        {
            var directive = project.Code(path).Usings.FindLast(directive => directive.Start < use.Start && use.Start < directive.End);
            return directive is null ? throw CannotRewrite(path, use) : project.Files.Text(path).Remove(directive.Start, directive.End);
        }

        if (meant is null || (newClass is null && means is not null))
        {
            throw new UnsafeChangeException($"{use.Parts[0]} in {OldPath(path)} would come to mean {means?.FullName}");
        }

        var changesText = use.IsNameOf && meant.Length == use.Parts.Length && newClass is not null && newClass.Name != use.Parts[^1];
        if (use.Kind is UseKind.Tag or UseKind.Fixed || changesText || MayBeInheritedMember(use))
        {
            throw CannotRewrite(path, use);
        }

        var isNeighbour = newClass?.Namespace == scope.Namespace && !use.IsRooted;
        return new TextEdit(
            use.Start,
            use.Ends[meant.Length - 1],
            isNeighbour ? newClass!.Name : Qualified(newClass?.FullName ?? meant.FullName, use, scope)
        );
    }

    private UnsafeChangeException CannotRewrite(string path, NameUse use) =>
        new($"{OldPath(path)} uses {use} {(use.Kind == UseKind.Tag ? "as a tag" : "in a way that cannot be rewritten safely")}");

    /// <summary>Whether the file, the other part of its class or its imports declare the name, which then hides any type of a namespace.</summary>
    private bool IsLocal(string path, NameUse use)
    {
        if (use.IsRooted || use.Kind is UseKind.Tag or UseKind.Using)
        {
            return false;
        }

        var component = SourceCode.IsRazor(path) ? path : path[..^".cs".Length];
        string[] parts = after.Classes.ContainsKey(component) ? [component, component + ".cs", .. project.ImportsOf(component)] : [path];
        return parts
            .Where(part => project.Files.Read(part) is not null)
            .Select(project.Code)
            .Any(code => code.LocalTypes.Contains(use.Parts[0]) || (use.Kind != UseKind.Type && code.Values.Contains(use.Parts[0])));
    }

    private bool MayBeInheritedMember(NameUse use) =>
        use.Kind == UseKind.Expression && project.Sources.Exists(path => project.Code(path).Values.Contains(use.Parts[0]));

    /// <summary>A full name, after <c>global::</c> if its first part means something else here.</summary>
    private string Qualified(string fullName, NameUse use, Scope scope) =>
        after.Resolve(use with { Parts = fullName.Split('.') }, scope)?.FullName == fullName ? fullName : "global::" + fullName;
}
