namespace FileRouting.IntegrationTests.Harness;

/// <summary>The <c>filerouting</c> command, packed and installed once as a user would.</summary>
public static class PackedTool
{
    private static readonly Lazy<Task<string>> Installed = new(InstallAsync);

    /// <summary>Returns its output.</summary>
    public static async Task<string> RunAsync(string folder, string[] arguments, bool fails = false)
    {
        using var command = new Command(await Installed.Value, arguments, folder);
        return await command.FinishAsync(fails);
    }

    private static async Task<string> InstallAsync()
    {
        // Both packs build the same projects, so this one waits for that of the templates and finds them built.
        await Workshop.PackagesAsync();
        var (repository, folder) = (Workshop.Repository, Workshop.NewFolder());
        using var pack = new Command(
            "dotnet",
            ["pack", "src/FileRouting.Tool", "-o", folder, $"-p:MinVerVersionOverride={Workshop.Version}"],
            repository
        );
        await pack.FinishAsync();
        await new TestApp(folder).DotnetAsync(
            "tool",
            "install",
            "FileRouting.Tool",
            "--prerelease",
            "--source",
            folder,
            "--tool-path",
            "tool"
        );
        return Path.Combine(folder, "tool", OperatingSystem.IsWindows() ? "filerouting.exe" : "filerouting");
    }
}
