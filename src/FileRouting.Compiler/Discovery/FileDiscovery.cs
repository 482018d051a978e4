namespace FileRouting.Compiler.Discovery;

/// <summary>The first stage: gives each file its folder in the tree, from its path alone.</summary>
internal sealed class FileDiscovery(
    CompilerOptions options,
    LocaleNames locales,
    Func<NameStyle, RootConventions> conventionsOf,
    DiagnosticBag diagnostics
)
{
    /// <summary>Razor sees a folder from outside the project under this name, so that the project's <c>_Imports.razor</c> reaches it.</summary>
    public const string LinkedFolder = "Linked";

    private readonly Settings settings = options.Settings;
    private readonly List<DiscoveredFile> files = [];
    private readonly HashSet<string> excludes = new(options.Settings.Excludes, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, RootReader> readers = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="PastLimitException">There are too many routes, which is known before any file's text is looked at.</exception>
    public FileList<DiscoveredFile> Discover(IReadOnlyList<SourceFile> sources, NameStyle style)
    {
        var indexByPath = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (var source in sources)
        {
            indexByPath[source.Path] = files.Count;
            files.Add(new DiscoveredFile(source, files.Count));
        }

        PlaceRoot(new TreeRoot(settings.LayoutsDir, null, style, RootConventions.Default));
        PlaceRoot(new TreeRoot(settings.PagesDir, TreeFolder.Root, style, conventionsOf(style)));

        // Outer mounts go first, so that an inner mount can find the guards that are above it on disk.
        var mounts = settings.Folders;
        foreach (var mount in mounts.OrderBy(mount => mounts.Count(outer => RelativePaths.IsInside(mount.Name, outer.Name))))
        {
            PlaceMount(mount);
        }

        Limits.Routes.Check(files.Count(file => file.KindByName is FileKind.Page or FileKind.Endpoint or FileKind.Modal));
        return new FileList<DiscoveredFile>([.. files], indexByPath);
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

    private void PlaceMount(MountedFolder mount)
    {
        var outerRoot = RootOf(mount.Name);
        var isInsideRoot = outerRoot.Length > 0 || settings.PagesDir.Length == 0;
        RootReader? outer = null;
        if (isInsideRoot && !readers.TryGetValue(outerRoot, out outer))
        {
            // The outer mount is wrong, so the guards that this one must keep are not known.
            return;
        }

        var style =
            mount.Style.Length == 0
                ? options.Style
                : SettingsReader.ReadStyle($"The Style of the FileRoutingFolder {mount.Name}", mount.Style, options.Grammar, diagnostics);
        if (MountResolver.Resolve(mount, files, options.UrlGrammar, diagnostics) is not { } target || style is null)
        {
            return;
        }

        if (outer?.FolderOf(locales.WithoutFolder(outerRoot, mount.Name, out _)) is { } origin)
        {
            // The mount keeps each guard that is above it on disk. The copy gets its own group, so that it covers nothing else at the new URL.
            foreach (var guard in MountResolver.GuardsLeftBehind(files, origin, target))
            {
                target = target.Below([NameStep.Group(mount.Name)]);
                files.Add(
                    new DiscoveredFile(guard.Source, files.Count)
                    {
                        KindByName = FileKind.Guard,
                        FolderByName = target,
                        IsGuardCopiedToMount = true,
                    }
                );
            }
        }

        PlaceRoot(new TreeRoot(mount.Name, target, style, conventionsOf(style)));
    }

    private void PlaceRoot(TreeRoot root)
    {
        if (root.Folder is null && root.Directory == settings.PagesDir)
        {
            // The layouts folder is also the pages folder, and is read as that.
            return;
        }

        var inside = files
            .FindAll(file => !file.IsGuardCopiedToMount && RootOf(file.Path) == root.Directory)
            .ConvertAll(file => Unplaced(file, isExcluded: IsExcluded(file.Path)));
        inside = locales.Assign(inside, root.Directory, IsExcluded);
        var reader = readers[root.Directory] = new RootReader(root, inside);
        inside.ForEach(file => files[file.Index] = reader.Place(file));
    }

    /// <summary>An outer root may have placed a file already.</summary>
    private static DiscoveredFile Unplaced(DiscoveredFile file, bool isExcluded) =>
        file.Root is null && !isExcluded ? file : new DiscoveredFile(file.Source, file.Index) { IsExcluded = isExcluded };

    private bool IsExcluded(string path) =>
        excludes.Count > 0 && path.Length > 0 && (excludes.Contains(path) || IsExcluded(RelativePaths.DirectoryOf(path)));
}
