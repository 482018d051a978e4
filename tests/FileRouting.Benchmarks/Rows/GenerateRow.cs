using FileRouting.Benchmarks.Measuring;
using FileRouting.Benchmarks.Subjects;

namespace FileRouting.Benchmarks.Rows;

/// <summary>Generation against TanStack's generator, and how it grows.</summary>
internal static class GenerateRow
{
    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        var few = fixtures.Scale.Routes;
        var firsts = new List<double>();
        foreach (var routes in (int[])[few, few * 10])
        {
            var app = await (routes == few ? fixtures.Pages : fixtures.ManyPages).Ours;
            var (ours, theirs) = await CompareAsync(app, new TanStack(await fixtures.Node, routes), routes, fixtures.Scale.Rounds);
            firsts.Add(ours.First);
            yield return Faster($"Generating {routes:N0} routes, first run", ours.First, theirs.First);
            yield return Faster($"Generating {routes:N0} routes, after adding one file", ours.Added, theirs.Added);
        }

        var large = await Generation.MemoryAsync(await fixtures.ManyPages.Ours, fixtures.Scale.Rounds);
        yield return Figure.TimeAgainst($"Growth to {few * 10:N0} routes, time", firsts[1], $"{few:N0} routes", firsts[0], must: 12);
        yield return new Figure(
            $"Peak memory of MSBuild while it generates {few * 10:N0} routes",
            Figure.Size(large.Whole),
            "",
            Figure.Megabytes(large.Whole),
            "MB",
            Goal.AtMost(300)
        );
    }

    private static Figure Faster(string work, double ours, double theirs) =>
        new(work, Figure.Time(ours), $"TanStack: {Figure.Time(theirs)}", theirs / ours, "× as fast", Goal.AtLeast(30), Goal.AtLeast(100));

    private static async Task<(Times Ours, Times Theirs)> CompareAsync(TestApp app, TanStack peer, int routes, int rounds)
    {
        var (ours, theirs) = (new List<Times>(), new List<Times>());
        var added = new SampleRoute(routes);
        for (var round = 0; round < rounds; round++)
        {
            var ourFirst = await Generation.TimeAsync(Generation.Clean(app));
            peer.Clean();
            var theirFirst = await peer.GenerateAsync(new SampleRoute(routes - 1));

            SamplePages.WriteOurs(app, added);
            SamplePages.WriteTanStack(peer.App, added);
            ours.Add(new Times(ourFirst, await Generation.TimeAsync(app)));
            Assert.Contains(added.Folder, File.ReadAllText(app.RouteTreePath));
            theirs.Add(new Times(theirFirst, await peer.GenerateAfterAddingAsync(added)));

            app.Delete($"Pages/{added.Folder}.razor");
            peer.App.Delete($"src/routes{added.Url}.tsx");
        }

        return (Median(ours), Median(theirs));
    }

    private static Times Median(List<Times> rounds) =>
        new(Sampler.Median(rounds.Select(times => times.First)), Sampler.Median(rounds.Select(times => times.Added)));

    private readonly record struct Times(double First, double Added);
}
