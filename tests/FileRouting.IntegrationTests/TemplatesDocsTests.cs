using System.Xml.Linq;
using Microsoft.Playwright;

namespace FileRouting.IntegrationTests;

/// <summary>The site that <c>dotnet new filerouted-docs</c> makes, with this project's own manual mounted in it.</summary>
public sealed class TemplatesDocsTests(TemplatesDocsTests.Sample sample) : IClassFixture<TemplatesDocsTests.Sample>
{
    private const string Markup = "<img src=x onerror=alert(1)> & co";
    private static readonly XNamespace Atom = "http://www.w3.org/2005/Atom";

    [Theory]
    [InlineData("docs-home", "/", "Write Markdown")]
    [InlineData("docs-page", "/guide/writing", "Writing")]
    [InlineData("docs-blog", "/blog", "Blog")]
    [InlineData("docs-post", "/blog/tags-and-summaries", "Tags and summaries")]
    [InlineData("docs-manual", "/manual/content", "Markdown and HTML")]
    public async Task A_page_has_no_console_error_and_no_axe_violation(string name, string url, string heading)
    {
        await using var visitor = await Visitor.OpenAsync(sample.Site.Origin);
        await visitor.Page.GotoAsync(url);
        await visitor.SeeAsync("h1", heading);
        await visitor.InspectAsync(name);
        visitor.AssertNoFaults();
    }

    [Fact]
    public async Task Every_page_of_the_manual_has_one_heading_and_is_in_the_sidebar()
    {
        foreach (var file in Directory.GetFiles(Path.Combine(Workshop.Repository, "docs"), "*.md"))
        {
            var url = "/manual/" + Path.GetFileNameWithoutExtension(file);
            var page = (await sample.Site.ExpectAsync(url, 200)).Html;
            Assert.Single(page.QuerySelectorAll("h1"));
            Assert.Equal(url, page.QuerySelector("#sidebar [aria-current]").GetAttribute("href"));
        }
    }

    [Fact]
    public async Task A_page_has_its_title_trail_contents_and_neighbours()
    {
        var reply = await sample.Site.ExpectAsync("/guide/getting-started", 200);
        Assert.Equal(["Getting started"], Texts(reply, "h1"));
        Assert.Equal(["Home", "Guide", "Getting started"], Texts(reply, ".crumbs li"));
        Assert.Equal(["Add a page", "Bring a folder", "Change the site"], Texts(reply, "nav.contents a"));
        Assert.Equal(["Next Writing"], Texts(reply, ".neighbours a"));
        Assert.Equal(
            ["Previous Writing", "Next The sidebar"],
            Texts(await sample.Site.ExpectAsync("/guide/publishing", 200), ".neighbours a")
        );
        Assert.DoesNotContain("Secret", reply.Text);
    }

    [Fact]
    public async Task The_blog_has_pages_and_tags()
    {
        Assert.Equal(10, Texts(await sample.Site.ExpectAsync("/blog", 200, "/blog/page/2"), ".posts h2").Length);
        await sample.Site.ExpectAsync("/blog", 200, "href=\"/elsewhere\"");
        Assert.Contains("Old 1", Texts(await sample.Site.ExpectAsync("/blog/page/2", 200), ".posts h2"));
        await sample.Site.ExpectAsync("/blog/page/3", 404);
        Assert.Equal([Markup], Texts(await sample.Site.ExpectAsync("/blog/tags/c-sharp", 200), ".posts h2"));
        await sample.Site.ExpectAsync("/blog/tags/none", 404);
    }

    [Fact]
    public async Task The_feed_has_whole_posts_with_absolute_links_and_text_stays_text()
    {
        var entries = XDocument.Parse((await sample.Site.ExpectAsync("/blog/feed.xml", 200)).Text).Descendants(Atom + "entry").ToList();
        Assert.Equal(Markup, entries[0].Element(Atom + "title").Value);
        Assert.Equal("text", entries[0].Element(Atom + "title").Attribute("type").Value);
        Assert.Contains($"<a href=\"{sample.Site.Origin}/reference/blog\">", entries[1].Element(Atom + "content").Value);
    }

    [Theory]
    [InlineData("/search.json")]
    [InlineData("/blog/feed.xml")]
    public async Task Drafts_and_guarded_pages_are_left_out_even_in_Development(string url)
    {
        await sample.Site.ExpectAsync("/blog/soon", 200);
        Assert.DoesNotContain("Secret", (await sample.Site.ExpectAsync(url, 200, "Hello, world")).Text);
    }

    [Fact]
    public async Task The_search_works_when_served()
    {
        await using var visitor = await Visitor.OpenAsync(sample.Site.Origin);
        await SearchAsync(visitor, "/");
        await visitor.InspectAsync("docs-search");
        visitor.AssertNoFaults();
    }

