namespace FileRouting.Compiler.Discovery;

/// <summary>Reads the paths inside one root, in that root's style.</summary>
internal sealed class RootReader(TreeRoot root, IEnumerable<DiscoveredFile> files)
{
    private readonly Dictionary<string, TreeFolder> foldersOfDirectories = new(StringComparer.Ordinal);
    private readonly bool isOutsideProject =
        root.Directory.StartsWith("../", StringComparison.Ordinal) || Path.IsPathRooted(root.Directory);

    private readonly RootNames names = root.Conventions.NamesOf(files, root.Style);

    public DiscoveredFile Place(DiscoveredFile file)
    {
        var folder = FolderOf(file.Neutral.Directory);
        return ReadName(
            file with
            {
                Root = root,
                ProjectPath = isOutsideProject ? LinkedPath(file) : file.Path,
                DirectoryFolder = folder,
                FolderByName = folder,
            }
        );
    }

    /// <summary>Null in the layouts folder.</summary>
    public TreeFolder? FolderOf(string directory)
    {
        if (root.Folder is null || directory.Length <= root.Directory.Length)
        {
            return root.Folder;
        }

        if (!foldersOfDirectories.TryGetValue(directory, out var folder))
        {
            var (steps, prefix) = names.ReadDirectory(directory);
            foldersOfDirectories[directory] = folder = FolderOf(RelativePaths.DirectoryOf(directory))!.Below(steps, prefix);
        }

        return folder;
    }

    private string LinkedPath(DiscoveredFile file) =>
        $"{FileDiscovery.LinkedFolder}/{RelativePaths.NameOf(root.Directory)}{file.Path[root.Directory.Length..]}";

    private DiscoveredFile ReadName(DiscoveredFile file)
    {
        if (!root.Style.Reads(file.Neutral.Name))
        {
            return file with { SkipReason = "it is no kind of file that makes a route" };
        }

        if (FileNames.ComponentOfLoader(file.Source.Name) is { } name)
        {
            var source = new SourceFile(RelativePaths.Join(file.Neutral.Directory, name));
            var component = ReadName(file with { Source = source, Neutral = source });
            var isLoader = component.KindByName is not null && !file.IsExcluded;
            return isLoader
                ? component with
                {
                    Source = file.Source,
                    Neutral = file.Neutral,
                    KindByName = FileKind.Loader,
                    KindLoaded = component.KindByName,
                }
                : file;
        }

        if (file.FolderByName is null)
        {
            var canBeLayout = file.Source.Format is FileFormat.Razor or FileFormat.Html && !file.IsNamed("_Imports");
            return canBeLayout ? file with { KindByName = FileKind.Layout } : file;
        }

        if (file.Path.EndsWith(".razor.cs", StringComparison.OrdinalIgnoreCase))
        {
            return file;
        }

        var (reading, prefix) = names.ReadFile(file);
        var folder = file.FolderByName.Below(reading.Steps, prefix);
        var named = file with { Reading = reading, FolderByName = folder, KindByName = reading.Kind };

        // A guard is never left out: a @page file beside it would still be served.
        if (reading.Kind == FileKind.Guard)
        {
            return named;
        }

        if (names.IsSample(file.Source))
        {
            return named with { IsSample = true, SkipReason = "it is a sample in the Docs style, and is not compiled" };
        }

        if (file.IsExcluded)
        {
            return named with { KindByName = null, SkipReason = "FileRoutingExclude lists it" };
        }

        return folder.IsHidden ? named with { KindByName = null, SkipReason = "its name or its folder's marks it as private" } : named;
    }
}
