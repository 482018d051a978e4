namespace FileRouting.Benchmarks.Measuring;

/// <summary>One line of the table. A goal is null where none is set.</summary>
internal sealed record Figure(string Work, string Ours, string Peer, double Result, string Unit, Goal Must, Goal Aim = null)
{
    public const string Header = "| Work | FileRouting | Compared with | Result | Must reach | Aim |\n|---|---|---|---|---|---|";

    /// <summary>Whether the rounds of the two sides overlap, so that the ratio shows no difference.</summary>
    public bool IsWithinNoise { get; init; }

    public bool Passes => Must?.IsMetBy(Result) != false;

    public static string Time(double milliseconds) => milliseconds < 1000 ? $"{milliseconds:F0} ms" : $"{milliseconds / 1000:F2} s";

    public static string Size(double bytes) => $"{Megabytes(bytes):F0} MB";

    public static double Megabytes(double bytes) => bytes / 1_000_000;

    /// <summary>Our time as a multiple of the peer's.</summary>
    public static Figure TimeAgainst(string work, Sample ours, string peer, Sample theirs, double? must, double? aim = null) =>
        new(
            work,
            Time(ours),
            $"{peer}: {Time(theirs)}",
            ours / theirs,
            "× the time",
            must is null ? null : Goal.AtMost(must.Value),
            aim is null ? null : Goal.AtMost(aim.Value)
        )
        {
            IsWithinNoise = ours.Overlaps(theirs),
        };

    /// <summary>Our memory as a multiple of the peer's.</summary>
    public static Figure MemoryAgainst(string work, double ours, string peer, double theirs, double must, double? aim = null) =>
        new(
            work,
            Size(ours),
            $"{peer}: {Size(theirs)}",
            ours / theirs,
            "× the memory",
            Goal.AtMost(must),
            aim is null ? null : Goal.AtMost(aim.Value)
        );

    public override string ToString()
    {
        // A result that is no ratio is our own figure, which the line has already.
        var (ratio, unit) = Unit.StartsWith('×') ? (Result.ToString(Result < 10 ? "0.##" : "0.#", null) + Unit, "") : ("", " " + Unit);
        return $"| {Work} | {Ours} | {Peer} | {(IsWithinNoise ? "no clear difference" : ratio)} | {Must?.Judge(Result, unit)} | {Aim?.Judge(Result, unit)} |";
    }
}
