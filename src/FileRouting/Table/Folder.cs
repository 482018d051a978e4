using FileRouting.Patterns;

namespace FileRouting.Table;

/// <summary>A folder of the merged tree, with its special files. Where trees share one, the app's come first.</summary>
internal sealed class Folder(string key, Folder? parent)
{
    public string Key => key;

    public Folder? Parent => parent;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    public UrlPattern Url => field ??= FolderKey.Url(key);

    public List<RouteFile> Layouts { get; } = [];

    public List<Guard> Guards { get; } = [];

    public RouteFile? NotFound { get; set; }

    public RouteFile? Error { get; set; }

    public RouteFile? Loading { get; set; }

    /// <summary>Every guard that covers the folder, outermost first, with the folder where it takes effect.</summary>
    public (Guard Guard, Folder Folder)[] AllGuards => field ??= [.. parent?.AllGuards ?? [], .. Guards.Select(guard => (guard, this))];
}
