using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Access;

/// <summary>Asks the server from WebAssembly, which knows neither its guards nor its conventions. The links of one render share a data request.</summary>
internal sealed class RemoteAccessCheck(IServiceProvider services, NavigationManager manager) : IAccessCheck
{
    /// <summary>The links, with spaces between them.</summary>
    public const string Header = "FileRouting-Access";

    /// <summary>A proxy may refuse a header of 8 KB, so a render with more links than fit sends another request.</summary>
    private const int MaxHeaderLength = 7000;
    private const int MaxLinks = 200;

    private readonly Dictionary<string, Task<bool>> answers = [];
    private Request? next;

    public Uri BaseUri { get; } = new(manager.BaseUri);

    /// <summary>Empty for a header that is past the limit.</summary>
    public static string[] LinksIn(string header) =>
        header.Split(' ', MaxLinks + 1, StringSplitOptions.RemoveEmptyEntries) is { Length: <= MaxLinks } links ? links : [];

    public Task<bool> AllowsAsync(string path, string query)
    {
        var link = AppAddress.Link(path, query);
        return answers.TryGetValue(link, out var answer) ? answer : answers[link] = AskAsync(link);
    }

    public ValueTask DisposeAsync() => default;

    private async Task<bool> AskAsync(string link)
    {
        if (next is null || next.Links.Count == MaxLinks || next.Links.Sum(other => other.Length + 1) + link.Length > MaxHeaderLength)
        {
            next = new Request();
            next.Answer = SendAsync(next);
        }

        var (request, index) = (next, next.Links.Count);
        request.Links.Add(link);
        return (await request.Answer).ElementAtOrDefault(index);
    }

    private async Task<bool[]> SendAsync(Request request)
    {
        // The rest of the render adds its links first.
        await Task.Yield();
        next = next == request ? null : next;
        try
        {
            var (path, query) = AppAddress.Current(manager);
            var (answer, _) = await services
                .GetRequiredService<IServerData>()
                .RequestAsync(AppAddress.Link(path, query), [ServerAnswer.NoFile], default, (Header, string.Join(' ', request.Links)));
            return answer?.Allowed ?? [];
        }
        catch (IOException)
        {
            // Nobody can say that the user may, so the links stay hidden until the next navigation.
            return [];
        }
    }

    private sealed class Request
    {
        public List<string> Links { get; } = [];

        public Task<bool[]> Answer { get; set; } = null!;
    }
}
