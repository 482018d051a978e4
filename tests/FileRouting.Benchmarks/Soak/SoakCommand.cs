using System.Globalization;
using FileRouting.Benchmarks.Subjects;

namespace FileRouting.Benchmarks.Soak;

/// <summary>Loads the published app template on loopback, and fails on a wrong answer or on memory that grows.</summary>
internal static class SoakCommand
{
    /// <summary>Each visitor sends about this many requests a second.</summary>
    private const int Pace = 10;

    public static async Task<int> RunAsync(string[] arguments)
    {
        var (minutes, rate) = arguments switch
        {
            [] => (5, 400),
            [var time] => (Number(time), 400),
            ["--rate", var most] => (5, Number(most)),
            [var time, "--rate", var most] => (Number(time), Number(most)),
            _ => (0.0, 0.0),
        };
        if (minutes is not (>= 0.1 and <= 1440) || rate is not (>= 4 * Pace and <= 10_000))
        {
            Console.Error.WriteLine("Usage: dotnet build/soak.cs [minutes, from 0.1 to 1440] [--rate requests a second, from 40 to 10000]");
            return 2;
        }

        var app = (await Workshop.NewAsync("filerouted-app"))
            .CopyIn(AppFiles.PathOf("Soak"))
            .AddToProject("<PropertyGroup><FileRoutingSubdomain>org</FileRoutingSubdomain></PropertyGroup>");
        await app.PublishAsync();

        // Every loader that throws is logged, and the log would fill this process's memory.
        using var site = await app.ServeAsync(
            ("Logging__Console__LogLevel__Default", "Critical"),
            ("FileRouting__SiteUrl", "http://" + Errand.Domain)
        );
        var (tally, memory) = (new Tally(), new MemoryLog());
        using var end = new CancellationTokenSource();
        var visits = Task.WhenAll(
            Enumerable
                .Range(0, (int)rate / Pace)
                .Select(number =>
                    new Visitor(site, number % 2 == 0 ? null : $"visitor{number}", seed: number).BrowseAsync(
                        TimeSpan.FromSeconds(1.0 / Pace),
                        tally,
                        end.Token
                    )
                )
        );
        using var timer = new PeriodicTimer(TimeSpan.FromMinutes(minutes / MemoryLog.Samples));
        for (var sample = 1; sample <= MemoryLog.Samples && await timer.WaitForNextTickAsync(); sample++)
        {
            Console.Error.WriteLine(
                $"{sample * minutes * 60 / MemoryLog.Samples, 5:F0} s: {tally.Sent:N0} requests, {tally.Wrong:N0} wrong, {await memory.SampleAsync(site)}"
            );
        }

        await end.CancelAsync();
        await visits;
        Console.WriteLine(tally);
        Console.WriteLine(memory);
        return tally is { Sent: > 0, Wrong: 0 } && memory.IsFlat ? 0 : 1;
    }

    private static double Number(string text) => double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : 0;
}
