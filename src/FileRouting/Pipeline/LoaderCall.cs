using System.Text.Json.Nodes;

namespace FileRouting.Pipeline;

/// <summary>What a loader has returned.</summary>
/// <param name="Value">The data.</param>
/// <param name="IsForOneRoute">Whether it may depend on guards that the browser cannot see, so that the next route must ask again.</param>
internal sealed record LoadedData(object Value, bool IsForOneRoute = false);

/// <summary>One call of a loader. Its task never fails: the outcome is in <see cref="Data"/> or <see cref="Error"/>.</summary>
internal sealed class LoaderCall
{
    public LoaderCall(string key, Func<Task<LoadedData?>> load)
    {
        Key = key;
        Done = RunAsync(load);
    }

    /// <summary>Equal for calls of one loader with the same values.</summary>
    public string Key { get; }

    public Task Done { get; }

    /// <summary>The request that brings its data, for a loader that stays on the server.</summary>
    public ServerLoad? Request { get; init; }

    /// <summary>What the server has said about the page itself, in the same answer.</summary>
    public RouteResult? Refusal => Request?.Refusal;

    public LoadedData? Result { get; private set; }

    public object? Data => Result?.Value;

    /// <summary>Its data as it goes to WebAssembly. Null until it has been packed, and when it cannot travel.</summary>
    public JsonObject? Packed { get; set; }

    public Exception? Error { get; private set; }

    /// <summary>It goes by the text of the URL, since the app's own types need not tell their values apart as text.</summary>
    /// <param name="frame">A frame with a loader.</param>
    /// <param name="route">The route that it is loaded for.</param>
    /// <param name="layouts">The calls whose data it takes.</param>
    public static string KeyOf(Frame frame, ResolvedRoute route, IEnumerable<LoaderCall> layouts)
    {
        // A layout's data outlives a navigation below it. A page's outlives only the opening of a modal.
        string[] location = frame.File is LayoutFile ? [frame.Key] : [route.Path, ModalLinks.Without(route.QueryString)];
        if (frame.File.Loader is not { IsOnServer: false, Method: { } method })
        {
            // The browser cannot tell which values such a loader takes, and must come to the same key as the server.
            return string.Join('\n', [frame.File.Id, ModalLinks.Without(route.QueryString), .. location]);
        }

        var ofPath = method.Parameters.Select(parameter => Escape(route.Values.Find(parameter.UrlName)?.Text));
        var ofQuery = route
            .Query.Pairs.Where(pair => DeclaredQuery.Takes(method, route.File, pair.Name))
            .Select(pair => Escape(pair.Name) + "=" + Escape(pair.Text));
        return string.Join('\n', [frame.File.Id, .. ofPath, .. ofQuery, .. location, .. layouts.Select(layout => layout.Key)]);
    }

    private static string Escape(string? text) => Uri.EscapeDataString(text ?? "");

    private async Task RunAsync(Func<Task<LoadedData?>> load)
    {
        try
        {
            Result = await load();
        }
        catch (Exception error)
        {
            Error = error;
        }
    }
}
