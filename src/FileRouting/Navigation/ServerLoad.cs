using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Table;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Navigation;

/// <summary>The one request in which the browser gets the data of all the server's loaders for a view.</summary>
internal sealed class ServerLoad(RouteNavigation navigation, IServiceProvider services)
{
    /// <summary>Stands for a load of the address as a new document.</summary>
    public static readonly Denial FullPageLoad = new(302, null, Url: "") { ForcesLoad = true };

    private readonly List<RouteFile> files = [];
    private readonly TaskCompletionSource<ServerAnswer?> answer = new();

    /// <summary>Why the server will not show the page. Null until it has answered, and when its guards have passed.</summary>
    public Denial? Refusal { get; private set; }

    /// <summary>Adds a file to the request. The task ends some time after <see cref="SendAsync"/>.</summary>
    public async Task<object?> AddAsync(RouteFile file)
    {
        files.Add(file);
        return (await answer.Task)?.DataOf(file);
    }

    /// <summary>It never fails: each file's own task does.</summary>
    public async Task SendAsync()
    {
        // A modal has no URL of its own, so it is asked for at that of the page behind it.
        var match = navigation.Match;
        var (path, query) = match.Target?.Kind == FileKind.Modal ? navigation.Address : (match.Path, match.QueryString);
        try
        {
            var received = await services
                .GetRequiredService<IServerData>()
                .RequestAsync(AppAddress.Link(path, query), files.Select(file => file.Id), navigation.Token);
            Refusal = received is null ? FullPageLoad : received.RefusalOf(match.Target);
            answer.SetResult(received);
        }
        catch (Exception error)
        {
            answer.SetException(error);
        }
    }
}
