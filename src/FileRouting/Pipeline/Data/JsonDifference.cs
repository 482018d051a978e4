using System.Text.Json;

namespace FileRouting.Pipeline;

/// <summary>Compares the JSON of what the browser has rebuilt with the JSON that the server has sent.</summary>
internal static class JsonDifference
{
    /// <summary>The path of the first value that differs, or null. A member that trimming has removed has no reader, so it may be missing.</summary>
    public static string? Find(JsonElement rebuilt, JsonElement sent)
    {
        if (rebuilt.ValueKind != sent.ValueKind)
        {
            return "";
        }

        if (rebuilt.GetRawText() == sent.GetRawText())
        {
            return null;
        }

        return rebuilt.ValueKind switch
        {
            JsonValueKind.Object => FindInMembers(rebuilt, sent),
            JsonValueKind.Array => FindInItems([.. rebuilt.EnumerateArray()], [.. sent.EnumerateArray()]),
            _ => JsonElement.DeepEquals(rebuilt, sent) ? null : "",
        };
    }

    private static string? FindInMembers(JsonElement rebuilt, JsonElement sent)
    {
        var sentByName = sent.EnumerateObject()
            .DistinctBy(member => member.Name)
            .ToDictionary(member => member.Name, member => member.Value);
        return rebuilt
            .EnumerateObject()
            .Select(member =>
                (sentByName.TryGetValue(member.Name, out var value) ? Find(member.Value, value) : "")?.Insert(0, "." + member.Name)
            )
            .FirstOrDefault(path => path is not null);
    }

    private static string? FindInItems(JsonElement[] rebuilt, JsonElement[] sent)
    {
        if (rebuilt.Length != sent.Length)
        {
            return "";
        }

        // The server has checked the order of each list. That of a set may depend on hashes, which differ in each process.
        var path = rebuilt.Select((item, i) => Find(item, sent[i])?.Insert(0, $"[{i}]")).FirstOrDefault(found => found is not null);
        return path is null || Sorted(rebuilt).SequenceEqual(Sorted(sent)) ? null : path;

        static IEnumerable<string> Sorted(JsonElement[] items) => items.Select(item => item.GetRawText()).Order(StringComparer.Ordinal);
    }
}
