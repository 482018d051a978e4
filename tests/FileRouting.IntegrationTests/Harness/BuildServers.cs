using System.Collections.Concurrent;

namespace FileRouting.IntegrationTests.Harness;

/// <summary>
/// Keeps MSBuild warm between builds, as an IDE does, since starting it costs more than most of these builds. A server runs one build
/// at a time, so each build that overlaps another has its own. They are private to this run, so none has the task of an earlier pack.
/// </summary>
public static class BuildServers
{
    private static readonly ConcurrentStack<string> Idle = [];

    /// <summary>Runs a command that ends by itself, and returns its output.</summary>
    public static async Task<string> RunAsync(string folder, string[] arguments, bool fails)
    {
        var server = Idle.TryPop(out var warm) ? warm : Guid.NewGuid().ToString("N");
        try
        {
            // A second node would be one more MSBuild to start.
            using var command = new Command("dotnet", [.. arguments, "-m:1"], folder, VariablesOf(server));
            return await command.FinishAsync(fails);
        }
        finally
        {
            Idle.Push(server);
        }
    }

    public static void ShutDown()
    {
        while (Idle.TryPop(out var server))
        {
            // It is not waited for, since the test platform gives a process only a moment to end.
            _ = new Command("dotnet", ["build-server", "shutdown", "--msbuild"], Workshop.Repository, VariablesOf(server));
        }
    }

    private static (string Name, string Value)[] VariablesOf(string server) =>
        [
            .. Workshop.Variables,
            ("DOTNET_CLI_USE_MSBUILD_SERVER", "1"),
            ("MSBUILDDISABLENODEREUSE", "0"),
            ("MSBUILDNODEHANDSHAKESALT", server),
        ];
}
