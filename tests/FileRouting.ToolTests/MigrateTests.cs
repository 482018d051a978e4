using static FileRouting.ToolTests.Support.Sample;

namespace FileRouting.ToolTests;

public sealed class MigrateTests
{
    [Theory]
    [InlineData("/", "Index.razor")]
    [InlineData("/old", "Old.razor")]
    [InlineData("/contact-us", "ContactUs.razor")]
    [InlineData("/Account/ForgotPassword", "Account/forgotPassword.razor")]
    [InlineData("/orders/{Id:int}/edit", "Orders/[id=int]/Edit.razor")]
    [InlineData("/list/{page:long?}", "List/[[page=long]].razor")]
    [InlineData("/index", "Index/Index.razor")]
    [InlineData("/404", "404/Index.razor")]
    [InlineData("/v2.0/über", "V2.0/Über.razor")]
    [InlineData("/shop", "Shop/Page.razor", "Folders")]
    [InlineData("/posts/{id}", "posts.$id.razor", "Flat")]
    public void A_page_takes_the_name_of_its_url(string template, string name, string style = "Files")
    {
        var app = Server().Page("Old.razor", template, "\n<h1>Hello</h1>").Adopt();
        app.InProject($"<PropertyGroup><FileRoutingStyle>{style}</FileRoutingStyle></PropertyGroup>").Migrate();

        Assert.Equal(new[] { Pages + name, Pages + "_Imports.razor" }.Order(), app.List(Pages.TrimEnd('/')).Order());

        // The title would otherwise be the value that ends the URL.
        Assert.Equal((template.EndsWith('}') ? "@*\n---\ntitle: \"Old\"\n---\n*@\n" : "") + "<h1>Hello</h1>", app[Pages + name]);
    }

    [Theory]
    [InlineData("/a/{id:int:min(1)}", "", "no file name takes the same values")]
    [InlineData("/a/{price:decimal}", "", "no file name takes the same values")]
    [InlineData("/a/{page=1}", "", "a default")]
    [InlineData("/a/{name}.{ext}", "", "from the left")]
    [InlineData("/a/{*rest}", "", "catch-all")]
    [InlineData("/a b", "", "would not answer exactly")]
    [InlineData("/_private", "", "would not answer exactly")]
    [InlineData("/aux", "", "on every system")]
    [InlineData("/a", "@page \"/b\"", "more than one URL")]
    [InlineData("/a", "@attribute [Route(Paths.B)]", "more than one URL")]
    [InlineData("/a/{id}", "@inherits Library.PageBase", "would be generated")]
    [InlineData("/a", "@code { [Parameter, EditorRequired] public int Size { get; set; } }", "FR2004")]
    [InlineData("/a", "@nameof(Old)", "cannot be rewritten")]
    public void A_page_stays_where_a_name_would_differ(string template, string rest, string reason) =>
        AssertStays(Server().Page("Old.razor", template, rest).Adopt(), Pages + "Old.razor", reason);

    [Theory]
    [InlineData("_Imports.razor", "@attribute [Authorize]")]
    [InlineData("_Imports.razor", "@attribute [Authorize(\n  Roles = \"Staff\")]")]
    [InlineData("_Imports.razor", "@layout StaffLayout")]
    [InlineData("_Imports.razor", "@inherits StaffPage")]
    [InlineData("_Imports.razor", "@inject Clock Clock")]
    [InlineData("_Guard.cs", "[Authorize] class Guard;")]
    [InlineData("_Layout.razor", "@Body")]
    [InlineData("_Error.razor", "Sorry")]
    public void A_page_never_leaves_or_enters_what_covers_a_folder(string name, string text)
    {
        var app = Server()
            .Page("Staff/Payroll.razor", "/payroll")
            .Page("Open.razor", "/staff/open")
            .Page("Staff/RotaPage.razor", "/staff/rota");
        app.Adopt().With(Pages + "Staff/" + name, text);

        AssertStays(app, Pages + "Staff/Payroll.razor", "would lose");
        AssertStays(app, Pages + "Open.razor", "would gain");
        Assert.Contains(Pages + "Staff/Rota.razor", app.Files.Keys);
    }

