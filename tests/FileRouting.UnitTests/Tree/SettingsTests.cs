namespace FileRouting.UnitTests.Tree;

public sealed class SettingsTests
{
    private const string Deny = "public static class Deny { public static GuardResult Check() => GuardResult.Forbid; }";

    [Theory]
    [InlineData("FileRoutingStyle")]
    [InlineData("FileRoutingUrlCase")]
    [InlineData("FileRoutingUrlsClass")]
    [InlineData("FileRoutingHashUrls")]
    [InlineData("FileRoutingMatcher")]
    [InlineData("FileRoutingFolder")]
    public void A_bad_setting_is_an_error_that_names_it(string setting)
    {
        var settings = setting switch
        {
            "FileRoutingStyle" => new Settings { Style = "Nested" },
            "FileRoutingUrlCase" => new Settings { UrlCase = "Snake" },
            "FileRoutingUrlsClass" => new Settings { UrlsClass = "class" },
            "FileRoutingHashUrls" => new Settings { HashUrls = true },
            "FileRoutingMatcher" => new Settings { Matchers = [new("code", "a)(b")] },
            _ => new Settings { Folders = [new("Docs", "/[open")] },
        };
        var diagnostic = Assert.Single(Trees.Of(settings, ("Index.razor", "")).Diagnostics);
        Assert.Equal("FR1011", diagnostic.Code);
        Assert.Contains(setting, diagnostic.Message);
    }

    [Fact]
    public void Preserve_keeps_a_name_as_it_is_written() =>
        Assert.Equal(
            "/ContactUs/Our-Team",
            Trees
                .Of(new Settings { UrlCase = "preserve" }, ("ContactUs/Our Team.razor", ""))
                .File("ContactUs/Our Team.razor")
                .MainPattern.ToString()
        );

    [Fact]
    public void An_excluded_file_is_no_route_unless_Blazor_would_serve_it_past_a_guard()
    {
        var settings = new Settings { Excludes = ["Pages/Parts", "Pages/Admin/Old.razor", "Pages/Admin/_Guard.cs", "Pages/Open.razor"] };
        var tree = Trees
            .Of(
                settings,
                ("Parts/Card.razor", ""),
                ("Open.razor", "@page \"/open\""),
                ("Admin/_Guard.cs", Deny),
                ("Admin/Old.razor", "@page \"/old\"")
            )
            .Clean();
        var table = Compiled.Table(tree);

        Assert.Null(table.Resolve("/parts/card", ""));
        Assert.Null(tree.File("Open.razor").Kind);
        Assert.True(table.Resolve("/old", "").File.IsGuarded);
    }

    [Fact]
    public void A_mount_lands_inside_the_group_that_has_its_folder()
    {
        var settings = new Settings { Folders = [new("../Shared/Reports", "/admin/reports")] };
        var table = Compiled.Table(
            Trees
                .Of(settings, ("(secure)/_Guard.cs", Deny), ("(secure)/Admin/Index.razor", ""), ("/../Shared/Reports/Daily.razor", ""))
                .Clean()
        );
        Assert.True(table.Resolve("/admin/reports/daily", "").File.IsGuarded);
    }

    [Fact]
    public void A_page_directive_with_an_optional_extension_answers_with_and_without_it()
    {
        var table = Compiled.Table(Trees.Of(("A.razor", "@page \"/files/{name}.{ext?}\"")).Clean());
        Assert.Equal(
            ["readme", "readme"],
            ((string[])["/files/readme", "/files/readme.txt"]).Select(url => table.Resolve(url, "").Match.Values["name"])
        );
    }

    [Fact]
    public void No_folder_or_page_hides_a_class_of_links()
    {
        var tree = Trees.Of(("Modals/+Info.razor", ""), ("Urls.razor", "")).Clean();
        Compiled.Assembly(tree, "namespace App.Pages { class Page { string links = Urls.Urls_() + Modals.ModalsInfo(); } }");
        Assert.Equal("FR1011", Assert.Single(Trees.Of(("+Info.razor", ""), ("/Modals/Confirm.razor", "")).Diagnostics).Code);
    }

    [Fact]
    public void A_dead_link_names_the_nearest_URL_unless_it_is_known()
    {
        (string, string)[] files =
        [
            (
                "Blog/[slug].razor",
                "\n<a href=\"/blgo/hello\">x</a> <a href=\"/api/v1\">x</a> <a href=\"logo.svg\">x</a> <a href=\"/Account/Login\">x</a>"
            ),
            ("/wwwroot/logo.svg", ""),
            ("/Account/Login.razor", "@page \"/account/login\""),
        ];
        var diagnostic = Assert.Single(Trees.Of(new Settings { KnownUrls = ["/api/*"] }, files).Diagnostics);
        Assert.Equal(("FR2001", 2), (diagnostic.Code, diagnostic.Line));
        Assert.Contains("Did you mean /blog/hello?", diagnostic.Message);
    }

    [Theory]
    [InlineData("en;fr;pt-BR")]
    [InlineData("en, fr, pt-BR")]
    [InlineData("en fr\tpt-BR")]
    [InlineData("\r\n  en;\r\n  fr\r\n  pt-BR;\r\n")]
    public void Locales_may_be_listed_in_any_usual_way(string property) =>
        Assert.Equal(["en", "fr", "pt-BR"], Settings.LocalesOf(property));
}
