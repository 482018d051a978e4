using System.Text;
using System.Text.Json;
using FileRouting.Generated;

namespace FileRouting.Content;

/// <summary>A Markdown or HTML page as the build left it. Its first line is its headings. Nothing is decoded until it is asked for.</summary>
internal sealed class CompiledContent(ContentReader read)
{
    public string Html => field ??= ReadHtml(read());

    public Heading[] Headings => field ??= ReadHeadings(read());

    private static string ReadHtml(ReadOnlySpan<byte> page) => Encoding.UTF8.GetString(page[(page.IndexOf((byte)'\n') + 1)..]);

    private static Heading[] ReadHeadings(ReadOnlySpan<byte> page)
    {
        var reader = new Utf8JsonReader(page[..page.IndexOf((byte)'\n')]);
        return FrontMatterReader.Headings(JsonElement.ParseValue(ref reader));
    }
}
