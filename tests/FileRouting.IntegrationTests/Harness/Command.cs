using System.Diagnostics;
using System.Text;

namespace FileRouting.IntegrationTests.Harness;

/// <summary>A process that a test started. Disposing it ends it and its children.</summary>
public sealed class Command : IDisposable
{
    private readonly StringBuilder output = new();

    public Command(string program, IEnumerable<string> arguments, string folder, IEnumerable<(string Name, string Value)> variables = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The test host is itself a child of MSBuild, and an app under test must not inherit that, or the developer's own ports.
        foreach (
            var name in start
                .Environment.Keys.Where(name =>
                    name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)
                    || name.StartsWith("ASPNETCORE_", StringComparison.Ordinal)
                )
                .ToList()
        )
        {
            start.Environment.Remove(name);
        }

        // A node that is reused would keep the task of an earlier pack.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";

        // The client of SDK 10's MSBuild server can lose a build's result, and then exits with 1 and no error (dotnet/msbuild#14172).
        start.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";

        foreach (var (name, value) in variables ?? [])
        {
            start.Environment[name] = value;
        }

        Process = Process.Start(start);
        Process.OutputDataReceived += Record;
        Process.ErrorDataReceived += Record;
        Process.BeginOutputReadLine();
        Process.BeginErrorReadLine();
        Process.StandardInput.Close();
    }

    public Process Process { get; }

    /// <summary>All that it has printed so far.</summary>
    public string Output
    {
        get
        {
            lock (output)
            {
                return output.ToString();
            }
        }
    }

    /// <summary>Waits for the end, checks the exit code, and returns the output.</summary>
    public async Task<string> FinishAsync(bool fails = false)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(10));
        await Process.WaitForExitAsync(patience.Token);
        Assert.True(
            (Process.ExitCode != 0) == fails,
            $"{Process.StartInfo.FileName} {string.Join(' ', Process.StartInfo.ArgumentList)} exited with {Process.ExitCode}:\n{Output}"
        );
        return Output;
    }

    public void Dispose()
    {
        if (!Process.HasExited)
        {
            Process.Kill(entireProcessTree: true);
            Process.WaitForExit(10_000);
        }

        Process.Dispose();
    }

    private void Record(object sender, DataReceivedEventArgs line)
    {
        lock (output)
        {
            output.AppendLine(line.Data);
        }
    }
}
