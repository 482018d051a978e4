using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Tree;

/// <summary>Merges the mounted trees, and the <c>@page</c> components outside them, into one table.</summary>
internal sealed class TableBuilder
{
    public static readonly Segment Anything = new([new SegmentPart("*", isParameter: true)], optional: true, catchAll: true);

    private readonly Dictionary<string, Folder> folders = new(StringComparer.OrdinalIgnoreCase);
    private readonly GuardInheritance<GuardFile> guards = new();
    private readonly List<RouteFile> files = [];
    private readonly List<ComponentFile> translations = [];
    private readonly List<string> faults = [];

    private TableBuilder() => folders[""] = new Folder("", null, guards);

    public static RouteTable Build(List<Mount> mounts, IEnumerable<Assembly> others, AppHost host)
    {
        var builder = new TableBuilder();
        foreach (var mount in mounts)
        {
            builder.Add(mount);
        }

        if (host.PendingGuards?.Find(builder.files) is { } placeholder)
        {
            builder.Add(placeholder);
        }

        builder.AddRouteAttributes(mounts.Select(mount => mount.Assembly).OfType<Assembly>().Concat(others), host.Constraints);
        builder.files.ForEach(file => file.IsService = host.IsService);
        builder.translations.ForEach(file => file.IsService = host.IsService);
        LoaderFile.Pair(builder.files);
        TranslationPairs.Pair(builder.files, builder.translations, withDrafts: host.IsDevelopment);
        var table = SiteLocales.CreateTable(builder.folders[""], builder.files, mounts, host);
        table.Faults = host.IsDevelopment ? builder.faults : [];
        if (builder.files.Exists(file => file.Source != builder.files[0].Source))
        {
            Clashes.Check(table.Routes);
            Clashes.Check(table.Modals);
        }

        return table;
    }

    private void Add(Mount mount)
    {
        var key =
            mount.Key.Length == 0
                ? ""
                : FolderKey.Mount(mount.Key, folders.Keys)
                    ?? throw new InvalidOperationException(
                        $"{mount.Name} is mounted at {mount.Key}, and several groups have that folder. Name the group whose layouts and guards it should have, as in \"/(group){mount.Key}\"."
                    );
        if (mount.Assembly is null)
        {
            var placeholder = new PageFile(mount.Name, typeof(EmptyComponent)) { FolderKey = key, LazyMount = mount };
            placeholder.Patterns.Add(FolderKey.Url(key).Append(Anything));
            Add(placeholder);
            return;
        }

        var source = IRouteSource.Of(mount.Assembly)
            ?? throw new InvalidOperationException(
                $"{mount.Name} has no route tree to mount. Add a PackageReference to FileRouting to its project, and put its pages in Pages/."
            );
        var tree = source.Read(key);
        tree.Files.ForEach(Add);
        faults.AddRange(tree.Faults);
    }

    private void Add(RouteFile file)
    {
        file.Folder = file.FolderKey is { } key ? FolderAt(key) : null;
        if (file is ComponentFile { Translation.OriginalPath: not null } translation)
        {
            translations.Add(translation);
            return;
        }

        files.Add(file);
        if (file is GuardFile guard)
        {
            guards.Add(guard.FolderKey!, guard);
        }
        else if (file is ComponentFile special and not (PageFile or ModalFile))
        {
            file.Folder?.AddSpecial(special);
        }
    }

    private Folder FolderAt(string key) =>
        folders.TryGetValue(key, out var folder) ? folder : folders[key] = new Folder(key, FolderAt(FolderKey.Parent(key)!), guards);

    /// <summary>
    /// Gives each <c>@page</c> component the patterns of its route templates, which match by ASP.NET Core's rules.
    /// A page of the tree may have templates that the build could not read, as in <c>[Route(Paths.Home)]</c>.
    /// </summary>
    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2026",
        Justification = "Assemblies with pages are kept whole, as Blazor's own router needs."
    )]
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "As above.")]
    private void AddRouteAttributes(IEnumerable<Assembly> assemblies, ConstraintResolver? constraints)
    {
        Dictionary<Type, PageFile>? known = null;
        foreach (var type in assemblies.SelectMany(assembly => assembly.GetExportedTypes()))
        {
            if (!typeof(IComponent).IsAssignableFrom(type) || !type.IsDefined(typeof(RouteAttribute), inherit: false))
            {
                continue;
            }

            known ??= files.OfType<PageFile>().DistinctBy(file => file.Component).ToDictionary(file => file.Component);
            if (!known.TryGetValue(type, out var page))
            {
                files.Add(page = new PageFile(type.FullName!, type));
            }

            foreach (var route in type.GetCustomAttributes<RouteAttribute>(inherit: false))
            {
                AddTemplate(page, route.Template, constraints);
            }
        }
    }

    private static void AddTemplate(RouteFile page, string template, ConstraintResolver? constraints)
    {
        var mount = page.Source?.Patterns.Mount ?? UrlPattern.Root;
        foreach (var form in PageTemplate.Forms(template))
        {
            if (Parse(form) is not { } declared)
            {
                continue;
            }

            var pattern = new UrlPattern(mount.Append(declared).Segments, template);
            var known = page.Patterns.FindIndex(other => other.ToString() == pattern.ToString());
            if (known < 0)
            {
                page.Patterns.Add(pattern);
            }
            else if (page.Patterns[known].Template is null)
            {
                page.Patterns[known] = pattern;
            }
        }

        UrlPattern? Parse(string form)
        {
            try
            {
                return PageTemplate.Parse(form, constraints);
            }
            catch (InvalidOperationException error)
            {
                throw new InvalidOperationException(
                    $"{page.Path} has a constraint that is not set up, in \"{template}\". {error.Message}",
                    error
                );
            }
        }
    }
}
