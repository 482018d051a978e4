using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace FileRouting.Benchmarks.Measuring;

/// <summary>Measures our share of a build, always in a new MSBuild process.</summary>
internal static partial class Generation
{
    public static readonly string[] MSBuild = ["msbuild", "-nologo", "-nodeReuse:false", "-tl:off"];

    private static readonly HashSet<string> OurTargets =
    [
        .. Directory
            .EnumerateFiles(Path.Combine(Workshop.Repository, "build"), "*.targets")
            .SelectMany(file => XDocument.Load(file).Descendants("Target"))
            .Select(target => (string)target.Attribute("Name")),
    ];

    public static TestApp Clean(TestApp app) => Directory.Exists(app.PathOf("obj/Debug")) ? app.Delete("obj/Debug") : app;

    /// <summary>Milliseconds in all of our targets, in a build that goes as far as the compiler.</summary>
    public static async Task<double> TimeAsync(TestApp app)
    {
        var output = await app.DotnetAsync([.. MSBuild, "-t:Compile", "-p:SkipCompilerExecution=true", "-v:q", "-clp:PerformanceSummary"]);
        var targets = output.Split("Target Performance Summary")[1].Split("Task Performance Summary")[0];
        var ours = SummaryLine().Matches(targets).Where(line => OurTargets.Contains(line.Groups[2].Value)).ToList();
        Assert.Contains(ours, line => line.Groups[2].Value == "GenerateRouteTree");
        return ours.Sum(line => double.Parse(line.Groups[1].Value, CultureInfo.InvariantCulture));
    }

    /// <summary>The peak bytes of an MSBuild process that generates from nothing, and how many of them it would not need to load the project alone.</summary>
    public static async Task<(double Whole, double Added)> MemoryAsync(TestApp app, int rounds)
    {
        var peaks = await Sampler.MediansAsync(
            rounds,
            () => PeakAsync(Clean(app), "GenerateRouteTree"),
            () => PeakAsync(Clean(app), "AddImplicitDefineConstants")
        );
        return (peaks[0], peaks[0] - peaks[1]);
    }

    /// <summary>How many Markdown pages the task says that it converted.</summary>
    public static async Task<int> ConversionsAsync(TestApp app) =>
        int.Parse(
            Assert.Single(Converted().Matches(await app.DotnetAsync([.. MSBuild, "-t:GenerateRouteTree", "-v:d"]))).Groups[1].Value,
            CultureInfo.InvariantCulture
        );

    private static async Task<double> PeakAsync(TestApp app, string target)
    {
        using var command = app.Start([.. MSBuild, "-t:" + target, "-v:q"]);
        var peak = 0L;
        try
        {
            for (; !command.Process.HasExited; await Task.Delay(5))
            {
                command.Process.Refresh();
                peak = Math.Max(peak, Math.Max(command.Process.PeakWorkingSet64, command.Process.WorkingSet64));
            }
        }
        catch (InvalidOperationException)
        {
            // It ended between the two questions.
        }

        await command.FinishAsync();
        return peak;
    }

    [GeneratedRegex(@"(\d+) ms\s+(\S+)\s+\d+ calls")]
    private static partial Regex SummaryLine();

    [GeneratedRegex(@"Converted (\d+) Markdown")]
    private static partial Regex Converted();
}
