using System.Globalization;

namespace FileRouting.Benchmarks.Subjects;

/// <summary>A Next.js app with the sample routes.</summary>
internal static class NextApp
{
    /// <summary><c>next build</c> would take longer over a thousand pages than the whole benchmark has.</summary>
    public const int Routes = 50;

    public static async Task<Site> StartAsync(TestApp node)
    {
        var app = new TestApp(node.PathOf("next-start"));
        await NodePeers.OnceAsync(app, node.Read("package.json") + AppFiles.Contents("Next"), async () =>
        {
            using var build = Next(node, Create(node, app.Name), "build");
            await build.FinishAsync();
        });
        return await ServeAsync(node, app, "start");
    }

    public static TestApp Create(TestApp node, string name)
    {
        var app = NodePeers.Fresh(node, name).CopyIn(AppFiles.PathOf("Next"));
        foreach (var route in SampleRoute.First(Routes))
        {
            SamplePages.WriteNext(app, route);
        }

        return app;
    }

    public static async Task<Site> ServeAsync(TestApp node, TestApp app, string verb)
    {
        var port = Site.FreePort().ToString(CultureInfo.InvariantCulture);
        var site = new Site(Next(node, app, verb, "--hostname", "127.0.0.1", "--port", port), "http://127.0.0.1:" + port);
        try
        {
            await site.WaitAsync(new SampleRoute(0).Url, reply => reply.Status == 200, seconds: 240);
            return site;
        }
        catch
        {
            site.Dispose();
            throw;
        }
    }

    private static Command Next(TestApp node, TestApp app, params string[] arguments) =>
        new(
            "node",
            [node.PathOf("node_modules/next/dist/bin/next"), .. arguments],
            app.Folder,
            [("NEXT_TELEMETRY_DISABLED", "1"), ("NODE_OPTIONS", $"--require \"{node.PathOf("offline.cjs").Replace('\\', '/')}\"")]
        );
}
