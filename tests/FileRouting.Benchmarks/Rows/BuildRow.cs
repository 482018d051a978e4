using FileRouting.Benchmarks.Measuring;

namespace FileRouting.Benchmarks.Rows;

/// <summary>Builds, against the same pages with <c>@page</c>. They are Release builds, which later rows publish.</summary>
internal static class BuildRow
{
    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        var (ours, stock, scale) = (await fixtures.Ours, await fixtures.Stock, fixtures.Scale);

        // The first build also starts and warms the compiler server.
        await BuildAsync(stock);
        var full = await Sampler.MediansAsync(scale.SlowRounds, () => BuildAsync(Clean(ours)), () => BuildAsync(Clean(stock)));
        yield return Figure.TimeAgainst($"A full build of {scale.Routes:N0} pages", full[0], "`@page`", full[1], must: 1.25, aim: 1.05);

        var idle = await Sampler.MediansAsync(scale.Rounds, () => BuildAsync(ours), () => BuildAsync(stock));
        yield return Figure.TimeAgainst("A build with no change", idle[0], "`@page`", idle[1], must: 1.10, aim: 1.02);
    }

    private static TestApp Clean(TestApp app) =>
        Directory.Exists(app.PathOf("bin/Release")) ? app.Delete("bin/Release").Delete("obj/Release") : app;

    private static Task<double> BuildAsync(TestApp app) =>
        Sampler.MillisecondsAsync(() => app.DotnetAsync("build", "--no-restore", "--configuration", "Release"));
}
