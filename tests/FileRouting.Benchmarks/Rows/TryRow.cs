using FileRouting.Benchmarks.Measuring;

namespace FileRouting.Benchmarks.Rows;

/// <summary>The README's first command in a fresh clone, to its first page: the last commit against the first release.</summary>
internal static class TryRow
{
    private const string FirstRelease = "4bde612";

    /// <summary>The cache that a user has, and not that of the tests.</summary>
    private static string Packages =>
        Environment.GetEnvironmentVariable("NUGET_PACKAGES")
        ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");

    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        var times = await Sampler.MediansAsync(fixtures.Scale.SlowRounds, () => TryAsync("HEAD"), () => TryAsync(FirstRelease));
        yield return Figure.TimeAgainst(
            "`dotnet build/try.cs` in a fresh clone",
            times[0],
            "the first release",
            times[1],
            must: 0.7,
            aim: 0.5
        );
    }

    private static async Task<double> TryAsync(string commit)
    {
        var clone = Workshop.NewFolder();
        await RunAsync(clone, "git", "clone", "--quiet", Workshop.Repository, ".");
        await RunAsync(clone, "git", "checkout", "--quiet", commit);
        await RunAsync(clone, "dotnet", "build-server", "shutdown", "--vbcscompiler");
        return await Sampler.MillisecondsAsync(async () =>
        {
            using var site = await Site.StartAsync("dotnet", ["build/try.cs"], clone, ("NUGET_PACKAGES", Packages));
            await site.ExpectAsync("/", 200);
        });
    }

    private static async Task RunAsync(string folder, string program, params string[] arguments)
    {
        using var command = new Command(program, arguments, folder);
        await command.FinishAsync();
    }
}
