using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace FileRouting.IntegrationTests;

public sealed class ExplorerTests(ExplorerTests.Fixture shop) : IClassFixture<ExplorerTests.Fixture>
{
    [Theory]
    [InlineData("/blog/[slug]", "page loader|Pages/Blog/[slug].razor|Default Blog/||slug: string")]
    [InlineData("/admin/users/[id=int]", "page|Pages/Admin/Users/[id=int].razor|Default Admin/|Admin/|id: int")]
    [InlineData("/api/products/[id=int]", "endpoint GET DELETE|Pages/Api/Products/[id=int].route.cs|||id: int")]
    [InlineData("/docs/getting-started", "content|Pages/Docs/getting-started.md|Default||")]
    public async Task A_route_is_listed_with_its_kind_file_layouts_guards_and_values(string url, string cells)
    {
        var rows = (await shop.Site.GetAsync("/_routes")).Html.QuerySelectorAll("tr.route");
        var row = Assert.Single(rows, row => row.Children[0].TextContent == url);
        Assert.Equal(cells, string.Join('|', row.Children.Skip(1).Select(cell => cell.TextContent.Trim())));
    }

    [Theory]
    [InlineData("/blog/2026", "answered by Pages/Blog/[year=int].razor", "year = 2026", "a typed value beats a plain value")]
    [InlineData("BLOG/a%2Fb/?x=1#top", "answered by Pages/Blog/[slug].razor", "slug = a/b", "a/b is not a valid int")]
    [InlineData("https://example.org/admin/users/new", "answered by Pages/Admin/Users/New.razor", "a literal beats a catch-all")]
    [InlineData("/api/products/x", "No match", "x is not a valid int", "Pages/_NotFound.razor", "Pages/Api/Products/X.razor")]
    [InlineData("/api/products", "No match", "The URL ends before [id=int]")]
    [InlineData("/blog/a/b", "No match", "Nothing is left to take b")]
    [InlineData("/bolg", "No match", "It is spelt blog, not bolg")]
    [InlineData("/blog//a", "No match", "empty segment")]
    [InlineData("/blog/feed", "Not a file route", "wins over Pages/Blog/[slug].razor")]
    [InlineData("/_routes", "Not a file route")]
    [InlineData("http://", "not a URL")]
    public async Task A_URL_is_explained(string url, params string[] texts)
    {
        var answer = await ExplainAsync(shop.Site, "", url);
        Assert.All(texts, text => Assert.Contains(text, answer));
    }

    [Theory]
    [InlineData("/blog/'\"><img src=x onerror=alert(1)>{0}")]
    [InlineData("/<script>alert(1)</script>/%00/%/%ff\0")]
    public async Task What_is_typed_stays_text(string text)
    {
        var page = (
            await shop.Site.ExpectAsync($"/_routes?url={Uri.EscapeDataString(text)}&search={Uri.EscapeDataString(text)}&page=-1", 200)
        ).Html;
        Assert.Empty(page.QuerySelectorAll("main img, script:not([src]), style, [style], [onerror]"));
        Assert.Equal(text.Replace('\0', '\uFFFD'), page.QuerySelector("#url").GetAttribute("value"));
    }

    [Fact]
    public async Task Typing_searches_and_explains_under_a_strict_content_security_policy()
    {
        await using var context = await (await Tools.BrowserAsync()).NewContextAsync();
        var page = await context.NewPageAsync();
        var errors = new List<string>();
        page.Console += (_, message) => errors.Add(message.Text);
        await page.GotoAsync(shop.Site.Origin + "/_routes");

        await page.FillAsync("#search", "_guard users");
        await Assertions
            .Expect(page.Locator("tr.route td:first-child"))
            .ToHaveTextAsync(["/admin/users/new", "/admin/users/[id=int]"], new() { Timeout = 60_000 });
        await page.FillAsync("#url", "/admin/users/7");
        await Assertions.Expect(page.Locator("tr.matched")).ToContainTextAsync("[id=int].razor", new() { Timeout = 60_000 });
        Assert.Empty(errors);
    }

