using System.Text;
using FileRouting.Tool.Code;

namespace FileRouting.ToolTests;

public sealed class SavedFileTests
{
    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-32", true, "\n")]
    [InlineData("latin1", false, "\r\n")]
    public void Each_file_keeps_its_encoding_and_its_line_ends(string name, bool hasMark, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        var (plain, saved) = (Make(), Make());
        foreach (var path in plain.Files.Keys)
        {
            saved.Files[path] = Save(plain[path]);
        }

        plain.Adopt().Migrate();
        saved.Adopt().Migrate();

        Assert.Equal(plain.Files.Keys, saved.Files.Keys);
        Assert.All(plain.Files.Keys.Where(path => !path.Contains("local-packages")), path =>
            Assert.Equal(Save(plain[path]), saved.Files[path])
        );

        byte[] Save(string text) => [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text.ReplaceLineEndings(lineEnd))];

        static Sample Make() =>
            Sample
                .Server()
                .WithClient()
                .Page("Old.razor", "/shop/{id}", "\n<p>Café</p>\n")
                .With(Sample.Pages + "Old.razor.cs", "// Café\nnamespace Demo.Components.Pages\n{\n    partial class Old { }\n}\n");
    }

    [Fact]
    public void Mixed_line_ends_stay_mixed() =>
        Assert.Equal("a\r\nb\nc", Sample.Server().Page("Home.razor", "/", "a\r\nb\nc").Adopt().Migrate()[Sample.Pages + "Index.razor"]);

    [Fact]
    public void A_file_whose_bytes_would_not_survive_is_refused()
    {
        var app = Sample.Server();
        app.Files["Program.cs"] = [.. Encoding.UTF8.Preamble, .. app.Files["Program.cs"], .. "// "u8, 0xE9];

        Assert.Contains("Program.cs: Its encoding", app.Refusal());
    }

    [Theory]
    [InlineData("<p>Cart.Total, ada@Cart.org, @@Cart.Total</p>@* @Cart.Total *@", 0)]
    [InlineData("@if (a < b) { <p>It's Cart.Total }</p> var c = Cart.Total; } else { @:Cart.Total @Cart.Total\n } Cart.Total", 2)]
    [InlineData("@foreach (Cart c in all) { <br> <text>\"</text> @if (c is Cart) { <input value=\"@Cart.Total\"> } }", 3)]
    [InlineData(
        "@code { string a = \"} Cart.Total\", b = $\"{Cart.Total}\"; char c = '}'; RenderFragment d = @<i>Cart.Total</i>; Cart e; }",
        2
    )]
    [InlineData("<Grid TItem=\"Cart\" @onclick=\"() => Go(\"a\", Cart.Total)\" /><a title=\"Cart.Total\">", 2)]
    [InlineData("@inject ILogger<Cart> Log\n@attribute [Uses(typeof(Cart))]\n@inherits Base<Cart>", 3)]
    public void Only_the_code_of_a_component_counts_as_code(string razor, int uses)
    {
        var found = NameReader.ReadRazor(razor).Uses.FindAll(use => use.Parts[0] == "Cart");

        Assert.Equal(uses, found.Count);
        Assert.All(found, use => Assert.Equal("Cart", razor[use.Start..use.Ends[0]]));
    }

    [Fact]
    public void A_component_that_is_cut_off_anywhere_can_be_read()
    {
        const string Razor =
            "@page \"/\"\n@attribute [A(\"]\")]\n<A b=\"@(c[\"d\"])\" e=f @g='h(i)' /><!-- j -->@do { <k>@l.m(n)</k> @:o\n } while (p); @code { q = @<r />; /* s */ }";
        foreach (var text in Enumerable.Range(0, Razor.Length).SelectMany(at => new[] { Razor[..at], Razor[at..] }))
        {
            Assert.All(NameReader.ReadRazor(text).Uses, use => Assert.InRange(use.Start, 0, text.Length));
        }
    }
}
