using FileRouting.Benchmarks.Measuring;
using FileRouting.Benchmarks.Subjects;

namespace FileRouting.Benchmarks.Rows;

/// <summary>From saving a new file to its first response: <c>dotnet watch</c> against <c>next dev</c>.</summary>
internal static class WatchRow
{
    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        var (node, app) = (await fixtures.Node, await BlazorApps.OursAsync(NextApp.Routes));
        var peer = NextApp.Create(node, "next-dev");
        using var ours = await Site.StartAsync(
            "dotnet",
            ["watch", "--non-interactive", "--no-launch-profile"],
            app.Folder,
            ("ASPNETCORE_ENVIRONMENT", "Development")
        );
        using var next = await NextApp.ServeAsync(node, peer, "dev");

        // Static routes of one folder, which the untimed first round makes.
        var routes = SampleRoute.First(NextApp.Routes + 10).Skip(NextApp.Routes).Where(route => !route.IsDynamic).ToList();
        var (ourRoutes, theirRoutes) = (new Queue<SampleRoute>(routes), new Queue<SampleRoute>(routes));
        Func<Task<double>>[] additions =
        [
            () => AddAsync(ours, ourRoutes.Dequeue(), route => SamplePages.WriteOurs(app, route)),
            () => AddAsync(next, theirRoutes.Dequeue(), route => SamplePages.WriteNext(peer, route)),
        ];
        await Sampler.MediansAsync(1, additions);
        var times = await Sampler.MediansAsync(fixtures.Scale.Rounds, additions);
        yield return Figure.TimeAgainst(
            $"A new file to its first response, among {NextApp.Routes} pages",
            times[0],
            "`next dev`",
            times[1],
            must: 1.5,
            aim: 0.8
        );
    }

    private static async Task<double> AddAsync(Site site, SampleRoute route, Action<SampleRoute> write)
    {
        // Both watchers go on working for a moment after they have answered.
        await site.WaitAsync(route.Url, reply => reply.Status == 404);
        await Task.Delay(1000);
        return await Sampler.MillisecondsAsync(() =>
        {
            write(route);
            return site.WaitAsync(route.Url, reply => reply.Status == 200 && reply.Text.Contains(route.Heading));
        });
    }
}
