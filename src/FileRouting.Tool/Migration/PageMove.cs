using System.Text.Json.Nodes;
using FileRouting.Compiler.Model;
using FileRouting.Compiler.Sources;
using FileRouting.Patterns;
using FileRouting.Tool.Code;
using FileRouting.Tool.Files;
using FileRouting.Tool.Projects;

namespace FileRouting.Tool.Migration;

/// <summary>Moves one page to one path in memory, and proves with the compiler that the app is otherwise the same.</summary>
internal sealed class PageMove(App before, Project project, string from, string to, UrlPattern url)
{
    private const string DeadLink = "FR2001";

    private readonly Symbols oldSymbols = new(before, project);

    /// <summary>Its class before the move.</summary>
    public DeclaredType OldClass => oldSymbols.Classes[from];

    /// <exception cref="UnsafeChangeException">The app would differ.</exception>
    public (App App, DeclaredType Class) Make()
    {
        InheritanceChecks.CheckImports(project, from, to);

        // Its code-behind, its styles, its script and whatever those are made from.
        var oldPaths = project
            .Paths.Where(path => path == from || path.StartsWith(from + ".", StringComparison.OrdinalIgnoreCase))
            .ToDictionary(path => to + path[from.Length..]);
        CheckIsFree(oldPaths);

        var files = oldPaths.Aggregate(PathMentions.Mend(before, project, from, to), (moved, paths) => moved.Move(paths.Value, paths.Key));
        var directive = SourceCode.Of(files, to).Razor!.Named("page").Single();
        var after = before.In(files.Edit(to, files.Text(to).Remove(directive.Start, directive.End)));
        CheckRoutes(after);
        InheritanceChecks.CheckSpecialFiles(before, after, project, from, to);

        var newClass = new Symbols(after, after.Same(project)).Classes[to];
        CheckClass(newClass, oldPaths);
        var codeBehind = oldPaths.Keys.FirstOrDefault(path => path.Equals(to + ".cs", StringComparison.OrdinalIgnoreCase));
        after = after.In(codeBehind is null ? after.Files : CodeBehind.Rename(after.Files, codeBehind, OldClass, newClass));
        after = after.In(CarryUsings(after, newClass, oldPaths));
        after = after.In(MendReferences(after, oldPaths));
        after = after.In(WithTitle(after));
        CheckDiagnostics(after, oldPaths);
        return (after, newClass);
    }

    private static string Describe(TreeFile file) =>
        $"{file.Kind} {file.Code.Class?.FullName} {string.Join(' ', file.Urls.Select(own => own.Pattern))}";

    private static IEnumerable<string> Generated(TreeFile? file) =>
        (file?.Code.Component?.Parameters ?? []).Select(parameter => parameter.ToString());

    private static IEnumerable<string> ImportedUsings(Project owner, string path) =>
        owner.ImportsOf(path).SelectMany(imports => owner.Code(imports).Razor!.Named("using")).Select(directive => directive.Value);

    /// <summary>Some file systems take two names for one if they differ only in letter case, and keep the spelling that came first.</summary>
    private void CheckIsFree(Dictionary<string, string> oldPaths)
    {
        if (from == to)
        {
            return;
        }

        var names = to.Split('/');
        foreach (var path in before.Files.List(project.File.Folder).Union(before.Files.Original.List(project.File.Folder)))
        {
            var other = path.Split('/');
            var shared = other.Zip(names).TakeWhile(pair => pair.First == pair.Second).Count();
            var isNamesake =
                shared < Math.Min(other.Length, names.Length) && other[shared].Equals(names[shared], StringComparison.OrdinalIgnoreCase);
            var isInTheWay =
                path == to
                || path.StartsWith(to + ".", StringComparison.OrdinalIgnoreCase)
                || RelativePaths.IsInside(to, path)
                || RelativePaths.IsInside(path, to);
            if (isNamesake || (isInTheWay && !oldPaths.ContainsValue(path) && before.Files.Read(path) is not null))
            {
                throw new UnsafeChangeException($"{path} is in the way of {to}");
            }
        }
    }

    private void CheckRoutes(App after)
    {
        var (oldFiles, newFiles) = (project.Tree.Files, after.Same(project).Tree.Files);
        var (old, moved) = (oldFiles.Find(project.File.Relative(from)), newFiles.Find(project.File.Relative(to)));
        var isCompiled = after.Same(project).Sources.Contains(to);
        if (
            !isCompiled
            || moved is not { Kind: FileKind.Page, Parsed.DeclaresUrls: false }
            || moved.ServedPatterns() is not [var served]
            || !PageNames.Same(served, url)
        )
        {
            throw new UnsafeChangeException($"{to} would not answer exactly {url.Template}");
        }

        if (!Generated(old).SequenceEqual(Generated(moved)))
        {
            throw new UnsafeChangeException("a [Parameter] would be generated for it, and hide any that it inherits");
        }

        if (old is not { IsPage: true } && moved.Parsed.WrittenFrontMatter is not null)
        {
            throw new UnsafeChangeException("its first comment would be read as front matter");
        }

        if (
            newFiles.FirstOrDefault(file => file != moved && oldFiles.Find(file.Path) is { } was && Describe(was) != Describe(file)) is
            { } affected
        )
        {
            throw new UnsafeChangeException($"{to} would change the class or the role of {project.File.Locate(affected.Path)}");
        }
    }

