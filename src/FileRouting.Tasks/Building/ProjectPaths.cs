using System.Text;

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
        return IsOnOtherDrive(shared) ? full.Replace('\\', '/').TrimEnd('/') : Join(home.Length - shared, names, shared);
    }

    /// <summary>A folder as the disk spells it, so that <c>pages</c> is found where letter case matters, and is named rightly where it does not.</summary>
    public string Folder(string path)
    {
        var spelt = "";
        foreach (var name in Relative(path).Split('/'))
        {
            spelt += NameOnDisk(Path.Combine(projectDir, spelt), name) + "/";
        }

        return spelt.TrimEnd('/');
    }

    /// <summary>The project as seen from a folder, with a slash at its end.</summary>
    public string PathToProjectFrom(string folder)
    {
        var names = Names(Full(folder));
        var shared = Shared(names);
        var way = IsOnOtherDrive(shared) ? string.Join("/", home) : Join(names.Length - shared, home, shared);
        return way.Length > 0 ? way + "/" : "";
    }

    private static bool IsOnOtherDrive(int sharedNames) => sharedNames == 0 && Path.DirectorySeparatorChar == '\\';

    private static string NameOnDisk(string parent, string name)
    {
        var isFolderName = name is not (".." or "") && !name.EndsWith(":", StringComparison.Ordinal);
        if (!isFolderName || !Directory.Exists(parent))
        {
            return name;
        }

        var matches = Array.FindAll(new DirectoryInfo(parent).GetDirectories(), child =>
            child.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        );
        return matches is [var only] ? only.Name : name;
    }

    private static string[] Names(string path) => path.Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries);

    private static string Join(int up, string[] names, int from) =>
        (new StringBuilder().Insert(0, "../", up) + string.Join("/", names, from, names.Length - from)).TrimEnd('/');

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
