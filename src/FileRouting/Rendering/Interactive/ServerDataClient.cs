using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;

namespace FileRouting.Rendering;

/// <summary>Sends data requests with the browser's own <c>fetch</c>, so that an app downloads no <c>HttpClient</c> for them.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Only strings, dictionaries and object references cross.")]
internal sealed class ServerDataClient(IServiceProvider services) : IServerData
{
    private string? release;

    /// <summary>The first release that this client hears of is its own. False for any other.</summary>
    public bool IsOwnRelease(string ofServer) => (release ??= ofServer) == ofServer;

    public async Task<(ServerAnswer? Answer, ReloadCause Cause)> RequestAsync(
        string url,
        IEnumerable<string> files,
        CancellationToken cancel,
        (string Name, string Value)? header = null
    )
    {
        var script = (IJSRuntime)services.GetService(typeof(IJSRuntime))!;
        try
        {
            await using var controller = await script.InvokeConstructorAsync("AbortController", CancellationToken.None, []);
            await using var signal = await controller.GetValueAsync<IJSObjectReference>("signal", CancellationToken.None);
            await using var registration = cancel.Register(() => _ = controller.InvokeVoidAsync("abort", CancellationToken.None).AsTask());
            var headers = new Dictionary<string, string> { [ServerAnswer.Header] = string.Join(',', files.Select(Uri.EscapeDataString)) };
            if (header is var (name, value))
            {
                headers[name] = value;
            }

            var options = new Dictionary<string, object>
            {
                ["headers"] = headers,
                ["signal"] = signal,

                // A challenge may lead to another origin, which would look like a dropped connection.
                ["redirect"] = "manual",
            };
            var address = $"{url}{(url.Contains('?') ? '&' : '?')}{ServerAnswer.QueryName}={release}";
            await using var response = await script.InvokeAsync<IJSObjectReference>("fetch", CancellationToken.None, [address, options]);
            if (await response.InvokeAsync<string?>("headers.get", CancellationToken.None, ["content-type"]) != ServerAnswer.ContentType)
            {
                // The status of a redirect that was not followed is hidden, and reads as 0.
                var isChallenge = await response.GetValueAsync<int>("status", CancellationToken.None) is 0 or 401 or 403;
                return (null, isChallenge ? ReloadCause.Challenged : ReloadCause.NoAnswer);
            }

            var answer = ServerAnswer.Parse(await response.InvokeAsync<string>("text", CancellationToken.None, []));
            return !IsOwnRelease(answer.Release) ? (null, ReloadCause.NoAnswer)
                : !services.GetRequiredService<RouteScope>().DocumentUser.Owns(answer.User) ? (null, ReloadCause.UserChanged)
                : (answer, default);
        }
        catch (JSException error)
        {
            cancel.ThrowIfCancellationRequested();
            throw new IOException("The server could not be reached.", error);
        }
    }
}
