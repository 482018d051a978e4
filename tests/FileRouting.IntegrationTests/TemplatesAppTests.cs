using Microsoft.Playwright;

namespace FileRouting.IntegrationTests;

/// <summary>The app that <c>dotnet new filerouted-app</c> makes with no options.</summary>
public sealed class TemplatesAppTests(TemplatesAppTests.Sample sample) : IClassFixture<TemplatesAppTests.Sample>
{
    [Theory]
    [InlineData("home", "/", "Add a file")]
    [InlineData("docs", "/docs/names", "Names and URLs")]
    [InlineData("blog", "/blog", "Blog")]
    [InlineData("post", "/blog/writing-in-markdown", "Writing in Markdown")]
    [InlineData("planet", "/planets/mars", "Mars")]
    [InlineData("files", "/files/photos/summer", "summer")]
    [InlineData("moons", "/moons?page=2", "Moons")]
    [InlineData("guestbook", "/guestbook", "Guestbook")]
    [InlineData("sign-in", "/account", "Sign in")]
    public async Task A_page_has_no_console_error_and_no_axe_violation(string name, string url, string heading)
    {
        await using var visitor = await Visitor.OpenAsync(sample.Site.Origin);
        await visitor.Page.GotoAsync(url);
        await visitor.SeeAsync("h1", heading);
        await visitor.InspectAsync(name);
        visitor.AssertNoFaults();
    }

    [Fact]
    public async Task The_list_is_filtered_sorted_and_paged_with_no_JavaScript()
    {
        await using var context = await (await Tools.BrowserAsync()).NewContextAsync(
            new() { BaseURL = sample.Site.Origin, JavaScriptEnabled = false }
        );
        var page = await context.NewPageAsync();
        await page.GotoAsync("/moons");
        await page.FillAsync("[name=name]", "a");
        await page.FillAsync("[name='diameter.min']", "big");
        await page.ClickAsync("button:text('Filter')");
        await page.Locator("[name='diameter.min']:invalid").ClearAsync();
        await page.ClickAsync("button:text('Filter')");
        await page.ClickAsync("th a[href*='name=a']:text('Diameter')");
        await page.ClickAsync("[rel=next][href*=Diameter]");

        // WaitForURLAsync looks for the load event and then listens for it, and misses one that comes in between.
        await page.Locator("td:text('Ganymede')").WaitForAsync();
        Assert.EndsWith("/moons?name=a&sort=Diameter&page=2", page.Url);
        Assert.Equal(["Titan", "Ganymede"], await page.Locator("td:first-child").AllTextContentsAsync());
    }

    [Fact]
    public async Task A_modal_opens_over_the_page_and_closes()
    {
        await using var visitor = await Visitor.OpenAsync(sample.Site.Origin);
        await visitor.Page.GotoAsync("/planets");
        await visitor.FollowAsync("Open a modal", "A modal");
        await visitor.InspectAsync("modal");
        await visitor.Page.ClickAsync("dialog [data-route-close]");
        await visitor.Page.Locator("dialog").WaitForAsync(new() { State = WaitForSelectorState.Detached });
        visitor.AssertNoFaults();
    }

    [Theory]
    [InlineData("/moons?page=2", "/moons?page=2")]
    [InlineData("//evil.test/", "/account")]
    [InlineData("/\\evil.test/", "/account")]
    [InlineData("https://evil.test/", "/account")]
    public async Task A_double_click_signs_in_and_returns_to_a_local_URL_only(string returnUrl, string end)
    {
        await using var visitor = await Visitor.OpenAsync(sample.Site.Origin);
        await visitor.Page.GotoAsync("/sign-in?ReturnUrl=" + Uri.EscapeDataString(returnUrl));
        await visitor.Page.DblClickAsync("button:text('Sign in')");
        await visitor.SeeAsync("nav[aria-label=Main]", "Account");
        Assert.Equal(sample.Site.Origin + end, visitor.Page.Url);
        visitor.AssertNoFaults();
    }

    [Fact]
    public async Task A_post_after_signing_out_in_another_tab_keeps_its_text_and_can_be_sent_again()
    {
        await using var visitor = await Visitor.OpenAsync(sample.Site.Origin);
        await visitor.Page.GotoAsync("/sign-in?ReturnUrl=/guestbook");
        await visitor.Page.ClickAsync("button:text('Sign in')");
        await visitor.SeeAsync("h1", "Guestbook");
        await visitor.Page.FillAsync("label input", "Sent twice");
        await visitor.Page.Context.ClearCookiesAsync(new() { Name = ".AspNetCore.Cookies" });

        await visitor.Page.ClickAsync("button:text('Add')");
        await visitor.Page.Locator("[data-route-error]").WaitForAsync();
        await visitor.Page.ClickAsync("button:text('Add')");
        await visitor.SeeAsync("li", "Sent twice");
    }

