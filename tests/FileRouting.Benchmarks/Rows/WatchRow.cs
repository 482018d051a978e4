using FileRouting.Benchmarks.Measuring;
using FileRouting.Benchmarks.Subjects;

namespace FileRouting.Benchmarks.Rows;

/// <summary>From saving a change to its first response: a new file against <c>next dev</c>, and other changes against that new file.</summary>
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

        var pages = new Queue<SampleRoute>(SampleRoute.First(NextApp.Routes).Where(route => !route.IsDynamic));
        (string Work, Func<TestApp, SampleRoute, Change> Make)[] changes =
        [
            ("A changed URL", ChangeUrl),
            ("A rename", Rename),
            ("A delete", Delete),
        ];
        foreach (var (work, make) in changes)
        {
            var time = await Sampler.MediansAsync(fixtures.Scale.Rounds, () => TimeAsync(ours, make(app, pages.Dequeue())));
            yield return Figure.TimeAgainst(
                $"{work} of a Razor page",
                time[0],
                "a new file",
                times[0],
                must: 3,
                aim: Math.Round(times[1] / times[0], 2)
            );
        }
    }

    private static Change ChangeUrl(TestApp app, SampleRoute route) =>
        new(route.Url + "-moved", 200, () => app.Replace(FileOf(route), "title:", $"path: {route.Url}-moved\ntitle:"));

    private static Change Rename(TestApp app, SampleRoute route) =>
        new(route.Url + "-renamed", 200, () => File.Move(app.PathOf(FileOf(route)), app.PathOf($"Pages/{route.Folder}Renamed.razor")));

    private static Change Delete(TestApp app, SampleRoute route) => new(route.Url, 404, () => app.Delete(FileOf(route)));

    private static string FileOf(SampleRoute route) => $"Pages/{route.Folder}.razor";

    private static Task<double> AddAsync(Site site, SampleRoute route, Action<SampleRoute> write) =>
        TimeAsync(site, new Change(route.Url, 200, () => write(route), route.Heading));

    private static async Task<double> TimeAsync(Site site, Change change)
    {
        // Both watchers go on working after they have answered, for longest after a restart.
        await site.WaitAsync(change.Url, reply => reply.Status != change.Status);
        await Task.Delay(3000);
        return await Sampler.MillisecondsAsync(() =>
        {
            change.Save();
            return site.WaitAsync(change.Url, reply => reply.Status == change.Status && reply.Text.Contains(change.Text));
        });
    }

    /// <summary>A change to the files, and the answer that shows it to be live.</summary>
    private sealed record Change(string Url, int Status, Action Save, string Text = "");
}
