namespace FileRouting.UnitTests.Tree;

public sealed class ClassNameTests
{
    [Theory]
    [InlineData("Blog/[slug].razor", "", "App.Pages.Blog._slug_", null)]
    [InlineData("500/Index.razor", "", "App.Pages._500.Index", null)]
    [InlineData("about.razor", "", "App.Pages.About", "Pages/About.razor")]
    [InlineData("Shop.razor", "Shop/Cart.razor", "App.Pages.ShopPage", "Pages/ShopPage.razor")]
    [InlineData("new/Index.razor", "", "App.Pages.New.Index", "Pages/New/Index.razor")]
    [InlineData("[page]/Page.razor", "", "App.Pages._page_.PagePage", "Pages/[page]/PagePage.razor")]
    [InlineData("a-b/X.razor", "a_b/Y.razor", "App.Pages.a_b2.X", "Pages/a_b2/X.razor")]
    [InlineData("System/Index.razor", "", "App.Pages.System2.Index", "Pages/System2/Index.razor")]
    [InlineData("A,B.razor", "", "App.Pages.A_B", "Pages/A_B.razor")]
    [InlineData("Big.RAZOR", "", "App.Pages.Big", "Pages/Big.razor")]
    public void A_page_keeps_its_name_where_that_is_legal(string file, string neighbour, string name, string target)
    {
        var page = Trees.Of((file, ""), (neighbour.Length == 0 ? "x.txt" : neighbour, "")).File(file);
        Assert.Equal((name, target), (page.Code.Class.FullName, page.Code.Class.TargetPath));
    }

    [Fact]
    public void Imports_set_the_namespace_and_the_base_class()
    {
        var tree = Trees
            .Of(
                ("/_Imports.razor", "@namespace Site\n@inherits Shared"),
                ("/Parts/Shared.cs", "public class Shared : ComponentBase { [Parameter] public string Team { get; set; } }"),
                ("Inner/_Imports.razor", "@namespace Other"),
                ("[team]/[id].razor", ""),
                ("Inner/Deep/Page.razor", "")
            )
            .Clean();

        Assert.Equal("Site.Pages._team_._id_", tree.File("[team]/[id].razor").Code.Class.FullName);
        Assert.Equal("Id", Assert.Single(tree.File("[team]/[id].razor").Code.Component.Parameters).Name);
        Assert.Equal("Other.Deep.Page", tree.File("Inner/Deep/Page.razor").Code.Class.FullName);
    }

    [Fact]
    public void A_code_behind_that_misses_is_told_the_right_name()
    {
        var diagnostic = Assert.Single(
            Trees.Of(("[slug].razor", ""), ("[slug].razor.cs", "namespace App.Pages;\npublic partial class Slug { }")).Diagnostics
        );
        Assert.Equal(("Pages/[slug].razor.cs", 2), (diagnostic.File, diagnostic.Line));
        Assert.Contains("partial class _slug_", diagnostic.Message);
    }
}