    [Fact]
    public void A_guard_of_the_server_holds_a_page_of_the_client()
    {
        const string Page = "../Demo.Client/Pages/Staff/Pay.razor";
        var app = Server().WithClient().With(Page, "@page \"/pay\"").Adopt().With(Pages + "Staff/_Guard.cs", "[Authorize] class Guard;");

        AssertStays(app, Page, $"would lose {Pages}Staff/_Guard.cs");
    }

    [Theory]
    [InlineData("Components/Shell.razor", "<Pages.Old /><Demo.Components.Pages.Old />", "uses it as a tag")]
    [InlineData("Menu.cs", "class Menu { object Urls(Type page) => page.GetCustomAttributes<RouteAttribute>(); }", "reads RouteAttribute")]
    [InlineData("More.cs", "namespace Demo.Components.Pages; partial class Old;", "another part of its class")]
    [InlineData("Resources/Components.Pages.Old.fr.resx", "<root />", "is found by the name of its class")]
    [InlineData("Debug.cs", "namespace Demo.Components.Pages; class Debug {\n#if DEBUG\nOld page;\n#endif\n}", "cannot be rewritten")]
    [InlineData(Pages + "Old.razor.cs", "namespace Demo.Components.Pages; partial class Old; record Row;", "other types")]
    [InlineData(Pages + "Old.razor.js", "import './chart.js';", "relative path")]
    [InlineData(Pages + "Old.razor.js", "export function draw() {}", "code may compute it")]
    public void A_page_stays_when_another_file_depends_on_its_place(string path, string text, string reason) =>
        AssertStays(Server().Page("Old.razor", "/shop/new").With(path, text).Adopt(), Pages + "Old.razor", reason);

    [Fact]
    public void A_page_that_the_project_file_names_stays() =>
        AssertStays(
            Server()
                .Page("Old.razor", "/new")
                .InProject("""<ItemGroup><None Update="Components\Pages\Old.razor.css" CssScope="a" /></ItemGroup>""")
                .Adopt(),
            Pages + "Old.razor",
            "Demo.csproj names it"
        );

    [Fact]
    public void No_file_is_overwritten_in_any_letter_case() =>
        AssertStays(Server().Page("Home.razor", "/").With(Pages + "index.razor", "<b />").Adopt(), Pages + "Home.razor", "is in the way");

    [Fact]
    public void Code_styles_and_script_go_along_and_every_reference_follows()
    {
        var app = Server()
            .Page(
                "Old/ItemPage.razor",
                "/items/{id:int}",
                "<Badge />ItemPage.Size @ItemPage.Size @JS.Import(\"./Components/Pages/Old/ItemPage.razor.js\")"
            )
            .With(
                Pages + "Old/ItemPage.razor.cs",
                "namespace Demo.Components.Pages.Old;\npartial class ItemPage { ItemPage(ILogger<ItemPage> log, Row row) { } }"
            )
            .With(Pages + "Old/ItemPage.razor.css", "h1 { }")
            .With(Pages + "Old/ItemPage.razor.js", "export const a = 1;")
            .With(Pages + "Old/Badge.razor", "<b />")
            .With(Pages + "Old/Row.cs", "namespace Demo.Components.Pages.Old; class Row;")
            .With(Pages + "Old/_Imports.razor", "@using System.Text\n@using static System.Math")
            .With(
                "Menu.cs",
                "using Demo.Components.Pages.Old;\nclass Menu { Type a = typeof(ItemPage); string b = \"ItemPage\"; int c = Other.ItemPage; }"
            )
            .With("Components/Nav.razor", "@if (true) { <p title=\"@typeof(Pages.Old.ItemPage)\">Pages.Old.ItemPage's</p> }")
            .Adopt()
            .Migrate();

        const string Moved = Pages + "Items/[id=int].razor";
        Assert.Equal(
            "@*\n---\ntitle: \"ItemPage\"\n---\n*@\n@using System.Text\n@using Demo.Components.Pages.Old\n@using static System.Math\n"
                + "<Badge />ItemPage.Size @_id_int_.Size @JS.Import(\"./Components/Pages/Items/%5Bid%3Dint%5D.razor.js\")",
            app[Moved]
        );
        Assert.Equal(
            "using Demo.Components.Pages.Old;\nnamespace Demo.Components.Pages.Items;\npartial class _id_int_ { _id_int_(ILogger<_id_int_> log, Row row) { } }",
            app[Moved + ".cs"]
        );
        Assert.Equal(("h1 { }", "export const a = 1;"), (app[Moved + ".css"], app[Moved + ".js"]));
        Assert.EndsWith("typeof(Demo.Components.Pages.Items._id_int_); string b = \"ItemPage\"; int c = Other.ItemPage; }", app["Menu.cs"]);
        Assert.Equal(
            "@if (true) { <p title=\"@typeof(Demo.Components.Pages.Items._id_int_)\">Pages.Old.ItemPage's</p> }",
            app["Components/Nav.razor"]
        );
    }

