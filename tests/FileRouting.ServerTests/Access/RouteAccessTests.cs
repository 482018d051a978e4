using FileRouting.Generated;

namespace FileRouting.ServerTests.Access;

public sealed class RouteAccessTests
{
    [Fact]
    public async Task A_menu_has_the_links_that_open_and_each_guard_runs_once_for_its_values()
    {
        await using var app = await StartAsync();
        var page = await app.GetAsync(
            MenuOf("/teams/red", "/teams/red/plan", "/teams/red/admin", "/teams/blue", "/teams/blue/plan"),
            ("X-User", "a")
        );
        Assert.Equal(["/teams/red", "/teams/red/plan", "/teams/red/admin"], LinksOf(page));
        Assert.Equal("team red, team blue", app.Journal.Take());
    }

    [Fact]
    public async Task Asking_leaves_the_scope_the_status_and_the_cookies_of_the_page_alone()
    {
        await using var app = await StartAsync();
        var page = await app.ExpectAsync(MenuOf("/api", "/teams/red"), 200, "tenant &#x27;&#x27; at /menu");
        Assert.Equal(["/api", "/teams/red"], LinksOf(page));
        Assert.DoesNotMatch("one=|two=", page.Header("Set-Cookie") ?? "");
    }

    [Fact]
    public async Task A_guard_that_throws_refuses_and_is_logged()
    {
        await using var app = await StartAsync();
        Assert.Equal("0", await app.AskAsync("b", "/moody"));
        Assert.Contains("A secret.", app.Log);
    }

    [Fact]
    public async Task A_page_that_asks_is_never_cached()
    {
        await using var app = await StartAsync();
        await app.ExpectAsync("/menu", 200);
        Assert.Contains("no-store", (await app.ExpectAsync("/menu", 200)).Header("Cache-Control"));
        Assert.Equal("team red, team red", app.Journal.Take());
        Assert.Contains("never cached, because a part of it has a guard, or asks one", app.Log);
    }

    [Theory]
    [InlineData("teams/red", "1")]
    [InlineData("/TEAMS/red/../blue#top", "0")]
    [InlineData("https://127.0.0.1/teams/blue", "0")]
    [InlineData("https://example.org/teams/blue", "1")]
    [InlineData("mailto:a@example.org", "1")]
    [InlineData("http://[", "0")]
    [InlineData("/old/red", "1")]
    [InlineData("/old/blue", "0")]
    [InlineData("/nothing", "0")]
    [InlineData("/test/token", "1")]
    [InlineData("/test/for-a", "0")]
    [InlineData("/safe?pin=7", "1")]
    [InlineData("/safe?pin=8", "0")]
    [InlineData("/safe", "0")]
    public async Task Any_kind_of_link_can_be_asked_about(string url, string answer)
    {
        await using var app = await StartAsync();
        Assert.Equal(answer, await app.AskAsync("", url));
    }

    [Fact]
    public async Task The_table_has_a_row_for_each_URL_method_and_action()
    {
        await using var app = await AccessApp.StartAsync(
            DescribedTree.Create(tree =>
            {
                tree.Guard("_Guard.cs", "", typeof(Guards.OnlyBWrites));
                tree.Page("[id=int].razor", "/[id=int]", typeof(OpenPage)).At("/[id=int]");
                tree.Endpoint("[id=guid].route.cs", "/[id=guid]", answersGet: true, Handlers.Map).At("/[id=guid]");
                tree.Modal("+Peek.razor", "/peek", typeof(Crumbs)).At("/peek");
            })
        );
        var users = new Dictionary<string, System.Security.Claims.ClaimsPrincipal>
        {
            ["nobody"] = new(),
            ["b|c"] = AccessApp.UserNamed("b"),
        };
        var table = await RouteAccessTable.CreateAsync(app.Services, users, new { id = new object[] { Guid.Empty, 7 } });
        Assert.Equal(
            """
            | URL | Request | nobody | b\|c |
            | --- | --- | --- | --- |
            | /[id=guid] | GET | yes | yes |
            | /[id=guid] | PUT | 403 | yes |
            | /[id=guid] | DELETE | 403 | yes |
            | /[id=int] | GET | yes | yes |
            | /[id=int] | POST | 403 | yes |
            | /[id=int] | POST Save | 403 | yes |
            | /[id=int] | POST Wipe | 403 | 403 |
            | ?modal=peek | GET | yes | yes |
            | ?modal=peek | POST | 403 | yes |

            """.ReplaceLineEndings("\n"),
            table.ToString()
        );
    }

