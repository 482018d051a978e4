using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace FileRouting.IntegrationTests.Harness;

/// <summary>One tab of the system's Firefox, driven by WebDriver BiDi. Playwright drives only a build of its own.</summary>
public sealed partial class Firefox(Command process, ClientWebSocket socket) : IAsyncDisposable
{
    private int lastId;
    private string context;

    public static async Task<Firefox> StartAsync()
    {
        var profile = new TestApp(Workshop.NewFolder()).Write("user.js", """user_pref("network.dns.disabled", true);""");
        var process = new Command(
            Tools.Firefox,
            ["--headless", "--no-remote", "--profile", profile.Folder, "--remote-debugging-port", "0"],
            profile.Folder
        );
        var socket = new ClientWebSocket();
        var firefox = new Firefox(process, socket);
        try
        {
            await UntilAsync(() => Task.FromResult(Address().IsMatch(process.Output)), () => process.Output);
            await socket.ConnectAsync(new Uri(Address().Match(process.Output).Value + "/session"), default);
            await firefox.SendAsync("session.new", new { capabilities = new { } });
            firefox.context = (string)(await firefox.SendAsync("browsingContext.getTree", new { }))["contexts"][0]["context"];
            return firefox;
        }
        catch
        {
            await firefox.DisposeAsync();
            throw;
        }
    }

    public Task LoadAsync(string url) =>
        SendAsync(
            "browsingContext.navigate",
            new
            {
                context,
                url,
                wait = "complete",
            }
        );

    /// <summary>Null when the script has thrown, or its document has gone.</summary>
    public async Task<JsonNode> RunAsync(string expression) => (
            await SendAsync(
                "script.evaluate",
                new
                {
                    expression,
                    target = new { context },
                    awaitPromise = false,
                }
            )
        )?["result"]?["value"];

    public async Task UntilAsync(string script)
    {
        string answer = null;
        await UntilAsync(
            async () => (answer = (string)await RunAsync($"({script}) ? 'yes' : location.href + ' at ' + scrollY")) == "yes",
            () => $"{script}: {answer}"
        );
    }

    public ValueTask DisposeAsync()
    {
        socket.Dispose();
        process.Dispose();
        return ValueTask.CompletedTask;
    }

    [GeneratedRegex(@"ws://127\.0\.0\.1:\d+")]
    private static partial Regex Address();

    private static async Task UntilAsync(Func<Task<bool>> isTrue, Func<string> describe)
    {
        for (var end = DateTime.UtcNow + Tools.Patience; !await isTrue(); await Task.Delay(100))
        {
            Assert.True(DateTime.UtcNow < end, "Never true: " + describe());
        }
    }

    private async Task<JsonNode> SendAsync(string method, object values)
    {
        using var patience = new CancellationTokenSource(Tools.Patience);
        var command = JsonSerializer.SerializeToUtf8Bytes(
            new
            {
                id = ++lastId,
                method,
                @params = values,
            }
        );
        await socket.SendAsync(command, WebSocketMessageType.Text, endOfMessage: true, patience.Token);
        await using var message = WebSocketStream.CreateReadableMessageStream(socket);
        return (await JsonNode.ParseAsync(message, cancellationToken: patience.Token))["result"];
    }
}
