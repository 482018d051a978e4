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
        var problem = Assert.Single(Trees.Of(settings, ("Index.razor", "")).Problems.All);
        Assert.Equal("FR1011", problem.Code);
        Assert.Contains(setting, problem.Message);
    }

    [Fact]
    public void Preserve_keeps_a_name_as_it_is_written() =>
        Assert.Equal("/ContactUs/Our-Team", Trees.Of(new Settings { UrlCase = "preserve" }, ("ContactUs/Our Team.razor", "")).File("ContactUs/Our Team.razor").Urls[0].ToString());

    [Fact]
    public void An_excluded_file_is_no_route_unless_Blazor_would_serve_it_past_a_guard()
    {
        var settings = new Settings { Excludes = ["Pages/Parts", "Pages/Admin/Old.razor", "Pages/Admin/_Guard.cs", "Pages/Open.razor"] };
        var tree = Trees.Of(settings, ("Parts/Card.razor", ""), ("Open.razor", "@page \"/open\""), ("Admin/_Guard.cs", Deny), ("Admin/Old.razor", "@page \"/old\"")).Clean();
        var table = Compiled.Table(tree);

        Assert.Null(table.Match("/parts/card", ""));
        Assert.Null(tree.File("Open.razor").Kind);
        Assert.True(table.Match("/old", "").Target.IsGuarded);
    }

    [Fact]
    public void A_mount_lands_inside_the_group_that_has_its_folder()
    {
        var settings = new Settings { Folders = [new("../Shared/Reports", "/admin/reports")] };
        var table = Compiled.Table(Trees.Of(settings, ("(secure)/_Guard.cs", Deny), ("(secure)/Admin/Index.razor", ""), ("/../Shared/Reports/Daily.razor", "")).Clean());
        Assert.True(table.Match("/admin/reports/daily", "").Target.IsGuarded);
    }

    [Fact]
    public void A_folder_that_is_mounted_elsewhere_keeps_its_guards_and_leaves_its_old_URL()
    {
        var settings = new Settings { Folders = [new("Pages/Admin/Reports", "/reports")] };
        var table = Compiled.Table(Trees.Of(settings, ("Admin/_Guard.cs", Deny), ("Admin/Reports/Daily.razor", ""), ("Reports/Public.razor", "")).Clean());

        Assert.True(table.Match("/reports/daily", "").Target.IsGuarded);
        Assert.False(table.Match("/reports/public", "").Target.IsGuarded);
        Assert.Null(table.Match("/admin/reports/daily", ""));
    }

    [Theory]
    [InlineData("Files", "Admin/_Guard.cs", "Admin.razor", "/admin")]
    [InlineData("Files", "Admin/_GUARD.CS", "Admin/(group)/X.md", "/admin/x")]
    [InlineData("Files", "Admin/_Gaurd.cs", "Admin/X.razor", "/admin/x")]
    [InlineData("Folders", "admin/guard.cs", "admin/x/page.razor", "/admin/x")]
    [InlineData("Flat", "admin._guard.cs", "admin.x.razor", "/admin/x")]
    [InlineData("Flat", "admin/_Guard.cs", "admin_.x.razor", "/admin/x")]
    [InlineData("Flat", "admin.$id/_Guard.cs", "admin_.$id_.x.razor", "/admin/1/x")]
    [InlineData("Flat", "_auth._Guard.cs", "_auth.x.razor", "/x")]
    public void A_guard_covers_its_folder_in_every_spelling(string style, string guard, string page, string url) =>
        Assert.True(Compiled.Table(Trees.Of(Trees.Style(style), (guard, Deny), (page, ""))).Match(url, "").Target.IsGuarded);

    [Fact]
    public void A_dead_link_names_the_nearest_URL_unless_it_is_known()
    {
        (string, string)[] files =
        [
            ("Blog/[slug].razor", "\n<a href=\"/blgo/hello\">x</a> <a href=\"/api/v1\">x</a> <a href=\"logo.svg\">x</a> <a href=\"/Account/Login\">x</a>"),
            ("/wwwroot/logo.svg", ""),
            ("/Account/Login.razor", "@page \"/account/login\""),
        ];
        var problem = Assert.Single(Trees.Of(new Settings { KnownUrls = ["/api/*"] }, files).Problems.All);
        Assert.Equal(("FR2001", 2), (problem.Code, problem.Line));
        Assert.Contains("Did you mean /blog/hello?", problem.Message);
    }
}
