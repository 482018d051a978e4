namespace FileRouting.UnitTests.Tree;

/// <summary>What the build finds in the links and tags of the whole project.</summary>
public sealed class ProjectReferenceTests
{
    [Theory]
    [InlineData("/Parts/Menu.razor", "<a href=\"/gone\">x</a>", 1, 10)]
    [InlineData("Send.razor", "<form method=\"post\" action=\"/gone\"></form>", 1, 29)]
    [InlineData("Send.razor", "<EditForm Model=\"@this\" action='gone'></EditForm>", 1, 33)]
    [InlineData("Send.razor", "<button formaction=\"/gone\" />", 1, 21)]
    [InlineData("Go.razor", "@code {\n void Go() { if (true) { Nav.NavigateTo(\"/gone\", true); } } }", 2, 42)]
    [InlineData("Go.razor", "<a @onclick=\"() => Nav.NavigateTo(\"/gone\")\" />", 1, 36)]
    [InlineData("Go.razor", "<a @onclick=\"@(() => Nav.NavigateTo(\"gone\"))\" />", 1, 38)]
    [InlineData("/Parts/Menu.razor.cs", "class Menu { void Go() => Nav.NavigateTo(\"/gone\"); }", 1, 43)]
    public void A_dead_link_is_reported_where_it_stands(string path, string text, int line, int column)
    {
        var found = Assert.Single(Trees.Of((path, text)).Diagnostics);
        Assert.Equal(
            ("FR2001", Path.GetFileName(path), line, column),
            (found.Code, Path.GetFileName(found.File), found.Line, found.Column)
        );
    }

    [Theory]
    [InlineData("<code>Nav.NavigateTo(\"/gone\")</code>")]
    [InlineData("@code { /* Nav.NavigateTo(\"/gone\"); */ }")]
    [InlineData("@code { void Go() => Nav.NavigateTo(\"/gone/\" + id); }")]
    [InlineData("@code { void Go() => Nav.NavigateTo($\"/gone/{id}\"); }")]
    [InlineData("@code { void Go() => Nav.NavigateTo(\"?tab=2\"); }")]
    [InlineData("<Toast Action=\"Undo\" /><div data-action=\"close\"></div><form action=\"\"></form>")]
    public void What_is_no_literal_link_is_left_alone(string text) => Trees.Of(("/Parts/Menu.razor", text)).Clean();

    [Fact]
    public void A_link_may_lead_to_a_hand_written_endpoint_or_to_a_page_of_a_referenced_project()
    {
        var settings = new Settings { ReferencedProjects = ["../Client"], Excludes = ["Old"] };
        string[] urls = ["health", "Account/Logout", "Account/Manage/Link", "counter", "orders/7", "Account/Gone"];
        var tree = Trees.Of(
            settings,
            ("/Parts/Menu.razor", string.Concat(urls.Select(url => $"<a href=\"{url}\">x</a>"))),
            ("/Old/Menu.razor", "<a href=\"/gone\">x</a>"),
            ("/Program.cs", "app.MapGet(\"/health\", () => 1); // app.MapGet(\"/Account/Gone\", () => 1);"),
            (
                "/Account.cs",
                "var a = app.MapGroup(\"/Account\"); a.MapPost(\"/Logout\", F); var m = a.MapGroup(\"/Manage\"); m.MapPost(\"Link\", F);"
            ),
            ("/../Client/Parts/Tally.razor", "@page \"/counter\""),
            ("/../Client/Pages/Orders/[id=int].razor", "")
        );
        Assert.Contains("'Account/Gone'", Assert.Single(tree.Diagnostics).Message);
    }

    [Theory]
    [InlineData("Shop/Index.razor", "<Badge />", true)]
    [InlineData("Shop/Deep/Index.razor", "<p>\n<Badge Text=\"a\"></Badge></p>", true)]
    [InlineData("Index.razor", "<Shop.Badge />", true)]
    [InlineData("/Parts/Menu.razor", "@using App.Pages.Shop\n<Badge />", true)]
    [InlineData("/Imported/Deep/Menu.razor", "<Badge />", true)]
    [InlineData("/Parts/Menu.razor", "<App.Pages.Shop.Badge />", true)]
    [InlineData("Index.razor", "<Badge />", false)]
    [InlineData("Shop/Index.razor", "<Library.Badge /> <!-- <Badge /> --> @* <Badge /> *@ @foreach (List<Badge> b in All) { }", false)]
    public void A_page_that_a_tag_names_is_reported_as_a_component(string user, string text, bool isReported)
    {
        var tree = Trees.Of(("Shop/Badge.razor", "<b></b>"), ("/Imported/_Imports.razor", "@using App.Pages.Shop"), (user, text));
        string[] wanted = isReported ? ["FR2004 Pages/Shop/Badge.razor"] : [];
        Assert.Equal(wanted, tree.Diagnostics.Select(found => $"{found.Code} {found.File}"));
    }

    [Theory]
    [InlineData("@page \"/badge\"")]
    [InlineData("@*\n---\ntitle: Badge\n---\n*@")]
    public void A_page_that_asks_for_its_URL_may_be_a_tag_too(string page) =>
        Trees.Of(("Badge.razor", page), ("Index.razor", "<Badge />")).Clean();

    [Theory]
    [InlineData("public class Card { public bool IsAuthorized { get; set; } } // No [Authorize] here", false)]
    [InlineData("public class Card { Task Pay() => bank.AuthorizeAsync(\"GuardResult\"); }", false)]
    [InlineData("[Authorize] public static class Card { }", true)]
    public void A_name_near_Guard_is_an_error_only_with_the_code_of_a_guard(string code, bool isError) =>
        Assert.Equal(isError, Trees.Of(("Card.cs", code)).Diagnostics.Any(found => found.Code == "FR1009"));
}
