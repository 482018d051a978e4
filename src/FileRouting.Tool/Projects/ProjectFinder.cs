using FileRouting.Tool.Files;

namespace FileRouting.Tool.Projects;

/// <summary>Finds the project that the command line means.</summary>
internal static class ProjectFinder
{
    /// <summary>Takes a project, its folder or the folder above that. For a <c>.Client</c> project it returns the server.</summary>
    /// <exception cref="ManualStepException">There is none, or there are several.</exception>
    public static FileInfo Find(string path)
    {
        var project = File.Exists(path) && ProjectFile.IsProject(path) ? new FileInfo(path) : FindIn(new DirectoryInfo(path));
        if (!Read(project).IsHostedClient)
        {
            return project;
        }

        var hosts = Around(project.Directory!.Parent ?? project.Directory).Where(other => References(other, project)).ToList();
        return hosts.FindAll(host => Read(host).IsServer) is [var server]
            ? server
            : throw new ManualStepException(
                project.FullName,
                "This is the client of a Blazor Web App. Name its server project, and both are changed."
            );
    }

    private static FileInfo FindIn(DirectoryInfo folder)
    {
        if (!folder.Exists)
        {
            throw new ManualStepException(folder.FullName, "This is no project and no folder. Name a .csproj file, or its folder.");
        }

        var found = ProjectsOf(folder);
        if (found.Count == 0)
        {
            found =
            [
                .. Around(folder).Where(project => Read(project) is { IsServer: true } or { IsWebAssembly: true, IsHostedClient: false }),
            ];
        }

        return found switch
        {
            [var only] => only,
            [] => throw new ManualStepException(folder.FullName, "There is no project here. Name a .csproj file, or its folder."),
            _ => throw new ManualStepException(
                folder.FullName,
                $"There are several projects here. Name one: {string.Join(", ", found.Select(file => file.Name).Order())}."
            ),
        };
    }

    private static List<FileInfo> ProjectsOf(DirectoryInfo folder) =>
        [.. folder.EnumerateFiles("*", new EnumerationOptions()).Where(file => ProjectFile.IsProject(file.Name))];

    private static IEnumerable<FileInfo> Around(DirectoryInfo folder) =>
        folder.EnumerateDirectories().Prepend(folder).SelectMany(ProjectsOf);

    private static ProjectFile Read(FileInfo project) => new(new Snapshot(new DiskFiles(project.DirectoryName!)), project.Name);

    private static bool References(FileInfo host, FileInfo client) =>
        Read(host)
            .ProjectReferences.Any(path =>
                Path.GetFullPath(path, host.DirectoryName!).Equals(client.FullName, StringComparison.OrdinalIgnoreCase)
            );
}
