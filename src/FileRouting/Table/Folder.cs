using FileRouting.Patterns;

namespace FileRouting.Table;

/// <summary>A folder of the merged tree, with its special files. Where trees share one, the app's come first.</summary>
internal sealed class Folder(string key, Folder? parent, GuardInheritance<Guard> guards)
{
    private Dictionary<FileKind, List<RouteFile>>? specialFiles;

    public string Key => key;

    public Folder? Parent => parent;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    public UrlPattern Url => field ??= FolderKey.Url(key);

    public IReadOnlyList<RouteFile> Layouts => FilesOf(FileKind.Layout);

    public RouteFile? NotFound => Find(FileKind.NotFound);

    public RouteFile? Error => Find(FileKind.Error);

    public RouteFile? Loading => Find(FileKind.Loading);

    /// <summary>The guards that take effect at this folder. It must not be read before the table is complete.</summary>
    public IReadOnlyList<Guard> Guards => field ??= guards.StartingAt(key);

    /// <summary>Every guard that covers the folder, outermost first, with the folder where it takes effect.</summary>
    public (Guard Guard, Folder Folder)[] AllGuards => field ??= [.. parent?.AllGuards ?? [], .. Guards.Select(guard => (guard, this))];

    /// <summary>The folder's own special file of a kind, if it has one.</summary>
    public RouteFile? Find(FileKind kind) => FilesOf(kind) is [var first, ..] ? first : null;

    public void AddSpecial(RouteFile file)
    {
        specialFiles ??= [];
        if (!specialFiles.TryGetValue(file.Kind, out var files))
        {
            specialFiles[file.Kind] = files = [];
        }

        files.Add(file);
    }

    private IReadOnlyList<RouteFile> FilesOf(FileKind kind) =>
        specialFiles is not null && specialFiles.TryGetValue(kind, out var files) ? files : Array.Empty<RouteFile>();
}
