using System.Text;

namespace FileRouting.IntegrationTests.Server;

/// <summary>A response that is read as it arrives. Disposing it hangs up.</summary>
public sealed class Streamed(HttpClient client, StreamReader reader) : IDisposable
{
    private readonly StringBuilder text = new();

    public static async Task<Streamed> OpenAsync(Site site, string target)
    {
        var client = new HttpClient(new SocketsHttpHandler { UseProxy = false, MaxResponseDrainSize = 0 });
        return new Streamed(client, new StreamReader(await client.GetStreamAsync(site.Origin + target)));
    }

    /// <summary>Returns all that has arrived.</summary>
    public async Task<string> ReadUntilAsync(string wanted)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(90));
        var buffer = new char[1];
        while (!text.ToString().Contains(wanted, StringComparison.Ordinal))
        {
            Assert.True(await reader.ReadAsync(buffer, patience.Token) > 0, $"The response ended without '{wanted}':\n{text}");
            text.Append(buffer);
        }

        return text.ToString();
    }

    public void Dispose()
    {
        reader.Dispose();
        client.Dispose();
    }
}
