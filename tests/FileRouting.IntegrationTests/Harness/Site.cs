using System.Net;
using System.Net.Sockets;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace FileRouting.IntegrationTests.Harness;

public sealed record Reply(int Status, string Text, ILookup<string, string> Headers)
{
    public IHtmlDocument Html => new HtmlParser().ParseDocument(Text);

    public string Header(string name) => Headers[name].Any() ? string.Join(", ", Headers[name]) : null;
}

/// <summary>A running app on a loopback port. Disposing it stops the app.</summary>
public sealed class Site(Command server, string origin) : IDisposable
{
    private readonly HttpClient client = new(new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false, UseProxy = false });

    public string Origin => origin;

    public Command Server => server;

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <summary>Starts a server that honours <c>ASPNETCORE_URLS</c>, and waits until it answers.</summary>
    public static async Task<Site> StartAsync(string program, string[] arguments, string folder, params (string Name, string Value)[] variables)
    {
        var origin = $"http://127.0.0.1:{FreePort()}";
        var site = new Site(new Command(program, arguments, folder, [.. Workshop.Variables, ("ASPNETCORE_URLS", origin), .. variables]), origin);
        try
        {
            await site.WaitAsync("/_framework/ready", _ => true, seconds: 240);
            return site;
        }
        catch
        {
            site.Dispose();
            throw;
        }
    }

    /// <summary>Sends the target exactly as written, and follows no redirect.</summary>
    public async Task<Reply> SendAsync(string method, string target, HttpContent content = null, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), new Uri(origin + target, new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true })) { Content = content };
        foreach (var (name, value) in headers.Any(header => header.Name == "Accept") ? headers : [("Accept", "text/html"), .. headers])
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        using var reply = await client.SendAsync(request);
        var all = reply.Headers.NonValidated.Concat(reply.Content.Headers.NonValidated).SelectMany(header => header.Value.Select(value => (header.Key, value)));
        return new Reply((int)reply.StatusCode, await reply.Content.ReadAsStringAsync(), all.ToLookup(header => header.Key, header => header.value, StringComparer.OrdinalIgnoreCase));
    }

    public Task<Reply> GetAsync(string target, params (string Name, string Value)[] headers) => SendAsync("GET", target, null, headers);

    /// <summary>A GET that must have this status and these texts.</summary>
    public async Task<Reply> ExpectAsync(string target, int status, params string[] texts)
    {
        var reply = await GetAsync(target);
        Assert.True(reply.Status == status && texts.All(reply.Text.Contains), $"GET {target}: wanted {status} with [{string.Join(", ", texts)}], got {reply.Status}:\n{reply.Text}\n{server.Output}");
        return reply;
    }

    /// <summary>Asks again and again until the answer is right. The limit only ends a test that has failed.</summary>
    public async Task WaitAsync(string target, Func<Reply, bool> isRight, int seconds = 90)
    {
        for (var end = DateTime.UtcNow.AddSeconds(seconds); DateTime.UtcNow < end && !server.Process.HasExited; await Task.Delay(50))
        {
            try
            {
                if (isRight(await GetAsync(target)))
                {
                    return;
                }
            }
            catch (Exception error) when (error is HttpRequestException or IOException)
            {
                // It is starting, or restarting.
            }
        }

        if (server.Process.HasExited)
        {
            await server.Process.WaitForExitAsync();
        }

        Assert.Fail($"{target} never gave the right answer:\n{string.Join('\n', server.Output.Split('\n').Distinct())}");
    }

    public void Dispose()
    {
        client.Dispose();
        server.Dispose();
    }
}