    [Theory]
    [InlineData(null, 7, "/teams/[team]/plan needs a value for 'team'")]
    [InlineData("new", 7, "/teams/[team] is not reached with the values that were given")]
    [InlineData("red", null, "A guard of /safe cannot read the values")]
    public async Task A_route_that_cannot_be_asked_is_an_error(string team, int? pin, string message)
    {
        await using var app = await StartAsync();
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() =>
            RouteAccessTable.CreateAsync(app.Services, AccessApp.Users, new { team, pin })
        );
        Assert.Contains(message, error.Message);
    }

    [Theory]
    [InlineData(
        "/teams/a%20b/items/7",
        "/ Home (); /teams/a%20b All of a b (Team a b); /teams/a%20b/items/7 7 () | / null /teams/a%20b/items/7"
    )]
    [InlineData(
        "/fr/teams/x/items/7",
        "/fr Home (); /fr/teams/x All of x (Team x); /fr/teams/x/items/7 7 () | /fr null /fr/teams/x/items/7"
    )]
    [InlineData("/", "/ Home () | / null null")]
    public async Task The_trail_and_the_nodes_have_the_current_values(string url, string text)
    {
        await using var app = await AccessApp.StartAsync(
            DescribedTree.Create(
                tree =>
                {
                    tree.Page("Index.razor", "", typeof(Crumbs)).At("/");
                    tree.Layout("Teams/[team]/_Layout.razor", "/teams/[team]", typeof(TeamLayout));
                    tree.Page("Teams/[name].razor", "/teams/[name]", typeof(Crumbs))
                        .At("/teams/[name]")
                        .With("""{"title": "All of {name}"}""");
                    tree.Page("Teams/[team]/Items/[id=int].razor", "/teams/[team]/items/[id=int]", typeof(Crumbs))
                        .At("/teams/[team]/items/[id=int]");
                },
                new LinkBuilder().InLocales("en;fr", prefixesFirst: false, isClient: false)
            )
        );
        Assert.Equal(text, (await app.ExpectAsync(url, 200)).Html.Body.TextContent.Trim());
    }

    private static string MenuOf(params string[] urls) => "/menu?" + string.Join('&', urls.Select(url => "to=" + url));

    private static IEnumerable<string> LinksOf(Reply page) => page.Html.Links.Select(link => link.GetAttribute("href"));

    private static Task<AccessApp> StartAsync() =>
        AccessApp.StartAsync(
            DescribedTree.Create(tree =>
            {
                tree.Page("Menu.razor", "/menu", typeof(Menu)).At("/menu").With("""{"cache": "1h"}""");
                tree.Page("Teams/New.razor", "/teams/new", typeof(OpenPage)).At("/teams/new");
                tree.Guard("Teams/[team]/_Guard.cs", "/teams/[team]", typeof(Guards.Team));
                tree.Page("Teams/[team]/Index.razor", "/teams/[team]", typeof(OpenPage)).At("/teams/[team]").RedirectFrom("/old/[team]");
                foreach (
                    var (folder, guard) in new[]
                    {
                        ("/teams/[team]/plan", typeof(Guards.HidesFromStrangers)),
                        ("/teams/[team]/admin", typeof(Guards.NeedsAdmin)),
                        ("/moody", typeof(Guards.Moody)),
                        ("/safe", typeof(Guards.ByQuery)),
                    }
                )
                {
                    tree.Guard(folder + "/_Guard.cs", folder, guard).Page(folder + "/Index.razor", folder, typeof(OpenPage)).At(folder);
                }

                tree.Guard("Api/_Guard.cs", "/api", typeof(Guards.Meddles));
                tree.Endpoint("Api/Index.route.cs", "/api", answersGet: true, Handlers.Map).At("/api");
            })
        );
}
