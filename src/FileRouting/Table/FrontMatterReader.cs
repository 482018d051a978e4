using System.Globalization;
using System.Text.Json;

namespace FileRouting.Table;

/// <summary>Reads the JSON that the build made of front matter, where a date is <c>{"$date": "..."}</c>.</summary>
internal static class FrontMatterReader
{
    // The headings of an .mdx page ride along with its front matter, since the page itself is a component.
    private const string HeadingsKey = "$headings";

    public static FrontMatter Read(byte[] json)
    {
        using var document = JsonDocument.Parse(json);
        return new FrontMatter(Values(document.RootElement));
    }

    public static Heading[] Headings(byte[] frontMatter)
    {
        using var document = JsonDocument.Parse(frontMatter);
        return document.RootElement.TryGetProperty(HeadingsKey, out var headings) ? Headings(headings) : [];
    }

    /// <summary>Reads an array of <c>[level, id, text]</c>.</summary>
    public static Heading[] Headings(JsonElement list) =>
        [.. list.EnumerateArray().Select(heading => new Heading(heading[0].GetInt32(), heading[1].GetString()!, heading[2].GetString()!))];

    private static Dictionary<string, object?> Values(JsonElement map)
    {
        var values = new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);
        foreach (var property in map.EnumerateObject().Where(property => !property.NameEquals(HeadingsKey)))
        {
            values[property.Name] = Value(property.Value);
        }

        return values;
    }

    private static object? Value(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString(),
            JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
            JsonValueKind.Number when value.TryGetInt32(out var small) => small,
            JsonValueKind.Number when value.TryGetInt64(out var large) => large,
            JsonValueKind.Number => value.GetDouble(),
            JsonValueKind.Array => value.EnumerateArray().Select(Value).ToList().AsReadOnly(),
            JsonValueKind.Object => value.TryGetProperty("$date", out var text)
            && text.ValueKind == JsonValueKind.String
            && DateTime.TryParse(text.GetString(), CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var date)
                ? date
                : new FrontMatter(Values(value)),
            _ => null,
        };
}
