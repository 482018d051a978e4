using System.Net;
using System.Net.Sockets;

namespace FileRouting.IntegrationTests.Harness;

/// <summary>A running app on a loopback port. Disposing it stops the app.</summary>
public sealed class Site(Command server, string origin)
    : SiteClient(
        origin,
        new HttpClient(
            new SocketsHttpHandler
            {
                AllowAutoRedirect = false,
                UseCookies = false,
                UseProxy = false,
            }
        )
    ),
        IDisposable
{
    public Command Server => server;

    public override string Log => server.Output;

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <summary>Starts a server that honours <c>ASPNETCORE_URLS</c>, and waits until it answers.</summary>
    public static async Task<Site> StartAsync(
        string program,
        string[] arguments,
        string folder,
        params (string Name, string Value)[] variables
    )
    {
        var origin = Array.Find(variables, variable => variable.Name == "ASPNETCORE_URLS").Value ?? $"http://127.0.0.1:{FreePort()}";
        var site = new Site(
            new Command(program, arguments, folder, [.. Workshop.Variables, ("ASPNETCORE_URLS", origin), .. variables]),
            origin
        );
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
        Client.Dispose();
        server.Dispose();
    }

    /// <summary>The target is sent exactly as written.</summary>
    protected override Uri UrlOf(string target) =>
        new(Origin + target, new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true });
}
