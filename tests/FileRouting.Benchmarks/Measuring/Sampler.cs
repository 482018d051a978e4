using System.Diagnostics;

namespace FileRouting.Benchmarks.Measuring;

/// <summary>Takes measurements so that a machine whose speed drifts treats every subject alike.</summary>
internal static class Sampler
{
    /// <summary>The median of each measurement. They take turns, in the opposite order every other round.</summary>
    public static async Task<Sample[]> MediansAsync(int rounds, params Func<Task<double>>[] measurements)
    {
        var samples = Array.ConvertAll(measurements, _ => new List<double>());
        for (var round = 0; round < rounds; round++)
        {
            var order = Enumerable.Range(0, measurements.Length);
            foreach (var i in round % 2 == 0 ? order : order.Reverse())
            {
                samples[i].Add(await measurements[i]());
            }
        }

        return Array.ConvertAll(samples, Sample.Of);
    }

    public static double Median(IEnumerable<double> rounds) => Sample.Of(rounds);

    public static async Task<double> MillisecondsAsync(Func<Task> work)
    {
        var clock = Stopwatch.StartNew();
        await work();
        return clock.Elapsed.TotalMilliseconds;
    }
}
