namespace FileRouting.Tree;

/// <summary>A folder of the merged tree, with its special files. Where trees share one, the app's come first.</summary>
internal sealed class Folder(string key, Folder? parent, GuardInheritance<GuardFile> guards)
{
    private Dictionary<FileKind, List<ComponentFile>>? specialFiles;

    public string Key => key;

    public Folder? Parent => parent;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    public UrlPattern Url => field ??= FolderKey.Url(key);

    public IReadOnlyList<ComponentFile> Layouts => FilesOf(FileKind.Layout);

    /// <summary>The guards that take effect at this folder. It must not be read before the table is complete.</summary>
    public IReadOnlyList<GuardFile> Guards => field ??= guards.StartingAt(key);

    /// <summary>Every guard that covers the folder, outermost first, with the folder where it takes effect.</summary>
    public (GuardFile Guard, Folder Folder)[] AllGuards => field ??= [.. parent?.AllGuards ?? [], .. Guards.Select(guard => (guard, this))];

    /// <summary>The folder's own special file of a kind, if it has one.</summary>
    public ComponentFile? Find(FileKind kind) => FilesOf(kind) is [var first, ..] ? first : null;

    public void AddSpecial(ComponentFile file)
    {
        specialFiles ??= [];
        if (!specialFiles.TryGetValue(file.Kind, out var files))
        {
            specialFiles[file.Kind] = files = [];
        }

        files.Add(file);
    }

    private IReadOnlyList<ComponentFile> FilesOf(FileKind kind) =>
        specialFiles is not null && specialFiles.TryGetValue(kind, out var files) ? files : Array.Empty<ComponentFile>();
}
