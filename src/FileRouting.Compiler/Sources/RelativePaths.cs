namespace FileRouting.Compiler.Sources;

/// <summary>Works on paths that are relative to the project and have forward slashes. The project's own folder is the empty path.</summary>
internal static class RelativePaths
{
    public static string DirectoryOf(string path) => path[..Math.Max(path.LastIndexOf('/'), 0)];

    public static string NameOf(string path) => path[(path.LastIndexOf('/') + 1)..];

    public static string Join(string directory, string name) => directory.Length == 0 ? name : directory + "/" + name;

    public static bool IsInside(string path, string folder) =>
        folder.Length == 0
        || (path.Length > folder.Length && path[folder.Length] == '/' && path.StartsWith(folder, StringComparison.OrdinalIgnoreCase));

    /// <summary>The relative link from one directory to another. Empty when they are the same.</summary>
    public static string WayFrom(string from, string to)
    {
        var (start, end) = (
            from.Split(['/'], StringSplitOptions.RemoveEmptyEntries),
            to.Split(['/'], StringSplitOptions.RemoveEmptyEntries)
        );
        var shared = start.TakeWhile((name, i) => i < end.Length && name == end[i]).Count();
        return string.Join("/", start.Skip(shared).Select(_ => "..").Concat(end.Skip(shared)));
    }

    /// <summary>Follows a relative link from a directory. A <c>..</c> stays only where it leads out of the project.</summary>
    public static string Resolve(string directory, string relative)
    {
        var names = new List<string>();
        foreach (var name in (directory + "/" + relative).Split('/').Where(name => name is not ("" or ".")))
        {
            if (name == ".." && names is [.., not ".."])
            {
                names.RemoveAt(names.Count - 1);
            }
            else
            {
                names.Add(name);
            }
        }

        return string.Join("/", names);
    }
}