    [Fact]
    public void The_usings_of_a_namespace_go_with_its_last_page()
    {
        var app = Server()
            .Page("FilmPages/List.razor", "/films")
            .Page("FilmPages/Edit.razor", "/films/edit")
            .Replace("Program.cs", "var builder", "using Demo.Components.Pages.FilmPages;\nvar builder")
            .Replace("Components/_Imports.razor", "\n", "\n@using Demo.Components.Pages.FilmPages\n")
            .Adopt()
            .Migrate();

        Assert.Equal([Pages + "Films/Edit.razor", Pages + "Films/Index.razor"], app.List(Pages + "Films"));
        Assert.DoesNotContain(app.Files.Keys, path => (path + app[path]).Contains("FilmPages"));
    }

    [Theory]
    [InlineData("/product/{id}", "product/[id].razor")]
    [InlineData("/product", "product/Index.razor")]
    public void A_new_name_never_hides_a_type_that_a_page_uses(string template, string name)
    {
        var app = Server().Page("Old.razor", template).Page("Cart.razor", "/cart", "@code { List<Product> items; }").Adopt().Migrate();

        Assert.Contains(Pages + name, app.Files.Keys);
    }

    [Fact]
    public void A_class_is_never_named_like_its_own_member() =>
        Assert.Contains(
            Pages + "Total/Index.razor",
            Server().Page("Sum.razor", "/total", "@code { int Total => 1; }").Adopt().Migrate().Files.Keys
        );

    [Fact]
    public void A_page_waits_for_the_one_that_has_its_name()
    {
        var app = Server()
            .Page("A.razor", "/b", "first")
            .Page("B.razor", "/c", "second")
            .With("Components/Outside.razor", "@page \"/a\"\nthird")
            .Adopt()
            .Migrate();

        Assert.Equal(["third", "first", "second"], [app[Pages + "A.razor"], app[Pages + "B.razor"], app[Pages + "C.razor"]]);
    }

    [Fact]
    public void One_reason_is_given_once()
    {
        var app = Server().Page("A.razor", "/a/{*rest}", "").Page("B.razor", "/b/{*rest}", "").Adopt();
        app.Migrate();
        Assert.StartsWith("2 pages keep their @page", Assert.Single(app.Summary.Split('\n'), line => line.Contains("catch-all")));
    }

    [Fact]
    public void An_app_must_be_adopted_first() =>
        Assert.Contains("Run 'filerouting adopt' first", Assert.Throws<ManualStepException>(() => Server().Migrate()).Message);

    private static void AssertStays(Sample app, string page, string reason)
    {
        var text = app[page];
        app.Migrate();
        Assert.Contains(
            reason,
            Assert.Single(app.Summary.Split('\n'), line => line.StartsWith(page + " keeps its @page: ", StringComparison.Ordinal))
        );
        Assert.Equal(text, app[page]);
    }
}
