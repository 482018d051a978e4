using System.Text.Json.Nodes;

namespace FileRouting.Pipeline;

/// <summary>Asks the server for the data of the loaders that stay there. Only WebAssembly can.</summary>
internal interface IServerData
{
    /// <summary>With no answer, the document must load again, and the cause says why.</summary>
    /// <exception cref="IOException">The server could not be reached.</exception>
    Task<(ServerAnswer? Answer, ReloadCause Cause)> RequestAsync(
        string url,
        IEnumerable<string> files,
        CancellationToken cancel,
        (string Name, string Value)? header = null
    );
}

/// <summary>
/// The server's answer to a data request, as JSON: what the page's guards have said, and for each file its data or why it has none.
/// The request is a GET of the page's own URL, so that all that protects the page protects it too.
/// </summary>
internal sealed class ServerAnswer(JsonObject json)
{
    /// <summary>In the query, with the release that the client is of. It keeps the answer apart from the page in any cache.</summary>
    public const string QueryName = "_data";

    /// <summary>The ids of the files whose data is wanted, percent-encoded and joined by commas.</summary>
    public const string Header = "FileRouting-Data";
    public const string ContentType = "application/vnd.filerouting+json";

    /// <summary>A header cannot be empty, so this stands in it when no data is wanted.</summary>
    public const string NoFile = "-";

    private const string RefusalKey = "refusal";

    public string Release => (string)json["release"]!;

    /// <summary>The stamp of the user that it was made for.</summary>
    public string User => (string?)json["user"] ?? "";

    /// <summary>The result of the action that the request has run, if it was for one.</summary>
    public JsonNode? Action
    {
        get => json["action"];
        set => json["action"] = value;
    }

    /// <summary>For each link that the request has asked about, whether the user may open it.</summary>
    public bool[] Allowed
    {
        get => [.. ((string?)json["allowed"] ?? "").Select(mark => mark == '1')];
        set => json["allowed"] = string.Concat(value.Select(allows => allows ? '1' : '0'));
    }

    /// <summary>Only the browser script writes this, in the place of an answer that has not come from FileRouting.</summary>
    public int Status => (int?)json["status"] ?? 0;

    public static ServerAnswer Create(string release, string user) => new(new JsonObject { ["release"] = release, ["user"] = user });

    public static ServerAnswer Parse(string text) => new(DataPacker.Parse(text));

    public override string ToString() => DataPacker.ToText(json);

    public void SetRefusal(RouteResult result, AppHost host) => json[RefusalKey] = Write(result, host);

    public void SetFailure(RouteFile file, RouteResult result, AppHost host) => json[file.Id] = Write(result, host);

    public void SetData(RouteFile file, JsonObject packed) => json[file.Id] = packed;

    public bool Mentions(RouteFile file) => json.ContainsKey(file.Id);

    /// <summary>Null when the guards have passed.</summary>
    public RouteResult? RefusalOf(RouteFile? page)
    {
        if (json[RefusalKey] is not { } refusal)
        {
            return null;
        }

        var allowed = page?.Folder;
        while (allowed?.Depth > (int)refusal["depth"]!)
        {
            allowed = allowed.Parent;
        }

        return RouteResult.From(ErrorOf(refusal), allowed);
    }

    /// <summary>Gives what the loader has returned, or throws what stands for its exception.</summary>
    public LoadedData? DataOf(ComponentFile file, DataPacker packer) =>
        json[file.Id] is not JsonObject result ? null
        : result.ContainsKey("status") ? throw ErrorOf(result)
        : packer.Unpack(result, file.Loader!.DataType, file.Path);

    private static JsonObject Write(RouteResult result, AppHost host) =>
        new()
        {
            ["status"] = result.Status,
            ["url"] = (result as RouteResult.Redirect)?.Url,
            ["message"] = (result as RouteResult.Denied)?.ErrorForUser(host)?.Message,
            ["depth"] = (result as RouteResult.Denied)?.AllowedFolder?.Depth ?? -1,
        };

    private static Exception ErrorOf(JsonNode denial) =>
        (string?)denial["url"] is { } url
            ? new RedirectException(url, permanent: (int)denial["status"]! == 308)
            : new RouteStatusException((int)denial["status"]!, (string?)denial["message"]);
}
