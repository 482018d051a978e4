namespace FileRouting.UnitTests.Tree;

public sealed class RenderingTests
{
    private const string Loader = "static class L { public static string Load(int id) => null; }";

    [Theory]
    [InlineData("Files", "Orders/[id=int].load.cs", "\"/orders/[id=int]\", typeof(global::L), \"Page\"")]
    [InlineData("Files", "[id=int]/Index.LOAD.cs", "\"/[id=int]\", typeof(global::L), \"Page\"")]
    [InlineData("Files", "[id=int]/_Layout.load.cs", "\"/[id=int]\", typeof(global::L), \"Layout\"")]
    [InlineData("Files", "[id=int]/+Card.load.cs", "\"/[id=int]/card\", typeof(global::L), \"Modal\"")]
    [InlineData("Folders", "[id=int]/Page.load.cs", "\"/[id=int]\", typeof(global::L), \"Page\"")]
    [InlineData("Flat", "orders.$id.load.cs", "\"/orders/[id]\", typeof(global::L), \"LayoutOrPage\"")]
    [InlineData("Docs", "01-orders/[id=int].load.cs", "\"/orders/[id=int]\", typeof(global::L), \"Page\"")]
    public void A_loader_has_the_folder_of_its_component_in_every_style_and_no_url(string style, string path, string arguments)
    {
        var tree = Trees.Of(Trees.Style(style), (path, Loader)).Clean();
        Assert.Contains($"tree.Loader(\"Pages/{path}\", {arguments});", tree.Output());
        Assert.Empty(tree.Links);
    }

    [Theory]
    [InlineData("A.load.cs", Loader, "A.load.cs:1 FR1010")]
    [InlineData("[id].load.cs", "class L { public string Load() => null; }", "[id].load.cs:1 FR1010")]
    [InlineData("[id].load.cs", "[Authorize] " + Loader, "[id].load.cs:1 FR1009")]
    [InlineData("[id]/_Error.load.cs", Loader, "_Error.load.cs:1 FR1010")]
    [InlineData("A.load.cs", "class Helper;", "A.load.cs:0 FR2002")]
    [InlineData("_Part.load.cs", Loader, "")]
    public void A_loader_that_could_not_run_is_reported(string path, string text, string problems) =>
        Assert.Equal(problems, Trees.Of((path, text)).Problems());

    [Theory]
    [InlineData("A.razor", "", "<CacheView>x</CacheView><RouteHead />", false)]
    [InlineData("A.razor", "", "<CacheView><RouteHead /></CacheView>", true)]
    [InlineData("A.razor", "", "<CacheView><RouteLink HideIfDenied /></CacheView>", true)]
    [InlineData("A.razor", "", "<CacheView VaryByUser><RouteLink HideIfDenied /></CacheView>", false)]
    [InlineData("/Parts/A.razor", "en;fr", "<CacheView>x</CacheView>", true)]
    [InlineData("A.razor", "en;fr", "<CacheView VaryByCulture>x</CacheView>", false)]
    [InlineData("[org]/A.razor", "", "<CacheView>x</CacheView>", true)]
    [InlineData("[org]/A.razor", "", "<CacheView VaryByRoute=\"org\">x</CacheView>", false)]
    [InlineData("[org]/[id]/A.razor", "", "<CacheView VaryByRoute=\"id\">x</CacheView>", true)]
    [InlineData("[org]/[id]/A.razor", "", "<CacheView Enabled=\"@(X > F(\"a\"))\"\n VaryByRoute='Org, id'>x</CacheView>", false)]
    [InlineData("A.razor", "", "@page \"/a/{id}\"\n<CacheView>x</CacheView>", true, 2)]
    [InlineData("[org]/A.razor", "", "<CacheView CacheKey=\"x\">x</CacheView>", true)]
    [InlineData("[org]/A.razor", "", "<CacheView VaryBy=\"@Org\">x</CacheView>", false)]
    [InlineData("A.razor", "en;fr", "<CacheView VaryByCulture=\"false\">x</CacheView>", true)]
    [InlineData("A.razor", "en;fr", "<CacheView><Part VaryByCulture /></CacheView>", true)]
    public void A_CacheView_that_would_cross_requests_is_reported(
        string path,
        string locales,
        string text,
        bool isReported,
        int line = 1
    ) =>
        Assert.Equal(
            isReported ? $"A.razor:{line} FR2012" : "",
            Trees.Of(new Settings { Locales = Settings.ListOf(locales) }, (path, text)).Problems()
        );

    [Fact]
    public void Only_a_client_or_a_file_with_a_loader_beside_it_may_have_no_Load()
    {
        var page = ("[id].razor", "@inherits DataPage<string>");
        var client = new Settings { Kind = ProjectKind.HostedClient, HasServer = false };
        Trees.Of(client, page).Clean();
        Trees.Of(page, ("[id].load.cs", Loader)).Clean();
        Assert.Equal("[id].razor:1 FR1010", Trees.Of(page).Problems());
        Assert.Equal("[id].load.cs:0 FR1011", Trees.Of(client, page, ("[id].load.cs", Loader)).Problems());
    }

    [Theory]
    [InlineData("A/B.razor", "@rendermode InteractiveWebAssembly", "B.razor:1 FR1006")]
    [InlineData("A/B/_Layout.razor", "@rendermode @(new InteractiveAutoRenderMode(false))", "_Layout.razor:1 FR1006")]
    [InlineData("A/B.razor", "@rendermode RenderMode.InteractiveServer", "")]
    [InlineData("B.razor", "@rendermode InteractiveWebAssembly", "")]
    [InlineData("A/_Error.razor", "@rendermode InteractiveServer", "_Error.razor:1 FR1006")]
    public void Nothing_inside_an_interactive_layout_may_ask_for_another_mode(string path, string text, string problems) =>
        Assert.Equal(problems, Trees.Of(("A/_Layout.razor", "@rendermode InteractiveServer"), (path, text)).Problems());
}
