using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace FileRouting.Pipeline;

/// <summary>The data of a loader would not be the same on the other side. The message names the file, the type and the member.</summary>
internal sealed class DataTransferException(string message, Exception? inner = null) : InvalidOperationException(message, inner);

/// <summary>
/// Takes the data of a loader to WebAssembly as JSON. System.Text.Json drops what it cannot set without a word, so both sides check:
/// the server that the JSON gives an equal object, and the browser, whose types may be trimmed, that its object gives the same JSON.
/// </summary>
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "What trimming has changed is found by the check in Unpack.")]
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Pages do not run under Native AOT.")]
internal sealed class DataPacker(JsonSerializerOptions ofApp)
{
    private const string DataKey = "data";
    private const string ReferencesKey = "references";
    private const string OneRouteKey = "oneRoute";

    /// <summary>The depth of data is limited where it is serialized. What holds it must not fail at a lesser one.</summary>
    private const int MaxEnvelopeDepth = 1000;

    private static readonly JsonSerializerOptions EnvelopeOptions = new() { MaxDepth = MaxEnvelopeDepth };

    private JsonSerializerOptions AsTree => field ??= DataContracts.Complete(ofApp, avoidsConstructors: false);

    /// <summary>For data with a cycle, as EF Core's entities have. A reference cannot be the argument of a constructor.</summary>
    private JsonSerializerOptions AsGraph =>
        field ??= DataContracts.Complete(new(ofApp) { ReferenceHandler = ReferenceHandler.Preserve }, avoidsConstructors: true);

    public static JsonObject Parse(string envelope) =>
        JsonNode.Parse(envelope, documentOptions: new() { MaxDepth = MaxEnvelopeDepth })!.AsObject();

    public static string ToText(JsonObject envelope) => envelope.ToJsonString(EnvelopeOptions);

    /// <exception cref="DataTransferException">The browser would not get equal data.</exception>
    public JsonObject Pack(LoadedData data, Type type, string path)
    {
        var (json, fault, error) = TryPack(data.Value, type, AsTree);
        var hasReferences = fault is not null;
        if (hasReferences)
        {
            (json, fault, error) = TryPack(data.Value, type, AsGraph);
        }

        if (fault is not null)
        {
            throw new DataTransferException(
                $"{path}: its data cannot travel to WebAssembly, because {fault}. Return a record with only what the page shows, "
                    + "mark that member [JsonIgnore], or add a converter to FileRoutingOptions.Json.",
                error
            );
        }

        var packed = new JsonObject { [DataKey] = NodeOf(json) };
        if (hasReferences)
        {
            packed[ReferencesKey] = true;
        }

        if (data.IsForOneRoute)
        {
            packed[OneRouteKey] = true;
        }

        return packed;
    }

    /// <exception cref="DataTransferException">This side cannot rebuild what the server has sent.</exception>
    public LoadedData Unpack(JsonObject packed, Type type, string path)
    {
        var options = packed.ContainsKey(ReferencesKey) ? AsGraph : AsTree;
        string? fault;
        Exception? inner = null;
        try
        {
            var sent = JsonSerializer.SerializeToElement(packed[DataKey], EnvelopeOptions);
            var data = sent.Deserialize(type, options)!;
            if (JsonDifference.Find(JsonSerializer.SerializeToElement(data, type, options), sent) is not { } member)
            {
                return new LoadedData(data, packed.ContainsKey(OneRouteKey));
            }

            fault = $"{type.Name}{member} is not what the server has sent";
        }
        catch (Exception error)
        {
            (fault, inner) = (Describe(error, type), error);
        }

        throw new DataTransferException(
            $"{path}: its data cannot be rebuilt on WebAssembly, because {fault}. Configure FileRoutingOptions.Json in the same way "
                + "on both sides, and keep the type from being trimmed.",
            inner
        );
    }

    private static (JsonElement Json, string? Fault, Exception? Error) TryPack(object data, Type type, JsonSerializerOptions options)
    {
        try
        {
            var json = JsonSerializer.SerializeToElement(data, type, options);
            return (json, new DataComparer(options).FindDifference(data, json.Deserialize(type, options), type.Name), null);
        }
        catch (Exception error)
        {
            // The app's own constructors, properties and converters have run, and may throw anything.
            return (default, Describe(error, type), error);
        }
    }

    private static JsonNode? NodeOf(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.Object => JsonObject.Create(json),
            JsonValueKind.Array => JsonArray.Create(json),
            _ => JsonValue.Create(json),
        };

    /// <summary>The serializer's own message has the path of the member.</summary>
    private static string Describe(Exception error, Type type) => $"{type.Name} fails in JSON: {error.Message.TrimEnd('.')}";
}
