using System.Net;
using System.Net.Http.Json;
using System.Net.WebSockets;
using System.Text;

namespace FileRouting.IntegrationTests.Server;

/// <summary>What TestServer cannot show: a target as it was sent, WebSockets, published assets, and the exit of a process.</summary>
[Collection(nameof(Backend))]
public sealed class KestrelTests(Backend backend)
{
    private Site Site => backend.Production;

    [Theory]
    [InlineData("red", "red")]
    [InlineData("a%2Fb", "a/b")]
    [InlineData("a%252Fb", "a%2Fb")]
    [InlineData("%256Fther", "%6Fther")]
    [InlineData("a+%C3%A9", "a+é")]
    public async Task A_guard_a_loader_and_a_handler_see_one_value(string sent, string value)
    {
        var trace = ("X-Trace", Value: Traces.NewId());
        await Site.GetAsync($"/teams/{sent}?team=other", trace);
        await Site.GetAsync($"/teams/{sent}/echo?team=other", trace);
        await Site.SendAsync("POST", $"/teams/{sent}/echo?Team=other", JsonContent.Create(new { team = "other" }), trace);
        await Site.SendAsync("POST", $"/teams/{sent}/echo", new FormUrlEncodedContent([new("team", "other")]), trace);
        Assert.Equal(
            "guard=* loader=* page=* guard=* handler=* guard=* handler=* guard=* handler=*".Replace("*", value),
            await Site.TraceAsync(trace.Value)
        );
    }

    [Fact]
    public Task A_catch_all_value_is_decoded_once() => Site.ExpectAsync("/api/files/a/b%2520c", 200, "[a/b%20c]");

    [Fact]
    public Task A_guard_covers_a_target_with_dots_and_escapes() =>
        Vault.ExpectGuardedAsync(Site, "GET", "page", headers => Site.GetAsync("/open/../%76ault", headers));

    [Fact]
    public Task A_guard_covers_a_WebSocket() =>
        Vault.ExpectGuardedAsync(Site, "socket", "socket", headers =>
            EchoAsync(Site.Origin.Replace("http", "ws") + "/vault/socket", HttpVersion.Version11, headers)
        );

    [Fact]
    public Task A_guard_covers_a_WebSocket_over_HTTP_2() =>
        Vault.ExpectGuardedAsync(Site, "socket over HTTP/2", "socket", headers =>
            EchoAsync($"ws://127.0.0.1:{backend.Http2Port}/vault/socket", HttpVersion.Version20, headers)
        );

    [Fact]
    public async Task The_rest_of_a_published_app_keeps_working()
    {
        await HandWritten.ExpectWorkingAsync(Site);
        var wrong = await Site.GetAsync("/hand/items");
        Assert.Equal((405, "POST", ""), (wrong.Status, wrong.Header("Allow"), wrong.Text));
        await Site.ExpectAsync("/nothing/v1.2", 404, "root not found");
    }

    [Fact]
    public async Task A_failed_start_up_ends_the_process_and_prints_why()
    {
        using var app = new Command(
            backend.App.Host,
            ["Demo.dll", "--urls", "http://127.0.0.1:0"],
            backend.App.Published,
            [Backend.NewDatabase(), ("Omit", "AddFileRouting")]
        );
        Assert.Contains("builder.Services.AddFileRouting();", await app.FinishAsync(fails: true));
    }

    private static async Task<Reply> EchoAsync(string url, Version version, (string Name, string Value)[] headers)
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromSeconds(90));
        using var invoker = new HttpMessageInvoker(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false });
        using var socket = new ClientWebSocket
        {
            Options =
            {
                CollectHttpResponseDetails = true,
                HttpVersion = version,
                HttpVersionPolicy = HttpVersionPolicy.RequestVersionExact,
            },
        };
        Array.ForEach(headers, header => socket.Options.SetRequestHeader(header.Name, header.Value));
        try
        {
            await socket.ConnectAsync(new Uri(url), invoker, timeout.Token);
        }
        catch (WebSocketException)
        {
            return new Reply((int)socket.HttpStatusCode, "", null);
        }

        var buffer = new byte[64];
        await socket.SendAsync("SECRET"u8.ToArray(), WebSocketMessageType.Text, true, timeout.Token);
        var echo = await socket.ReceiveAsync(buffer, timeout.Token);
        await socket.CloseOutputAsync(WebSocketCloseStatus.NormalClosure, null, timeout.Token);
        return new Reply((int)socket.HttpStatusCode, Encoding.UTF8.GetString(buffer, 0, echo.Count), null);
    }
}
