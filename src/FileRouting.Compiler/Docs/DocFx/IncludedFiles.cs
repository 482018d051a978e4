namespace FileRouting.Compiler.Docs;

/// <summary>Reads the file that a page includes, if the page may have its text.</summary>
/// <param name="files">The tree, with each translation in the folder whose guards it has.</param>
/// <param name="options">The rest of the project.</param>
internal sealed class IncludedFiles(FileList<TreeFile> files, CompilerOptions options)
{
    private readonly FolderGuards guards = new(files);
    private readonly List<TreeFile> guardFiles = [.. files.Where(file => file.Kind == FileKind.Guard)];
    private readonly Dictionary<string, string?> texts = new(StringComparer.Ordinal);

    /// <summary>The text of a file, or why the page cannot have it.</summary>
    /// <param name="page">The page that would show the text.</param>
    /// <param name="path">From the project's folder, with no dot segment after its start.</param>
    public (string? Text, string? Refusal) Read(ParsedFile page, string path)
    {
        var roots = options.Settings.Folders.Select(mount => mount.Name).Append(options.Settings.PagesDir);
        var isInProject = !path.StartsWith("../", StringComparison.Ordinal) && !path.Contains(':');
        if ((isInProject ? "" : roots.FirstOrDefault(folder => folder.Length > 0 && RelativePaths.IsInside(path, folder))) is not { } root)
        {
            return (null, "it is outside the project and its mounted folders. Move it into one of them.");
        }

        var inside = root.Length == 0 ? path : path[(root.Length + 1)..];
        if (inside.Split('/').Any(name => name is ['.', ..]))
        {
            return (null, "its name, or its folder's, starts with a dot. Copy the text to another file.");
        }

        if (texts.GetOrAdd(path, _ => options.Project.ReadInside(root, inside)) is not { } text)
        {
            return (
                null,
                $"there is no such file, or it is a symbolic link, or it is past the limit of {Limits.FileBytes.What}. Mend its path."
            );
        }

        var (reader, file) = (files[page.Index], files.Find(path));
        if ((file is null ? FirstThatReaderLacks(GuardsAround(path), reader) : WhyGuarded(file, reader)) is { } guard)
        {
            return (null, $"{guard} covers it and not this page, which would publish it. Move the text to a file outside that guard.");
        }

        var isDraft = IsDraft(FrontMatterOf(text, path).Keys) || (file is not null && IsDraft(file));
        return isDraft && !IsDraft(reader)
            ? (null, "it is a draft and this page is not. Publish it, or move the text to another file.")
            : (text, null);
    }

    public static (YamlNode? Keys, int BodyStart) FrontMatterOf(string text, string path) =>
        FileNames.FormatOf(path) is not (FileFormat.Markdown or FileFormat.Mdx or FileFormat.Html) ? (null, 0)
        : FrontMatterBlock.Read(text, path, new DiagnosticBag(), out var start) is var keys && start > 0 ? (keys, start)
        : (JsonFrontMatter.Read(text, path, new DiagnosticBag(), out start), start);

    /// <summary>A translation is a draft when its original is. The two are paired only later, so here they go by their folder and their name.</summary>
    private bool IsDraft(TreeFile file) =>
        IsDraft(file.Parsed.WrittenFrontMatter)
        || (
            file.Discovered.IsNamedAsTranslation
            && files.Any(other =>
                !other.Discovered.IsNamedAsTranslation
                && other.Discovered.IsNamed(file.Discovered.Neutral.Stem)
                && other.Folder?.Url.Key() == file.Folder?.Url.Key()
                && IsDraft(other.Parsed.WrittenFrontMatter)
            )
        );

    private static bool IsDraft(YamlNode? frontMatter) =>
        (frontMatter?.Find(FrontMatterKeys.Draft) is { } draft && FrontMatterValues.FlagOf(draft) == true)
        || FrontMatterValues.FindUnpublished(frontMatter) is not null;

    /// <summary>A translation in a private folder keeps its own spelling of that folder, so any guard of a folder with that URL counts.</summary>
    private string? WhyGuarded(TreeFile file, TreeFile reader)
    {
        if (file.Index != reader.Index && file.Parsed.Attributes.Any(attribute => attribute.Name == "Authorize"))
        {
            return "[Authorize]";
        }

        var alike = file is { Discovered.IsNamedAsTranslation: true, Folder: { IsHidden: true } folder }
            ? guardFiles.Where(other =>
                other is { Folder.Url.Segments.Length: > 0 } && RelativePaths.IsInside(folder.Url.Key() + "/", other.Folder.Url.Key())
            )
            : [];
        return FirstThatReaderLacks(guards.Covering(file).Concat(alike), reader);
    }

    /// <summary>For a file that is not in the tree, as one in <c>node_modules</c> is not, though it may be in a guarded folder.</summary>
    private IEnumerable<TreeFile> GuardsAround(string path) =>
        guardFiles.Where(guard => RelativePaths.IsInside(path, guard.Source.Directory));

    private string? FirstThatReaderLacks(IEnumerable<TreeFile> required, TreeFile reader)
    {
        var own = new HashSet<string>(guards.Covering(reader).Select(guard => guard.Path));
        return required.FirstOrDefault(guard => !own.Contains(guard.Path))?.Path;
    }
}
