using System.ComponentModel;
using System.Globalization;
using System.Text.RegularExpressions;

namespace FileRouting.Benchmarks.Measuring;

/// <summary>The load generator. It takes a <see cref="Site"/>, so it can reach only a server that this run started.</summary>
internal static partial class Wrk
{
    /// <summary>Installs it from Debian when it is missing.</summary>
    public static async Task RequireAsync()
    {
        if (Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, "wrk"))))
        {
            return;
        }

        try
        {
            await AptAsync("update");
            await AptAsync("install", "--yes", "wrk");
        }
        catch (Exception error) when (error is Win32Exception or Xunit.Sdk.XunitException)
        {
            throw new InvalidOperationException(
                "wrk is not on the PATH, and apt-get could not install it. Install it, as with 'sudo apt-get install wrk'.",
                error
            );
        }
    }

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

    private static async Task AptAsync(params string[] arguments)
    {
        using var apt = new Command("apt-get", arguments, Workshop.Repository);
        await apt.FinishAsync();
    }

    [GeneratedRegex(@"Requests/sec:\s+([\d.]+)")]
    private static partial Regex Rate();
}
