namespace FileRouting.Tasks.Building;

/// <summary>Spells the paths of the project file one way: relative to the project, with forward slashes.</summary>
internal sealed class ProjectPaths(string projectDir)
{
    private readonly string[] home = Names(Path.GetFullPath(projectDir));

    /// <summary>A full path only for a file on another drive.</summary>
    public string Relative(string path)
    {
        var full = Full(path);
        var names = Names(full);
        var shared = Shared(names);
        return shared == 0 && Path.DirectorySeparatorChar == '\\' ? full.Replace('\\', '/').TrimEnd('/') : Join(home.Length - shared, names, shared);
    }

    /// <summary>A folder as the disk spells it, so that <c>pages</c> is found where letter case matters, and is named rightly where it does not.</summary>
    public string Folder(string path)
    {
        var spelt = "";
        foreach (var name in Relative(path).Split('/'))
        {
            var parent = new DirectoryInfo(Path.Combine(projectDir, spelt));
            var same = name is ".." or "" || name.EndsWith(":", StringComparison.Ordinal) || !parent.Exists ? []
                : Array.FindAll(parent.GetDirectories(), child => child.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            spelt += (same.Length == 1 ? same[0].Name : name) + "/";
        }

        return spelt.TrimEnd('/');
    }

    /// <summary>The project as seen from a folder, with a slash at its end.</summary>
    public string WayBackFrom(string folder)
    {
        var names = Names(Full(folder));
        var shared = Shared(names);
        return (shared == 0 && Path.DirectorySeparatorChar == '\\' ? string.Join("/", home) : Join(names.Length - shared, home, shared)) is { Length: > 0 } way ? way + "/" : "";
    }

    private static string[] Names(string path) => path.Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries);

    private static string Join(int up, string[] names, int from) => (new System.Text.StringBuilder().Insert(0, "../", up) + string.Join("/", names, from, names.Length - from)).TrimEnd('/');

    private string Full(string path) => Path.GetFullPath(Path.Combine(projectDir, path.Replace('\\', '/')));

    private int Shared(string[] names)
    {
        var comparison = Path.DirectorySeparatorChar == '\\' ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        var shared = 0;
        while (shared < home.Length && shared < names.Length && home[shared].Equals(names[shared], comparison))
        {
            shared++;
        }

        return shared;
    }
}
