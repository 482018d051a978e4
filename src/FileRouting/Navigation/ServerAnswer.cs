using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;
using FileRouting.Table;

namespace FileRouting.Navigation;

/// <summary>Asks the server for the data of the loaders that stay there. Only WebAssembly can.</summary>
internal interface IServerData
{
    /// <summary>Null when something else has answered: a challenge, a rate limit, a proxy or another release.</summary>
    /// <exception cref="IOException">The server could not be reached.</exception>
    Task<ServerAnswer?> RequestAsync(string url, IEnumerable<string> files, CancellationToken cancel);
}

/// <summary>
/// The server's answer to a data request, as JSON: what the page's guards have said, and for each file its data or why it has none.
/// The request is a GET of the page's own URL, so that all that protects the page protects it too.
/// </summary>
[UnconditionalSuppressMessage(
    "Trimming",
    "IL2026",
    Justification = "The data types belong to assemblies with pages, which are kept whole."
)]
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Pages do not run under Native AOT.")]
internal sealed class ServerAnswer(JsonObject json)
{
    /// <summary>In the query, with the release that the client is of. It keeps the answer apart from the page in any cache.</summary>
    public const string QueryName = "_data";

    /// <summary>The ids of the files whose data is wanted, percent-encoded and joined by commas.</summary>
    public const string Header = "FileRouting-Data";
    public const string ContentType = "application/vnd.filerouting+json";

    /// <summary>How data goes to the browser, here and in a prerendered page.</summary>
    public static readonly JsonSerializerOptions DataOptions = new() { IncludeFields = true };

    private const string RefusalKey = "refusal";

    public string Release => (string)json["release"]!;

    public static ServerAnswer Create(string release) => new(new JsonObject { ["release"] = release });

    public static ServerAnswer Parse(string text) => new(JsonNode.Parse(text)!.AsObject());

    public override string ToString() => json.ToJsonString();

    public void SetRefusal(Denial denial, AppHost host) => json[RefusalKey] = Write(denial, host);

    public void SetFailure(RouteFile file, Denial denial, AppHost host) => json[file.Id] = Write(denial, host);

    public void SetData(RouteFile file, object data) =>
        json[file.Id] = new JsonObject { ["data"] = JsonSerializer.SerializeToNode(data, file.Loader!.DataType, DataOptions) };

    /// <summary>Null when the guards have passed.</summary>
    public Denial? RefusalOf(RouteFile? page)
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

        return Denial.From(ErrorOf(refusal), allowed);
    }

    /// <summary>Gives what the loader has returned, or throws what stands for its exception.</summary>
    public object? DataOf(RouteFile file) =>
        json[file.Id] is not { } result ? null
        : result["data"] is { } data ? data.Deserialize(file.Loader!.DataType, DataOptions)
        : throw ErrorOf(result);

    private static JsonObject Write(Denial denial, AppHost host) =>
        new()
        {
            ["status"] = denial.IsUnauthorized ? 403 : denial.Status,
            ["url"] = denial.Url,
            ["message"] = denial.MessageForUser(host),
            ["depth"] = denial.AllowedFolder?.Depth ?? -1,
        };

    private static Exception ErrorOf(JsonNode denial) =>
        (string?)denial["url"] is { } url
            ? new RedirectException(url, permanent: (int)denial["status"]! == 308)
            : new RouteStatusException((int)denial["status"]!, (string?)denial["message"]);
}