    private void CheckClass(DeclaredType newClass, Dictionary<string, string> oldPaths)
    {
        if (newClass == OldClass)
        {
            return;
        }

        var parts = oldPaths.Values.Where(project.Sources.Contains).Select(project.Code).ToList();
        if (
            newClass.Name != OldClass.Name
            && parts.Exists(part => part.Values.Contains(newClass.Name) || part.LocalTypes.Contains(newClass.Name))
        )
        {
            throw new UnsafeChangeException($"its class would be {newClass.Name}, which is the name of one of its members");
        }

        var isOtherPart = (string path) => !oldPaths.ContainsValue(path) && project.Code(path).Types.Contains(OldClass);
        if (project.Sources.Find(path => isOtherPart(path)) is { } other)
        {
            throw new UnsafeChangeException($"{other} has another part of its class");
        }

        var newNamespaces = Symbols.Outward(newClass.Namespace);
        if (
            newNamespaces.Append(newClass.FullName).FirstOrDefault(name => name != OldClass.FullName && oldSymbols.Types.Contains(name)) is
            { } taken
        )
        {
            throw new UnsafeChangeException($"the name {taken} is taken");
        }

        if (oldSymbols.Namespaces.Contains(newClass.FullName))
        {
            throw new UnsafeChangeException($"its class would have the name of the namespace {newClass.FullName}");
        }

        // IStringLocalizer<T> finds its resources by the full name of T.
        var resources = project.Paths.Where(path => path.EndsWith(".resx", StringComparison.OrdinalIgnoreCase));
        if (resources.FirstOrDefault(path => RelativePaths.NameOf(path).Split('.').Contains(OldClass.Name)) is { } resource)
        {
            throw new UnsafeChangeException($"{resource} is found by the name of its class");
        }
    }

    /// <summary>A page with no title is named after the end of its URL, which here would be an id or a token.</summary>
    private Snapshot WithTitle(App after)
    {
        var text = after.Files.Text(to).Text;
        var hasTitle = text.Contains("<PageTitle", StringComparison.Ordinal) || text.Contains("<RouteHead", StringComparison.Ordinal);
        var hasFrontMatter = after.Same(project).Tree.Files.Find(project.File.Relative(to))?.Parsed.WrittenFrontMatter is not null;
        if (hasTitle || hasFrontMatter || url.Segments is not [.., { Kind: not SegmentKind.Literal }] || !after.Main.File.IsServer)
        {
            return after.Files;
        }

        var title = JsonValue.Create(OldClass.Name).ToJsonString();
        return after.Files.Edit(to, TextEdit.Insert(0, $"@*\n---\ntitle: {title}\n---\n*@\n"));
    }

    private Snapshot CarryUsings(App after, DeclaredType newClass, Dictionary<string, string> oldPaths)
    {
        var (files, owner) = (after.Files, after.Same(project));
        var symbols = new Symbols(after, owner);
        foreach (var path in oldPaths.Keys.Where(owner.Sources.Contains))
        {
            var lostImports = path == to ? ImportedUsings(project, from).Except(ImportedUsings(owner, to)) : [];
            var oldScope = oldSymbols.ScopeOf(oldPaths[path], OldClass.Namespace);
            files = CarriedUsings.Add(files, path, oldScope, symbols.ScopeOf(path, newClass.Namespace), symbols, lostImports);
        }

        return files;
    }

    private Snapshot MendReferences(App after, Dictionary<string, string> oldPaths) =>
        after.Projects.Aggregate(after.Files, (files, user) =>
            new References(user, new Symbols(before, before.Same(user)), new Symbols(after, user), oldPaths).Mend(files)
        );

    /// <summary>A dead link was dead before the move too, whether or not the build looked at it there.</summary>
    private void CheckDiagnostics(App after, Dictionary<string, string> oldPaths)
    {
        var known = project.Tree.Diagnostics.Select(old => (old.Code, project.File.Locate(old.File))).ToHashSet();
        foreach (var diagnostic in after.Same(project).Tree.Diagnostics.Where(diagnostic => diagnostic.Code != DeadLink))
        {
            var path = project.File.Locate(diagnostic.File);
            if (!known.Contains((diagnostic.Code, oldPaths.GetValueOrDefault(path, path))))
            {
                throw new UnsafeChangeException($"the build would report {diagnostic.Code} for {path}: {diagnostic.Message.TrimEnd('.')}");
            }
        }
    }
}
