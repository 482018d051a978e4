using System.Text;

namespace FileRouting.ServerTests.Harness;

/// <summary>A response that is read as it arrives. Disposing it hangs up.</summary>
public sealed class Streamed(Stream body) : IDisposable
{
    private readonly StreamReader reader = new(body);
    private readonly StringBuilder text = new();

    /// <summary>Returns all that has arrived.</summary>
    public async Task<string> ReadUntilAsync(string wanted)
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromSeconds(90));
        var buffer = new char[1];
        while (!text.ToString().Contains(wanted, StringComparison.Ordinal))
        {
            Assert.True(await reader.ReadAsync(buffer, timeout.Token) > 0, $"The response ended without '{wanted}':\n{text}");
            text.Append(buffer);
        }

        return text.ToString();
    }

    public void Dispose() => reader.Dispose();
}
