using System.Net;
using System.Net.WebSockets;
using System.Text;

namespace FileRouting.IntegrationTests.Server;

/// <summary>Every way in over HTTP, crossed with every kind of denial. All that is behind the guard has [AllowAnonymous].</summary>
[Collection(nameof(Backend))]
public sealed class GuardTableTests(Backend backend)
{
    /// <summary>What the guard does for each visitor. The last is not signed in.</summary>
    private static readonly (string User, int Status)[] Denials = [("forbid", 403), ("hide", 404), ("redirect", 302), ("throw", 500), ("null", 500), (null, 401)];

    [Theory]
    [InlineData("GET", "/vault", "page")]
    [InlineData("GET", "/VAULT/", "page")]
    [InlineData("GET", "/open/../%76ault", "page")]
    [InlineData("HEAD", "/vault", "page")]
    [InlineData("form", "/vault", "form")]
    [InlineData("enhanced", "/vault", "page")]
    [InlineData("prefetch", "/vault", "page")]
    [InlineData("GET", "/side-door", "page")]
    [InlineData("form", "/side-door", "form")]
    [InlineData("GET", "/back-door", "declared")]
    [InlineData("GET", "/vault/relaid", "relaid")]
    [InlineData("modal", "/open?modal=vault/peek", "modal")]
    [InlineData("modal", "/legacy/1?modal=vault/peek", "modal")]
    [InlineData("GET", "/vault/nothing/here", "not-found")]
    [InlineData("GET", "/vault?_not-found", "not-found")]
    [InlineData("GET", "/vault/data", "endpoint")]
    [InlineData("HEAD", "/vault/data", "endpoint")]
    [InlineData("POST", "/vault/data", "endpoint")]
    [InlineData("socket", "/vault/socket", "socket")]
    [InlineData("socket over HTTP/2", "/vault/socket", "socket")]
    [InlineData("GET", "/vault/plan", "layout")]
    [InlineData("GET", "/vault/map.svg", "")]
    public async Task Nothing_behind_a_guard_runs_unless_it_allows(string way, string target, string step)
    {
        // First, so that the row is known to reach its target, and so that a cache would have something to leak.
        var (allowed, ran) = await EnterAsync(way, target, "friend");
        Assert.Contains(step, ran.Split(' '));
        Assert.True(way == "HEAD" || allowed.Text.Contains("SECRET"), allowed.Text);
        Assert.Equal(step == "not-found" ? 404 : way == "socket" ? 101 : 200, allowed.Status);

        foreach (var (user, status) in Denials)
        {
            (var reply, ran) = await EnterAsync(way, target, user);

            // A modal that is denied is not there, and the page under it still is.
            Assert.Equal((user, way == "modal" && status != 302 ? 200 : status, ""), (user, reply.Status, ran));
            Assert.DoesNotContain("SECRET", reply.Text);
            Assert.DoesNotContain("private detail", reply.Text);
        }
    }

    private async Task<(Reply Reply, string Ran)> EnterAsync(string way, string target, string user)
    {
        var (site, id) = (backend.Production, Backend.NewId());
        (string, string)[] headers = user is null ? [("X-Trace", id)] : [("X-Trace", id), ("X-User", user)];
        var reply = await (way switch
        {
            "form" => Backend.PostFormAsync(site, target, "save", "", headers),
            "enhanced" => site.GetAsync(target, [("Accept", "text/html; blazor-enhanced-nav=on"), .. headers]),
            "prefetch" => site.GetAsync(target, [("FileRouting-Prefetch", "1"), .. headers]),
            "modal" => site.GetAsync(target, headers),
            "socket" => EchoAsync(site.Origin.Replace("http", "ws") + target, HttpVersion.Version11, headers),
            "socket over HTTP/2" => EchoAsync($"ws://127.0.0.1:{backend.Http2Port}{target}", HttpVersion.Version20, headers),
            _ => site.SendAsync(way, target, null, headers),
        });
        return (reply, await backend.TraceAsync(id));
    }

    private static async Task<Reply> EchoAsync(string url, Version version, (string Name, string Value)[] headers)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(90));
        using var invoker = new HttpMessageInvoker(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false });
        using var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true, HttpVersion = version, HttpVersionPolicy = HttpVersionPolicy.RequestVersionExact } };
        Array.ForEach(headers, header => socket.Options.SetRequestHeader(header.Name, header.Value));
        try
        {
            await socket.ConnectAsync(new Uri(url), invoker, patience.Token);
        }
        catch (WebSocketException)
        {
            return new Reply((int)socket.HttpStatusCode, "", null);
        }

        var buffer = new byte[64];
        await socket.SendAsync("SECRET"u8.ToArray(), WebSocketMessageType.Text, true, patience.Token);
        var echo = await socket.ReceiveAsync(buffer, patience.Token);
        await socket.CloseOutputAsync(WebSocketCloseStatus.NormalClosure, null, patience.Token);
        return new Reply((int)socket.HttpStatusCode, Encoding.UTF8.GetString(buffer, 0, echo.Count), null);
    }
}
