using FileRouting.Benchmarks.Measuring;
using FileRouting.Benchmarks.Subjects;

namespace FileRouting.Benchmarks.Rows;

/// <summary>That an app with 10,000 routes compiles, starts and answers.</summary>
internal static class LargeRow
{
    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        var (app, routes) = ((await fixtures.ManyPages.Published).Ours, fixtures.ManyPages.Routes);
        using var site = await app.ServeAsync(("ASPNETCORE_ENVIRONMENT", "Development"));
        await site.ExpectAsync("/", 200);
        site.Server.Process.Refresh();
        var memory = site.Server.Process.WorkingSet64;

        var wrong = 0;
        foreach (var route in SampleRoute.First(routes).Where(route => route.Number % 11 == 0 || route.Number == routes - 1))
        {
            wrong += await site.GetAsync(route.Url) is { Status: 200 } reply && reply.Text.Contains(route.Heading) ? 0 : 1;
        }

        yield return new Figure($"{routes:N0} routes compile, start and answer", $"{wrong} wrong", "", wrong, "wrong", Goal.AtMost(0));
        yield return new Figure(
            "Memory of that app after its first response",
            Figure.Size(memory),
            "",
            Figure.Megabytes(memory),
            "MB",
            Goal.AtMost(300)
        );

        var last = new SampleRoute(routes - 1);
        var explorer = await Sampler.MillisecondsAsync(() => site.ExpectAsync($"/_routes?url={last.Url}", 200, last.Folder));
        yield return new Figure("`/_routes` of that app explains a URL, the first time", Figure.Time(explorer), "", explorer, "ms", null);
    }
}
