namespace FileRouting.Tasks.Building;

/// <summary>What one folder holds on disk. It is empty until it is read, and stays so if it is a link that leads back up.</summary>
/// <param name="projectDir">The project's folder.</param>
/// <param name="path">Relative to that, with forward slashes.</param>
/// <param name="parent">Null for the folder where a walk starts.</param>
internal sealed class FolderListing(string projectDir, string path, FolderListing? parent)
{
    private readonly FolderListing? parent = parent;
    private string realPath = "";

    public string Path => path;

    public SourceFile[] Files { get; private set; } = [];

    public FolderListing[] Folders { get; private set; } = [];

    public string? ReadError { get; private set; }

    public void Read()
    {
        var directory = new DirectoryInfo(System.IO.Path.Combine(projectDir, path));
        realPath = SymbolicLinks.RealPath(directory, parent?.realPath);
        if (LeadsBackUp())
        {
            return;
        }

        Files = Array.ConvertAll(Names(directory, Directory.GetFiles), name => new SourceFile(path, name));
        var isProject = path.Length == 0 || Array.Exists(Files, file => file.Name.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase));
        var names = Array.FindAll(Names(directory, Directory.GetDirectories), name => !FolderScanner.IsSkipped(name, isProject));
        Folders = Array.ConvertAll(names, name => new FolderListing(projectDir, RelativePaths.Join(path, name), this));
    }

    private bool LeadsBackUp()
    {
        for (var above = parent; above is not null; above = above.parent)
        {
            var endsAtName =
                above.realPath.Length == realPath.Length
                || (above.realPath.Length > realPath.Length && above.realPath[realPath.Length] == System.IO.Path.DirectorySeparatorChar);
            if (endsAtName && above.realPath.StartsWith(realPath, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Names alone, which costs no call to the system for each file.</summary>
    private string[] Names(DirectoryInfo directory, Func<string, string[]> list)
    {
        try
        {
            return Array.ConvertAll(list(directory.FullName), System.IO.Path.GetFileName);
        }
        catch (DirectoryNotFoundException)
        {
            return [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            ReadError = error.Message;
            return [];
        }
    }
}
