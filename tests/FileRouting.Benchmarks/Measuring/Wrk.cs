using System.Globalization;
using System.Text.RegularExpressions;

namespace FileRouting.Benchmarks.Measuring;

/// <summary>The load generator. It takes a <see cref="Site"/>, so it can reach only a server that this run started.</summary>
internal static partial class Wrk
{
    public static Task RequireAsync() => Programs.RequireAsync("wrk");

    /// <summary>Requests a second. An error status spoils the measurement, so it throws.</summary>
    public static async Task<double> RateAsync(Site site, string path, int seconds, string host = null)
    {
        using var wrk = new Command(
            "wrk",
            [
                "-t1",
                "-c16",
                $"-d{seconds}s",
                "--timeout",
                "30s",
                .. host is null ? [] : new[] { "-H", "Host: " + host },
                site.Origin + path,
            ],
            Workshop.Repository
        );
        var output = await wrk.FinishAsync();
        Assert.False(output.Contains("Non-2xx") || output.Contains("Socket errors"), output);
        return double.Parse(Rate().Match(output).Groups[1].Value, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"Requests/sec:\s+([\d.]+)")]
    private static partial Regex Rate();
}