    [Fact]
    public async Task The_export_has_the_same_search_under_a_sub_path()
    {
        using (
            var export = sample.App.Start(
                ["build", "-t:ExportSite", "-c", "Release", "-warnaserror"],
                ("FileRouting__BasePath", "/sub"),
                ("FileRouting__SiteUrl", "https://example.org")
            )
        )
        {
            await export.FinishAsync();
        }

        Assert.Contains("https://example.org/sub/blog/hello-world", sample.App.Read("bin/site/blog/feed.xml"));
        Assert.Contains("Old 1", sample.App.Read("bin/site/blog/page/2/index.html"));
        Assert.DoesNotContain("Secret", sample.App.Read("bin/site/search.json"));
        await using var server = await StaticHost.StartAsync(sample.App.PathOf("bin/site"), "/sub");
        await using var visitor = await Visitor.OpenAsync(server.Urls.Single());
        await SearchAsync(visitor, "/sub/");

        // The host redirects none of the addresses that the site gives as its own.
        using var client = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false });
        foreach (
            var place in XDocument.Parse(sample.App.Read("bin/site/sitemap.xml")).Descendants().Where(each => each.Name.LocalName == "loc")
        )
        {
            var page = await client.GetStringAsync(server.Urls.Single() + new Uri(place.Value).AbsolutePath);
            Assert.Contains($"rel=\"canonical\" href=\"{place.Value}\"", page);
        }

        var requests = new System.Collections.Concurrent.ConcurrentQueue<string>();
        await visitor.Page.GotoAsync("/sub/old-start?from=mail#add-a-page");
        await visitor.SeeAsync("h1", "Getting started");
        Assert.EndsWith("/sub/guide/getting-started?from=mail#add-a-page", visitor.Page.Url);
        await visitor.Page.GotoAsync("/sub/guide/getting-started", new() { WaitUntil = WaitUntilState.NetworkIdle });
        visitor.Page.Request += (_, request) => requests.Enqueue(request.Url);
        await visitor.Page.EvaluateAsync("document.querySelector('a[rel=next]').click()");
        await visitor.SeeAsync("h1", "Writing");
        await visitor.Page.ClickAsync("nav.contents a");
        Assert.Equal([server.Urls.Single() + "/sub/guide/writing"], requests.Where(url => !url.EndsWith(".svg", StringComparison.Ordinal)));
        visitor.AssertNoFaults();
    }

    [Fact]
    public async Task The_search_says_that_it_is_loading_lists_all_that_it_counts_and_keeps_its_place()
    {
        await using var visitor = await Visitor.OpenAsync(sample.Site.Origin);
        var (page, seen) = (visitor.Page, new TaskCompletionSource());
        await page.RouteAsync("**/search.json", async route =>
        {
            await seen.Task;
            await route.ContinueAsync();
        });
        await page.GotoAsync("/search?q=e");
        await visitor.SeeAsync("#search-status", "Loading");
        seen.SetResult();
        await visitor.SeeAsync("#search-status", "found");
        Assert.Equal(
            $"Pages found: {await page.Locator("#search-results li").CountAsync()}",
            await page.TextContentAsync("#search-status")
        );

        var result = page.Locator("#search-results a").Nth(35);
        await result.ClickAsync();
        await page.Locator("#search").WaitForAsync(new() { State = WaitForSelectorState.Detached });
        await page.GoBackAsync();
        await Assertions.Expect(result).ToBeInViewportAsync(new() { Timeout = 90_000 });
    }

    [Fact]
    public async Task The_first_stop_of_the_keyboard_skips_to_the_content()
    {
        await using var visitor = await Visitor.OpenAsync(sample.Site.Origin);
        await visitor.Page.GotoAsync("/guide/writing", new() { WaitUntil = WaitUntilState.NetworkIdle });
        await visitor.Page.Keyboard.PressAsync("Tab");
        await visitor.Page.Keyboard.PressAsync("Enter");
        await visitor.SeeAsync("main:focus", "Writing");
        await visitor.Page.Keyboard.PressAsync("Tab");
        await visitor.SeeAsync("main :focus", "Home");
    }

    [Fact]
    public async Task On_a_phone_the_menu_opens_and_the_chosen_theme_lasts()
    {
        const string Scheme = "getComputedStyle(document.documentElement).colorScheme";
        await using var visitor = await Visitor.OpenAsync(sample.Site.Origin);
        var page = visitor.Page;
        await page.SetViewportSizeAsync(360, 740);
        await page.GotoAsync("/guide/publishing");
        await page.ClickAsync("button.theme");
        await page.ClickAsync("button:text('Menu')");
        await page.ClickAsync("#sidebar a:text('Writing')");
        await page.Locator("#sidebar").WaitForAsync(new() { State = WaitForSelectorState.Hidden });
        await page.ClickAsync("summary:text('YAML')");
        await visitor.SeeAsync("pre", "port: 8080");
        Assert.Equal("dark", await page.EvaluateAsync<string>(Scheme));
        await page.ReloadAsync();
        Assert.Equal("dark", await page.EvaluateAsync<string>(Scheme));
        visitor.AssertNoFaults();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_click_on_an_anchor_that_is_not_ASCII_scrolls(bool beforeTheScriptLoads)
    {
        await using var visitor = await Visitor.OpenAsync(sample.Site.Origin);
        var clicked = new TaskCompletionSource();
        await visitor.Page.RouteAsync("**/*.lib.module.js", async route =>
        {
            await (beforeTheScriptLoads ? clicked.Task : Task.CompletedTask);
            await route.ContinueAsync();
        });
        await visitor.Page.GotoAsync("/hindi");
        await visitor.Page.ClickAsync("nav.contents a:has-text('हिंदी')");
        clicked.SetResult();
        await Assertions
            .Expect(visitor.Page.Locator("h2", new() { HasTextString = "हिंदी" }))
            .ToBeInViewportAsync(new() { Timeout = 90_000 });
    }

    private static string[] Texts(Reply reply, string selector) =>
        [.. reply.Html.QuerySelectorAll(selector).Select(element => element.TextContent.Trim())];

    private static async Task SearchAsync(Visitor visitor, string home)
    {
        var page = visitor.Page;
        await page.GotoAsync(home);
        await page.FillAsync("header input", "CREME brulee");
        await page.PressAsync("header input", "Enter");
        await visitor.SeeAsync("#search-results a", Markup + " › Dessert");
        await visitor.SeeAsync("#search-results mark", "Crème");
        Assert.Equal(0, await page.Locator("#search-results img").CountAsync());

        await page.FillAsync("#search input", "\"static host\" upload");
        await visitor.FollowAsync("Publishing › As static files", "Publishing");
        Assert.EndsWith("#as-static-files", page.Url);
        await visitor.SeeAsync("article mark", "static host");
        await page.GoBackAsync();
        await visitor.SeeAsync("#search-results a", "Publishing");
    }

    public sealed class Sample : IAsyncLifetime
    {
        public TestApp App { get; private set; }

        public Site Site { get; private set; }

        public async Task InitializeAsync()
        {
            App = (await Workshop.NewAsync("filerouted-docs")).AddStrictPolicy();
            var manual = System.Security.SecurityElement.Escape(Path.Combine(Workshop.Repository, "docs"));
            App.AddToProject($"<ItemGroup><FileRoutingFolder Include='{manual}' Path='/manual' /></ItemGroup>")
                .Write("Pages/hindi.md", $"# Hindi\n\n{string.Concat(Enumerable.Repeat("Line\n\n", 80))}## हिंदी\n")
                .Write(
                    "Pages/Blog/2026-03-01-markup.md",
                    $"---\ntitle: '{Markup}'\ntags: [C#]\n---\nA bell: \a\n\n## Dessert\n\nCrème brûlée"
                )
                .Write("Pages/Blog/2025-06-01-soon.md", "---\ndraft: true\n---\n# Secret draft")
                .Write("Pages/Blog/2025-06-02-later.md", "---\npublished: false\n---\n# Secret plan")
                .Write("Pages/Blog/Staff/2025-06-03-pay.md", "# Secret pay")
                .Write(
                    "Pages/Blog/Staff/_Guard.cs",
                    "public static class Staff { public static GuardResult Check() => GuardResult.Forbid; }"
                )
                .Write("Pages/Blog/2025-02-01-moved.md", "---\nslug: /elsewhere\n---\n# Elsewhere\n\n| A |\n|--:|\n| 1 |")
                .Replace(
                    "Pages/01-guide/01-getting-started.md",
                    "title: Getting started",
                    "title: Getting started\nredirectFrom: /old-start"
                )
                .Write("Pages/board/minutes.md", "# Secret minutes")
                .Replace(
                    "Program.cs",
                    "builder.Services.AddFileRouting();",
                    "builder.Services.AddFileRouting().AddAuthorization().AddAuthentication().AddCookie();"
                )
                .Replace(
                    "Program.cs",
                    "App>();",
                    """
                    App>().Add(endpoint =>
                    {
                        if (endpoint is RouteEndpointBuilder { RoutePattern.RawText: "/board/minutes" })
                        {
                            endpoint.Metadata.Add(new Microsoft.AspNetCore.Authorization.AuthorizeAttribute());
                        }
                    });
                    """
                );
            foreach (var day in Enumerable.Range(1, 9))
            {
                App.Write($"Pages/Blog/2025-01-0{day}-old-{day}.md", $"# Old {day}\n\nText");
            }

            await App.DotnetAsync("build", "-warnaserror");
            // An empty setting counts as none.
            Site = await App.RunAsync(("FileRouting__SiteUrl", ""));
        }

        public Task DisposeAsync()
        {
            Site?.Dispose();
            return Task.CompletedTask;
        }
    }
}