    [Theory]
    [InlineData(360, ColorScheme.Light, "/admin/users/7")]
    [InlineData(360, ColorScheme.Dark, "/bolg")]
    [InlineData(1280, ColorScheme.Light, "/bolg")]
    [InlineData(1280, ColorScheme.Dark, "/admin/users/7")]
    public async Task The_page_fits_the_screen_and_has_no_axe_violation(int width, ColorScheme scheme, string url)
    {
        await using var context = await (await Tools.BrowserAsync()).NewContextAsync(
            new()
            {
                ViewportSize = new() { Width = width, Height = 800 },
                ColorScheme = scheme,
                BypassCSP = true,
            }
        );
        var page = await context.NewPageAsync();
        await page.GotoAsync($"{shop.Site.Origin}/_routes?url={url}");
        Assert.Empty((await page.RunAxe()).Violations.Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}"));
        Assert.True(
            await page.EvaluateAsync<bool>(
                "[document.documentElement, document.getElementById('tree')].every(box => box.scrollWidth <= box.clientWidth)"
            )
        );
    }

    [Fact]
    public async Task It_follows_the_base_path()
    {
        using var site = await shop.App.RunAsync(("FileRouting__BasePath", "/shop"));
        var page = (await site.ExpectAsync("/shop/_routes", 200)).Html;
        var links = page.QuerySelectorAll("[href], [src], [action]")
            .Select(link => link.GetAttribute("href") ?? link.GetAttribute("src") ?? link.GetAttribute("action"))
            .ToList();
        Assert.All(links, link => Assert.StartsWith("/shop/", link));
        await site.ExpectAsync(page.QuerySelector("link[rel=stylesheet]").GetAttribute("href"), 200, "color-scheme");
        Assert.Contains("Pages/Blog/Index.razor", await ExplainAsync(site, "/shop", "/shop/blog"));
    }

    [Fact]
    public async Task Only_Development_has_the_explorer_and_names_the_file_to_create()
    {
        await shop.Site.ExpectAsync("/pricing", 404, "Nothing here", "Pages/Pricing.razor");

        using var production = await shop.App.RunAsync(("ASPNETCORE_ENVIRONMENT", "Production"));
        await production.ExpectAsync("/_routes", 404, "Nothing here");
        await production.ExpectAsync("/_routes/explorer.js", 404);
        Assert.DoesNotContain("Pricing.razor", (await production.ExpectAsync("/pricing", 404, "Nothing here")).Text);
    }

    [Fact]
    public async Task An_app_without_pages_has_it_too_a_page_of_rows_at_a_time_and_not_in_its_API_description()
    {
        var app = await (await Workshop.NewAsync("web")).AddPackageAsync();
        app.CopyIn("ExplorerApi");
        app.Write("Pages/Ping.route.cs", """public static class Ping { public static string Get() => "pong"; }""");
        for (var i = 0; i < 310; i++)
        {
            app.Write($"Pages/Items/n{i:D3}.route.cs", $$"""public static class Item{{i}} { public static int Post() => {{i}}; }""");
        }

        await app.DotnetAsync("build");
        using var site = await app.RunAsync();
        var first = (await site.ExpectAsync("/_routes", 200, "Rows 1 to 300 of 311")).Html;
        await site.ExpectAsync(
            first.QuerySelector("a[rel=next]").GetAttribute("href"),
            200,
            "Rows 301 to 311 of 311",
            "Pages/Ping.route.cs"
        );
        Assert.Contains("Pages/Orders.route.cs", await ExplainAsync(site, "", "/orders"));
        Assert.Contains("405", await ExplainAsync(site, "", "/items/n007"));
        Assert.DoesNotContain("_routes", (await site.ExpectAsync("/described", 200, "ping")).Text);
    }

    private static async Task<string> ExplainAsync(Site site, string basePath, string url) =>
        (await site.ExpectAsync($"{basePath}/_routes?url={Uri.EscapeDataString(url)}", 200)).Html.QuerySelector("#answer").TextContent;

    public sealed class Fixture : IAsyncLifetime
    {
        public TestApp App { get; private set; }

        public Site Site { get; private set; }

        public async Task InitializeAsync()
        {
            App = (await Workshop.BlankAsync()).CopyIn("Explorer");
            await App.DotnetAsync("build");
            Site = await App.RunAsync();
        }

        public Task DisposeAsync()
        {
            Site?.Dispose();
            return Task.CompletedTask;
        }
    }
}