    [Fact]
    public async Task A_lost_circuit_shows_a_notice_until_it_is_back()
    {
        await using var visitor = await Visitor.OpenAsync(sample.Site.Origin);
        await visitor.Page.GotoAsync("/counter");
        await visitor.Page.ClickAsync("button:text('Add one')");
        await visitor.SeeAsync(".count", "1");

        var seen = new TaskCompletionSource();
        await visitor.Page.RouteAsync("**/_blazor/negotiate*", async route =>
        {
            await seen.Task;
            await route.ContinueAsync();
        });
        await visitor.Page.EvaluateAsync("Blazor._internal.forceCloseConnection()");
        await visitor.SeeAsync("#components-reconnect-modal", "is lost");
        seen.SetResult();
        await visitor.Page.Locator("#components-reconnect-modal").WaitForAsync(new() { State = WaitForSelectorState.Hidden });
        visitor.AssertNoFaults();
    }

    [Fact]
    public Task Every_sample_works_in_the_browser() => TemplatesTour.TakeAsync(sample.Site, hasCounter: true);

    [Fact]
    public async Task Pages_have_their_titles_and_statuses()
    {
        Assert.Equal("Layouts · Docs · Demo", (await sample.Site.ExpectAsync("/docs/layouts", 200)).Html.Title);
        Assert.Equal("Mars · Demo", (await sample.Site.ExpectAsync("/planets/mars", 200)).Html.Title);
        Assert.Equal(
            ["Writing in Markdown", "Hello, world"],
            (await sample.Site.ExpectAsync("/blog", 200)).Html.QuerySelectorAll("h2").Select(heading => heading.TextContent)
        );
        await sample.Site.ExpectAsync("/blog/writing-in-markdown", 200, "class=\"keyword\"");
        await sample.Site.ExpectAsync("/moons?name=+io+", 200, "<td>Io</td>");
        await sample.Site.ExpectAsync("/planets/vulcan", 404, "There is no page at this address");
        await sample.Site.ExpectAsync("/slow?seconds=60", 400, "That did not work");
        await sample.Site.ExpectAsync("/sitemap.xml", 200, "/docs/layouts");
    }

    [Fact]
    public async Task The_demonstration_sign_in_refuses_in_Production()
    {
        await sample.App.PublishAsync("--no-restore");
        using var site = await sample.App.ServeAsync();
        Assert.Empty((await site.ExpectAsync("/sign-in", 200, "Development only")).Html.Forms);

        // The guestbook's form gives a valid antiforgery token, so only the action itself can refuse this post.
        var page = await site.ExpectAsync("/guestbook", 200);
        var token = page.Html.QuerySelector("[name=__RequestVerificationToken]").GetAttribute("value");
        var action = (await sample.Site.GetAsync("/sign-in")).Html.QuerySelector("[name=_action]").GetAttribute("value");
        using var form = new FormUrlEncodedContent([new("_action", action), new("__RequestVerificationToken", token)]);
        var reply = await site.SendAsync("POST", "/sign-in", form, ("Cookie", page.Header("Set-Cookie").Split(';')[0]));
        Assert.Equal(403, reply.Status);
        Assert.DoesNotContain(".AspNetCore.Cookies", reply.Header("Set-Cookie") ?? "");
        await site.ExpectAsync("/account", 302);
    }

    [Fact]
    public async Task The_export_has_no_dead_link_or_missing_asset_under_a_sub_path()
    {
        using (
            var export = sample.App.Start(
                ["build", "-t:ExportSite", "-c", "Release", "-warnaserror"],
                ("FileRouting__BasePath", "/sub/path")
            )
        )
        {
            await export.FinishAsync();
        }

        await using var server = await StaticHost.StartAsync(sample.App.PathOf("bin/site"), "/sub/path");
        var origin = server.Urls.Single();
        await using var visitor = await Visitor.OpenAsync(origin);
        List<string> urls = [origin + "/sub/path/", origin + "/sub/path/404.html"];
        for (var i = 0; i < urls.Count; i++)
        {
            await visitor.Page.GotoAsync(urls[i]);
            urls.AddRange(
                (await visitor.Page.EvaluateAsync<string[]>("[...document.links].map(link => link.href.split('#')[0])"))
                    .Except(urls)
                    .ToList()
            );
        }

        Assert.Contains(origin + "/sub/path/planets/venus", urls);
        Assert.Contains(origin + "/sub/path/blog/hello-world", urls);
        await visitor.Page.GotoAsync(urls[0]);
        await visitor.FollowAsync("Nested layout", "Layouts");
        await visitor.FollowAsync("loader", "Data and guards");
        visitor.AssertNoFaults();
    }

    public sealed class Sample : IAsyncLifetime
    {
        public TestApp App { get; private set; }

        public Site Site { get; private set; }

        public async Task InitializeAsync()
        {
            App = (await Workshop.NewAsync("filerouted-app")).AddStrictPolicy();
            await App.DotnetAsync("build", "-warnaserror");
            Site = await App.RunAsync();
        }

        public Task DisposeAsync()
        {
            Site?.Dispose();
            return Task.CompletedTask;
        }
    }
}
