namespace FileRouting.UnitTests.Tree;

public sealed class ImportedLayoutTests
{
    [Theory]
    [InlineData("A/Page.razor", "", "Layouts/Wide.razor")]
    [InlineData("A/B/Page.razor", "@layout Narrow", "Layouts/Narrow.razor")]
    [InlineData("A/B/Page.razor", "@*\n---\nlayout: narrow\n---\n*@", "Layouts/Narrow.razor")]
    [InlineData("A/B/Page.razor", "@*\n---\nlayout: none\n---\n*@", "")]
    [InlineData("A/B/Page.md", "", "Layouts/Wide.razor Pages/A/_Layout.razor")]
    [InlineData("Page.razor", "", "Layouts/Default.razor")]
    public void The_build_sees_the_layouts_that_will_render(string page, string text, string layouts)
    {
        var tree = Trees.Of(
            ("/Layouts/Default.razor", "@Body"),
            ("/Layouts/Wide.razor", "@Body"),
            ("/Layouts/Narrow.razor", "@Body"),
            ("A/_Imports.razor", "@layout Wide"),
            ("A/_Layout.razor", "@Body"),
            (page, text)
        );

        using var manifest = System.Text.Json.JsonDocument.Parse(ManifestWriter.Write(tree).ToString());
        var route = Assert.Single(manifest.RootElement.GetProperty("routes").EnumerateArray());
        Assert.Equal(layouts, string.Join(' ', route.GetProperty("layouts").EnumerateArray().Select(layout => layout.GetString())));
    }
}
