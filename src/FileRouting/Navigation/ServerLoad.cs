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

    /// <summary>The same, because the server has answered with a challenge or has forbidden the request.</summary>
    public static readonly Denial Challenged = FullPageLoad with { Status = 401 };

    /// <summary>The same, because the server has answered for another user than the document's.</summary>
    public static readonly Denial UserChanged = FullPageLoad with { Status = 409 };

    /// <summary>A header cannot be empty, so this stands in it when only the guards are asked.</summary>
    private const string NoFile = "-";

    private readonly List<RouteFile> files = [];
    private readonly TaskCompletionSource<ServerAnswer?> answer = new();

    /// <summary>Why the server will not show the page. Null until it has answered, and when its guards have passed.</summary>
    public Denial? Refusal { get; private set; }

    /// <summary>Whether the guards of a route pass on the server.</summary>
    public static async Task<bool> AllowsAsync(RouteNavigation navigation, RouteMatch match, IServiceProvider services)
    {
        var file = match.Target!.Kind == FileKind.Modal ? match.Target.In(match.MatchedLocale).Id : NoFile;
        var (answer, _) = await services.GetRequiredService<IServerData>().RequestAsync(UrlOf(navigation, match), [file], navigation.Token);
        return answer is not null && answer.RefusalOf(match.Target) is null;
    }

    /// <summary>Adds a file to the request. The task ends some time after <see cref="SendAsync"/>.</summary>
    public async Task<LoadedData?> AddAsync(RouteFile file)
    {
        files.Add(file);
        return (await answer.Task)?.DataOf(file, services.GetRequiredService<DataPacker>());
    }

    /// <summary>It never fails: each file's own task does.</summary>
    public async Task SendAsync()
    {
        try
        {
            var (received, denial) = await services
                .GetRequiredService<IServerData>()
                .RequestAsync(UrlOf(navigation, navigation.Match), files.Select(file => file.Id), navigation.Token);
            Refusal = denial ?? received!.RefusalOf(navigation.Match.Target);
            answer.SetResult(received);
        }
        catch (Exception error)
        {
            answer.SetException(error);
        }
    }

    /// <summary>A modal has no URL of its own, so it is asked for at that of the page behind it.</summary>
    private static string UrlOf(RouteNavigation navigation, RouteMatch match) =>
        match.Target?.Kind == FileKind.Modal
            ? AppAddress.Link(navigation.Address.Path, navigation.Address.Query)
            : AppAddress.Link(match.Path, match.QueryString);
}
