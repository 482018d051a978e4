using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using FileRouting.Benchmarks.Measuring;
using FileRouting.Benchmarks.Subjects;

namespace FileRouting.Benchmarks.Rows;

/// <summary>From starting a published app to its first page, and its memory then.</summary>
internal static class StartRow
{
    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        var scale = fixtures.Scale;

        // This warms our own HTTP client, which would otherwise count against whichever app came first.
        await StartAsync((await fixtures.Pages.Published).Stock, new SampleRoute(0), []);
        (Twins Apps, int Rounds)[] comparisons =
        [
            (fixtures.Pages, scale.CloseRounds),
            (fixtures.ManyPages, scale.CloseRounds),
            (Twins.OfHandlers(scale.Routes), scale.SlowRounds),
            (Twins.OfHandlers(scale.Routes * 10), 1),
        ];
        foreach (var (apps, rounds) in comparisons)
        {
            var (ours, stock) = await apps.Published;
            var route = new SampleRoute(apps.Routes - 1);
            var (ourMemory, stockMemory) = (new List<double>(), new List<double>());
            var times = await Sampler.MediansAsync(
                rounds,
                () => StartAsync(ours, route, ourMemory),
                () => StartAsync(stock, route, stockMemory)
            );
            yield return Figure.TimeAgainst(
                $"Start to first response, {apps.Name}",
                times[0],
                apps.Peer,
                times[1],
                must: apps.Routes > scale.Routes ? 1.15 : 1.10,
                aim: 0.8
            );
            yield return Figure.MemoryAgainst(
                "Memory after that response",
                Sampler.Median(ourMemory),
                apps.Peer,
                Sampler.Median(stockMemory),
                must: 1.15,
                aim: 1.0
            );
        }
    }

    public static async Task<double> StartAsync(TestApp app, SampleRoute route, List<double> memory, string prefix = "")
    {
        var port = Site.FreePort();
        var origin = $"http://127.0.0.1:{port}";
        var clock = Stopwatch.StartNew();
        using var site = new Site(
            new Command(
                "dotnet",
                [app.Name + ".dll"],
                app.Published,
                [("ASPNETCORE_URLS", origin), ("ASPNETCORE_ENVIRONMENT", "Production")]
            ),
            origin
        );
        while (!IsListening(port))
        {
            Assert.False(site.Server.Process.HasExited || clock.Elapsed.TotalMinutes > 5, site.Server.Output);
            await Task.Delay(5);
        }

        await site.ExpectAsync(prefix + route.Url, 200, route.Heading);
        var time = clock.Elapsed.TotalMilliseconds;
        site.Server.Process.Refresh();
        memory.Add(site.Server.Process.WorkingSet64);
        return time;
    }

    private static bool IsListening(int port)
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            socket.Connect(IPAddress.Loopback, port);
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
