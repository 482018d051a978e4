using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using FileRouting.Benchmarks.Measuring;
using Perfolizer.Horology;

namespace FileRouting.Benchmarks.Rows;

/// <summary>One match among 10,000 routes, against one among 10.</summary>
internal static class MatchRow
{
    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        var job = Job
            .Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(100))
            .WithWarmupCount(2 * fixtures.Scale.Rounds)
            .WithIterationCount(2 * fixtures.Scale.Rounds);
        var config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance).WithArtifactsPath(Workshop.NewFolder());
        var summary = await Task.Run(() => BenchmarkRunner.Run<MatchBenchmarks>(config));
        foreach (var kind in (string[])[nameof(MatchBenchmarks.Static), nameof(MatchBenchmarks.Dynamic)])
        {
            var (few, many) = (Find(summary, kind, 10).ResultStatistics.Median, Find(summary, kind, 10_000).ResultStatistics.Median);
            var work = $"One match of a {kind.ToLowerInvariant()} URL among 10,000 routes";
            yield return new Figure(work, $"{many:F0} ns", $"among 10: {few:F0} ns", many / few, "× the time", Goal.AtMost(2));
            yield return new Figure("The same, in time alone", $"{many:F0} ns", "", many, "ns", null, Goal.AtMost(100));
        }

        var report = Find(summary, nameof(MatchBenchmarks.Static), 10_000);
        var bytes = report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase).Value;
        yield return new Figure("Allocation in a match of a static URL", $"{bytes} bytes", "", bytes, "bytes", Goal.AtMost(0));
    }

    private static BenchmarkReport Find(Summary summary, string method, int routes) =>
        summary.Reports.Single(report =>
            report.Success
            && report.BenchmarkCase.Descriptor.WorkloadMethod.Name == method
            && (int)report.BenchmarkCase.Parameters[nameof(MatchBenchmarks.Routes)] == routes
        );
}
