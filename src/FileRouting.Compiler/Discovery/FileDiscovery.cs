using FileRouting.Compiler.Diagnostics;
using FileRouting.Patterns;

namespace FileRouting.Compiler.Discovery;

/// <summary>The first stage: gives each file its folder in the tree, from its path alone.</summary>
internal sealed class FileDiscovery
{
    /// <summary>Razor sees a folder from outside the project under this name, so that the project's <c>_Imports.razor</c> reaches it.</summary>
    public const string LinkedFolder = "Linked";

    private readonly Settings settings;
    private readonly NameStyle style;
    private readonly List<DiscoveredFile> files;
    private readonly HashSet<string> excludes;

    // A root is the pages folder, the layouts folder or a mounted folder. The layouts folder has no place in the tree.
    private readonly Dictionary<string, TreeFolder?> foldersOfRoots = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, TreeFolder> foldersOfDirectories = new(StringComparer.Ordinal);

    private FileDiscovery(IReadOnlyList<SourceFile> sources, Settings settings, NameStyle style)
    {
        this.settings = settings;
        this.style = style;
        files = [.. sources.Select((source, index) => new DiscoveredFile(source, index))];
        excludes = new(settings.Excludes, StringComparer.OrdinalIgnoreCase);
    }

    /// <exception cref="PastLimitException">There are too many routes, which is known before any file's text is looked at.</exception>
    public static FileList<DiscoveredFile> Discover(
        IReadOnlyList<SourceFile> sources,
        CompilerOptions options,
        NameStyle style,
        DiagnosticBag diagnostics
    )
    {
        var settings = options.Settings;
        var discovery = new FileDiscovery(sources, settings, style);
        discovery.PlaceRoot(settings.LayoutsDir, null);
        discovery.PlaceRoot(settings.PagesDir, TreeFolder.Root);

        // A mount inside another comes after it, to find the guards that it had there.
        foreach (
            var mount in settings.Folders.OrderBy(mount => settings.Folders.Count(outer => RelativePaths.IsInside(mount.Name, outer.Name)))
        )
        {
            discovery.PlaceMount(mount, options.UrlGrammar, diagnostics);
        }

        Limits.Routes.Check(discovery.files.Count(file => file.KindByName is FileKind.Page or FileKind.Endpoint or FileKind.Modal));
        var indexByPath = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        for (var i = 0; i < sources.Count; i++)
        {
            indexByPath[sources[i].Path] = i;
        }

        return new FileList<DiscoveredFile>([.. discovery.files], indexByPath);
    }

    /// <summary>The innermost root that holds a path.</summary>
    private string RootOf(string path)
    {
        var root = Inner(Inner("", settings.PagesDir), settings.LayoutsDir);
        foreach (var mount in settings.Folders)
        {
            root = Inner(root, mount.Name);
        }

        return root;

        string Inner(string best, string other) => other.Length > best.Length && RelativePaths.IsInside(path, other) ? other : best;
    }

    private void PlaceMount(NamedValue mount, NameGrammar grammar, DiagnosticBag diagnostics)
    {
        var outerRoot = RootOf(mount.Name);
        var isInsideRoot = outerRoot.Length > 0 || settings.PagesDir.Length == 0;
        TreeFolder? outerFolder = null;
        if (isInsideRoot && !foldersOfRoots.TryGetValue(outerRoot, out outerFolder))
        {
            // The outer mount is wrong, so the guards that this one must keep are not known.
            return;
        }

        if (MountResolver.Resolve(mount, files, grammar, diagnostics) is not { } target)
        {
            return;
        }

        if (outerFolder is not null)
        {
            foldersOfDirectories.Clear();
            var origin = FolderOf(mount.Name, outerRoot, outerFolder);

            // Each guard that it leaves comes along in a group of its own, so that it covers nothing else at the new URL.
            foreach (var guard in MountResolver.GuardsLeftBehind(files, origin, target))
            {
                target = target.Below(NameStep.Group(mount.Name));
                files.Add(
                    new DiscoveredFile(guard.Source, files.Count)
                    {
                        KindByName = FileKind.Guard,
                        Folder = target,
                        IsCarriedGuard = true,
                    }
                );
            }
        }

        PlaceRoot(mount.Name, target);
    }

    private void PlaceRoot(string root, TreeFolder? rootFolder)
    {
        foldersOfDirectories.Clear();
        foldersOfRoots[root] = rootFolder;
        if (rootFolder is null && root == settings.PagesDir)
        {
            // The layouts folder is also the pages folder, and is read as that.
            return;
        }

        for (var i = 0; i < files.Count; i++)
        {
            if (!files[i].IsCarriedGuard && RootOf(files[i].Path) == root)
            {
                files[i] = ReadName(Locate(files[i], root, rootFolder));
            }
        }
    }

    private DiscoveredFile Locate(DiscoveredFile file, string root, TreeFolder? rootFolder)
    {
        var isOutsideProject = root.StartsWith("../", StringComparison.Ordinal) || Path.IsPathRooted(root);
        var folder = rootFolder is null ? null : FolderOf(file.Source.Directory, root, rootFolder);
        return new DiscoveredFile(file.Source, file.Index)
        {
            ProjectPath = isOutsideProject ? $"{LinkedFolder}/{RelativePaths.NameOf(root)}{file.Path[root.Length..]}" : file.Path,
            IsExcluded = excludes.Count > 0 && IsExcluded(file.Path),
            DirectoryFolder = folder,
            Folder = folder,
        };
    }

    private DiscoveredFile ReadName(DiscoveredFile file)
    {
        if (FileNames.IsIgnoredFile(file.Name) || file.Format == FileFormat.Other || file.Stem.Length == 0)
        {
            return file with { SkipReason = "it is no kind of file that makes a route" };
        }

        if (file.Folder is null)
        {
            var canBeLayout = file.Format is FileFormat.Razor or FileFormat.Html && !file.IsNamed("_Imports");
            return canBeLayout ? file with { KindByName = FileKind.Layout } : file;
        }

        if (file.Path.EndsWith(".razor.cs", StringComparison.OrdinalIgnoreCase))
        {
            return file;
        }

        var reading = style.ReadFile(file.Stem, file.Format);
        var folder = file.Folder.Below(reading.Steps);
        var named = file with { Reading = reading, Folder = folder, KindByName = reading.Kind };

        // A guard is never left out: a @page file beside it would still be served.
        if (reading.Kind == FileKind.Guard)
        {
            return named;
        }

        if (file.IsExcluded)
        {
            return named with { KindByName = null, SkipReason = "FileRoutingExclude lists it" };
        }

        return folder.IsHidden ? named with { KindByName = null, SkipReason = "its name or its folder's marks it as private" } : named;
    }

    private bool IsExcluded(string path) => path.Length > 0 && (excludes.Contains(path) || IsExcluded(RelativePaths.DirectoryOf(path)));

    private TreeFolder FolderOf(string directory, string root, TreeFolder rootFolder)
    {
        if (directory.Length <= root.Length)
        {
            return rootFolder;
        }

        if (!foldersOfDirectories.TryGetValue(directory, out var folder))
        {
            var parent = FolderOf(RelativePaths.DirectoryOf(directory), root, rootFolder);
            foldersOfDirectories[directory] = folder = parent.Below(style.ReadDirectory(RelativePaths.NameOf(directory)));
        }

        return folder;
    }
}
