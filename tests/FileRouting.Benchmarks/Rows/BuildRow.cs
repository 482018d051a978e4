using FileRouting.Benchmarks.Measuring;
using FileRouting.Benchmarks.Subjects;

namespace FileRouting.Benchmarks.Rows;

/// <summary>Builds, against the same pages with <c>@page</c>. They are Release builds, which later rows publish.</summary>
internal static class BuildRow
{
    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        var (pages, scale) = (fixtures.Pages, fixtures.Scale);
        var (ours, stock) = (await pages.Ours, await pages.Stock);

        // The first builds also start and warm the compiler server.
        await BuildAsync(ours);
        await BuildAsync(stock);
        yield return await FullAsync(pages, scale.Rounds);

        var idle = await Sampler.MediansAsync(scale.CloseRounds, () => BuildAsync(ours), () => BuildAsync(stock));
        yield return Figure.TimeAgainst("A build with no change", idle[0], pages.Peer, idle[1], must: 1.05, aim: 1.0);
        yield return await FullAsync(fixtures.ManyPages, rounds: 1);
    }

    private static async Task<Figure> FullAsync(Twins apps, int rounds)
    {
        var (ours, stock) = (await apps.Ours, await apps.Stock);
        var times = await Sampler.MediansAsync(rounds, () => BuildAsync(Clean(ours)), () => BuildAsync(Clean(stock)));
        return Figure.TimeAgainst($"A full build of {apps.Name}", times[0], apps.Peer, times[1], must: 1.10, aim: 1.0);
    }

    private static TestApp Clean(TestApp app) =>
        Directory.Exists(app.PathOf("bin/Release")) ? app.Delete("bin/Release").Delete("obj/Release") : app;

    private static Task<double> BuildAsync(TestApp app) =>
        Sampler.MillisecondsAsync(() => app.DotnetAsync("build", "--no-restore", "--configuration", "Release"));
}
