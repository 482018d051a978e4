using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Pipeline;

/// <summary>The one request in which the browser gets the data of all the server's loaders for a view.</summary>
internal sealed class ServerLoad(RouteRun run)
{
    private readonly List<ComponentFile> files = [];
    private readonly TaskCompletionSource<ServerAnswer?> answer = new();

    /// <summary>Why the server will not show the page. Null until it has answered, and when its guards have passed.</summary>
    public RouteResult? Refusal { get; private set; }

    /// <summary>Whether the guards of a route pass on the server.</summary>
    public static async Task<bool> AllowsAsync(RouteRun run, ResolvedRoute route)
    {
        var (answer, _) = await RequestAsync(run, route, [route.File is ModalFile ? route.Page!.Id : ServerAnswer.NoFile]);
        return answer is not null && answer.RefusalOf(route.File) is null;
    }

    /// <summary>Adds a file to the request. The task ends some time after <see cref="SendAsync"/>.</summary>
    public async Task<LoadedData?> AddAsync(ComponentFile file)
    {
        files.Add(file);
        return (await answer.Task)?.DataOf(file, run.Services.GetRequiredService<DataPacker>());
    }

    /// <summary>It never fails: each file's own task does.</summary>
    public async Task SendAsync()
    {
        try
        {
            var (received, cause) = await RequestAsync(run, run.Route, files.Select(file => file.Id));
            Refusal = received is null ? new RouteResult.Reload(cause) : received.RefusalOf(run.Route.File);
            answer.SetResult(received);
        }
        catch (Exception error)
        {
            answer.SetException(error);
        }
    }

    /// <summary>A modal has no URL of its own, so it is asked for at that of the page behind it.</summary>
    private static Task<(ServerAnswer? Answer, ReloadCause Cause)> RequestAsync(
        RouteRun run,
        ResolvedRoute route,
        IEnumerable<string> files
    )
    {
        var (path, query) = route.File is ModalFile ? run.Address : (route.Path, route.QueryString);
        return run.Services.GetRequiredService<IServerData>().RequestAsync(AppAddress.Link(path, query), files, run.Token);
    }
}
