using FileRouting.Guards;
using FileRouting.Patterns;

namespace FileRouting.Table;

/// <summary>
/// Under <c>dotnet watch</c>, an edit can be hot reloaded a moment before a guard that was saved with it, since the SDK
/// learns of a new folder late. For that moment every route is refused, rather than one being open.
/// </summary>
internal sealed class PendingGuards(string projectDir, string pagesDir, string style)
{
    private static volatile string[] waiting = [];

    private HashSet<string>? atStart;

    /// <summary>A guard for the root, when a guard file has appeared that the tree does not have yet.</summary>
    public RouteFile? Find(List<RouteFile> known)
    {
        var onDisk = Scan();
        atStart ??= [.. onDisk];
        waiting = [.. onDisk.Except(atStart).Except(known.Where(file => file.Kind == FileKind.Guard).Select(file => Path.GetFullPath(file.Path, projectDir)))];
        if (waiting.Length == 0)
        {
            return null;
        }

        var file = new RouteFile(FileKind.Guard, waiting[0], null) { FolderKey = "", Source = known.FirstOrDefault()?.Source };
        file.Guard = new Guard(file, typeof(PendingGuards));
        return file;
    }

    // Called as any guard's Check is. A file that is removed again before it arrives brings no further reload.
    internal static GuardResult Check() => waiting.Any(File.Exists) ? GuardResult.Forbid : GuardResult.Allow;

    private string[] Scan()
    {
        var folder = Path.GetFullPath(pagesDir, projectDir);
        var options = new EnumerationOptions { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive, MaxRecursionDepth = 32 };
        return !Directory.Exists(folder) ? [] : [.. Directory.EnumerateFiles(folder, "*Guard.cs", options).Where(path =>
            Path.GetFileName(path).ToLowerInvariant() is var name && (name == "_guard.cs" || (style == "Folders" && name == "guard.cs") || (style == "Flat" && name.EndsWith("._guard.cs", StringComparison.Ordinal))))];
    }
}
