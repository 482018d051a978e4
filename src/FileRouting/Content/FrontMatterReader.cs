using System.Text.Json;

namespace FileRouting.Content;

/// <summary>Reads the JSON that the build made of front matter, where a date is <c>{"$date": "..."}</c>.</summary>
internal static class FrontMatterReader
{
    // A library that was built with the first release keeps the headings of an .mdx page in its front matter.
    private const string HeadingsKey = "$headings";

    public static FrontMatter Read(byte[] json, string file)
    {
        using var document = JsonDocument.Parse(json);
        return ReadMap(document.RootElement, file);
    }

    public static Heading[] Headings(byte[] frontMatter)
    {
        using var document = JsonDocument.Parse(frontMatter);
        return document.RootElement.TryGetProperty(HeadingsKey, out var headings) ? Headings(headings) : [];
    }

    /// <summary>Reads an array of <c>[level, id, text]</c>.</summary>
    public static Heading[] Headings(JsonElement list) =>
        [.. list.EnumerateArray().Select(heading => new Heading(heading[0].GetInt32(), heading[1].GetString()!, heading[2].GetString()!))];

    private static FrontMatter ReadMap(JsonElement map, string file)
    {
        var values = new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);
        Dictionary<string, WrittenDate>? dates = null;
        foreach (var property in map.EnumerateObject().Where(property => !property.NameEquals(HeadingsKey)))
        {
            values[property.Name] = Value(property.Value, file);
            if (DateOf(property.Value) is { HasOffset: true } date)
            {
                (dates ??= new(StringComparer.OrdinalIgnoreCase))[property.Name] = date;
            }
        }

        return new FrontMatter(values, file, dates);
    }

    private static WrittenDate? DateOf(JsonElement value) =>
        value.ValueKind == JsonValueKind.Object && value.TryGetProperty("$date", out var text) && text.ValueKind == JsonValueKind.String
            ? WrittenDate.Read(text.GetString()!)
            : null;

    private static object? Value(JsonElement value, string file) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString(),
            JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
            JsonValueKind.Number when value.TryGetInt32(out var small) => small,
            JsonValueKind.Number when value.TryGetInt64(out var large) => large,
            JsonValueKind.Number => value.GetDouble(),
            JsonValueKind.Array => value.EnumerateArray().Select(item => Value(item, file)).ToList().AsReadOnly(),
            JsonValueKind.Object => DateOf(value) is { } date ? date.Clock : ReadMap(value, file),
            _ => null,
        };
}
