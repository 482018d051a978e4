using FileRouting.Benchmarks.Measuring;
using FileRouting.Benchmarks.Subjects;
using FileRouting.UnitTests.Support;

namespace FileRouting.Benchmarks.Rows;

/// <summary>That each limit of the build refuses quickly in a small heap, and that a tree just under it generates.</summary>
internal static class LimitsRow
{
    private static readonly (string, string) OneGibibyte = ("DOTNET_GCHeapHardLimit", "0x40000000");

    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        var app = await BlazorApps.OursAsync(0);
        foreach (var limit in fixtures.Scale == Scale.Quick ? LimitCase.Light[5..7] : [.. LimitCase.Light, .. LimitCase.Heavy])
        {
            var under = limit.Under is { } size ? $"just under it: {Figure.Time(await GenerateAsync(Fill(app, limit, size), null))}" : "";
            var refusal = await GenerateAsync(Fill(app, limit, limit.Past), limit.What, OneGibibyte);
            yield return new Figure($"Refusing past {limit.What}", Figure.Time(refusal), under, refusal / 1000, "s", Goal.AtMost(10));
        }
    }

    private static TestApp Fill(TestApp app, LimitCase limit, int size)
    {
        Generation.Clean(app).Delete("Pages").Delete("Layouts");
        app.Write(
            "Directory.Build.targets",
            $"<Project><PropertyGroup><FileRoutingStyle>{limit.Style}</FileRoutingStyle></PropertyGroup></Project>"
        );
        foreach (var (path, text) in limit.Files(size))
        {
            app.Write(path[0] == '/' ? path[1..] : "Pages/" + path, text);
        }

        return app;
    }

    /// <summary>The whole MSBuild process, which must give this refusal, or none.</summary>
    private static Task<double> GenerateAsync(TestApp app, string refusal, params (string, string)[] variables) =>
        Sampler.MillisecondsAsync(async () =>
        {
            using var command = app.Start([.. Generation.MSBuild, "-t:GenerateRouteTree", "-v:q"], variables);
            Assert.Contains(
                refusal is null ? "" : "FR1008: This is past the limit of " + refusal,
                await command.FinishAsync(fails: refusal is not null)
            );
        });
}
