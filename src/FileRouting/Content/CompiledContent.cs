using System.Text;
using System.Text.Json;
using FileRouting.Generated;

namespace FileRouting.Content;

/// <summary>A Markdown or HTML page as the build left it. Nothing is decoded until it is asked for.</summary>
internal sealed class CompiledContent(ContentReader read)
{
    public string Html => field ??= Encoding.UTF8.GetString(read()[(read().IndexOf((byte)'\n') + 1)..]);

    public Heading[] Headings => field ??= ReadHeadings();

    private Heading[] ReadHeadings()
    {
        var reader = new Utf8JsonReader(read()[..read().IndexOf((byte)'\n')]);
        return FrontMatterReader.Headings(JsonElement.ParseValue(ref reader));
    }
}
