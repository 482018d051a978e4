using System.Text;

namespace FileRouting.UnitTests.Scanning;

/// <summary>A file as people really save it gives the same result as a clean one.</summary>
public sealed class SavedFileTests
{
    private const string Markdown = "---\ntitle: Café “menu”\ntags: [a, b]\n---\n# Crème\n\nText\n";
    private const string Razor = "@*\n---\ntitle: Café\n---\n*@\n@page \"/é/{id}\"\n@code { [Parameter] public string Id { get; set; } }\n";

    public static TheoryData<string> Forms =>
        ["bom", "utf-16", "utf-16be", "utf-16 without a bom", "utf-32", "windows-1252", "crlf", "cr", "spaces after the fence"];

    [Theory]
    [MemberData(nameof(Forms))]
    public void The_encoding_and_line_endings_change_nothing(string form)
    {
        Assert.Equal(Output("A.md", Encoding.UTF8.GetBytes(Markdown)), Output("A.md", Save(Markdown, form)));
        Assert.Equal(Output("A.razor", Encoding.UTF8.GetBytes(Razor)), Output("A.razor", Save(Razor, form)));
    }

    [Fact]
    public void Blank_lines_and_letter_case_change_nothing()
    {
        var page = Compiled.Table(Trees.Of(("Guide.MD", "\n\n---\nTitle: One\nDRAFT: no\n---\n# Two")).Clean()).Resolve("/guide", "").Match;
        Assert.Equal(("One", false), (page.FrontMatter.Title, page.FrontMatter["draft"]));
    }

    [Fact]
    public void A_name_that_macOS_has_decomposed_has_the_same_URL() =>
        Assert.NotNull(Compiled.Table(Trees.Of(("U\u0308ber.razor", ""))).Resolve("/%C3%BCber", ""));

    [Theory]
    [InlineData("", "")]
    [InlineData("---\n\nText\n", "<hr />\n<p>Text</p>\n")]
    [InlineData("---\nSome words\n\n---\n", "<hr />\n<p>Some words</p>\n<hr />\n")]
    [InlineData("---\n---\nText", "<p>Text</p>\n")]
    [InlineData("{{ a.b }} @code", "<p>{{ a.b }} @code</p>\n")]
    public void A_page_may_be_empty_or_start_with_a_rule(string text, string html) =>
        Assert.Equal(html, Trees.Of(("A.md", text)).Clean().File("A.md").Content.Html);

    private static string Output(string name, byte[] bytes) => Trees.Of(Trees.Style("Files"), [(name, bytes)]).Clean().Output();

    private static byte[] Save(string text, string form) =>
        form switch
        {
            "bom" => Encoding.UTF8.GetBytes("\uFEFF" + text),
            "utf-16" => Encoding.Unicode.GetBytes("\uFEFF" + text),
            "utf-16be" => Encoding.BigEndianUnicode.GetBytes("\uFEFF" + text),
            "utf-16 without a bom" => Encoding.Unicode.GetBytes(text),
            "utf-32" => Encoding.UTF32.GetBytes("\uFEFF" + text),
            "windows-1252" => CodePagesEncodingProvider.Instance.GetEncoding(1252).GetBytes(text),
            "crlf" => Encoding.UTF8.GetBytes(text.Replace("\n", "\r\n")),
            "cr" => Encoding.UTF8.GetBytes(text.Replace("\n", "\r")),
            _ => Encoding.UTF8.GetBytes(text.Replace("---\n", "---  \n")),
        };
}
