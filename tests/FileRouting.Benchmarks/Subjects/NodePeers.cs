namespace FileRouting.Benchmarks.Subjects;

/// <summary>Installs the peers from npm, in a folder that later runs use again.</summary>
internal static class NodePeers
{
    public static async Task<TestApp> InstallAsync()
    {
        var folder = Environment.GetEnvironmentVariable("FILEROUTING_BENCH_CACHE") is { Length: > 0 } chosen
            ? chosen
            : Path.Combine(Workshop.Repository, "artifacts", "bench");
        var node = new TestApp(Path.GetFullPath(folder)).CopyIn(AppFiles.PathOf("Node"));
        await OnceAsync(node, node.Read("package.json"), async () =>
        {
            using var npm = new Command(
                OperatingSystem.IsWindows() ? "npm.cmd" : "npm",
                ["install", "--no-audit", "--no-fund", "--no-update-notifier"],
                node.Folder
            );
            await npm.FinishAsync();
        });
        return node;
    }

    /// <summary>Does the work unless it has been finished in this folder for the same inputs.</summary>
    public static async Task OnceAsync(TestApp folder, string inputs, Func<Task> work)
    {
        const string Stamp = "done.stamp";
        if (!File.Exists(folder.PathOf(Stamp)) || folder.Read(Stamp) != inputs)
        {
            Console.Error.WriteLine($"(setting up {folder.Folder}, once)");
            await work();
            folder.Write(Stamp, inputs);
        }
    }

    /// <summary>An empty project, from which Node finds the installed packages.</summary>
    public static TestApp Fresh(TestApp node, string name) => new(node.Write(name + "/.keep", "").Delete(name).PathOf(name));
}
