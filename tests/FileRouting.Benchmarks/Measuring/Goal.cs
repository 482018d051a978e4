namespace FileRouting.Benchmarks.Measuring;

/// <summary>A bound on a result.</summary>
internal sealed record Goal(double Bound, bool IsFloor)
{
    public static Goal AtLeast(double bound) => new(bound, true);

    public static Goal AtMost(double bound) => new(bound, false);

    /// <summary>Noise can make a small difference negative or zero, and a ratio of that shows nothing.</summary>
    public bool IsMetBy(double result) => double.IsFinite(result) && result >= 0 && (IsFloor ? result >= Bound : result <= Bound);

    public string Judge(double result, string unit) => $"{(IsFloor ? "≥" : "≤")} {Bound}{unit}: {(IsMetBy(result) ? "met" : "**missed**")}";
}
