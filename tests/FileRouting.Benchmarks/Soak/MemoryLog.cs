using System.Text.Json;
using FileRouting.Benchmarks.Measuring;

namespace FileRouting.Benchmarks.Soak;

/// <summary>The server's memory over a run. The first third is warm-up, while caches fill, and the last must be no higher than the second.</summary>
internal sealed class MemoryLog
{
    public const int Samples = 15;

    private readonly List<long[]> samples = [];

    /// <summary>The slack allows for requests in flight, and for what the collector keeps in hand.</summary>
    public bool IsFlat => Late(0) <= (Middle(0) * 1.05) + 1_000_000 && Late(1) <= Middle(1) * 1.15;

    public async Task<string> SampleAsync(Site site)
    {
        samples.Add(JsonSerializer.Deserialize<long[]>((await site.ExpectAsync("/soak/memory", 200)).Text));
        return $"live heap {Size(samples[^1][0])}, working set {Size(samples[^1][1])}";
    }

    public override string ToString() =>
        $"Memory is {(IsFlat ? "flat" : "NOT FLAT")}. From the middle third to the last, the live heap went from {Size(Middle(0))} to {Size(Late(0))}, "
        + $"and the working set from {Size(Middle(1))} to {Size(Late(1))}.";

    private static string Size(double bytes) => $"{Figure.Megabytes(bytes):F1} MB";

    private double Middle(int measure) => Third(1, measure);

    private double Late(int measure) => Third(2, measure);

    private double Third(int third, int measure) =>
        Sampler.Median(samples.Skip(third * Samples / 3).Take(Samples / 3).Select(sample => (double)sample[measure]));
}
