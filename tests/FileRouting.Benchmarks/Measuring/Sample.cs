namespace FileRouting.Benchmarks.Measuring;

/// <summary>The median of some rounds, and the bounds of their middle half.</summary>
internal readonly record struct Sample(double Median, double Low, double High)
{
    public static implicit operator double(Sample sample) => sample.Median;

    public static implicit operator Sample(double once) => new(once, once, once);

    public static Sample Of(IEnumerable<double> rounds)
    {
        var sorted = rounds.Order().ToArray();
        var quarter = sorted.Length / 4;
        return new((sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2, sorted[quarter], sorted[^(quarter + 1)]);
    }

    /// <summary>Whether the difference from another sample may be only noise.</summary>
    public bool Overlaps(Sample other) => Low <= other.High && other.Low <= High;
}
