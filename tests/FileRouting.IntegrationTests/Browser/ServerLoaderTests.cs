using System.Text;

namespace FileRouting.IntegrationTests.Browser;

/// <summary>The client's <c>Stores</c> folder has two layouts, a page and a modal, whose loaders and guard are in the server's tree.</summary>
[Collection(nameof(DemoApp))]
public sealed class ServerLoaderTests(DemoApp app)
{
    private const Mode InBrowser = Mode.GlobalWebAssembly;
    private const string Data = "_data=";

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task They_load_reload_and_fail_alike_in_every_mode(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/stores/north/tea");
        await DemoApp.ArriveAsync(tab, mode, "TEA in store north");
        var stamp = await tab.TextAsync("#stamp");
        await tab.Page.ClickAsync("#reload");
        await tab.UntilAsync(async () => await tab.TextAsync("#stamp") is { } now && now != stamp, "the data is new");

        foreach (
            var (url, selector, text) in ((string, string, string)[])
                [
                    ("north/tea?modal=stores/east/hours", "dialog h2", "hours of east"),
                    ("north/missing", "h1", "Nothing here"),
                    ("north/gone", "#message", "Sold out"),
                    ("shut/tea", "h1", "Nothing here"),
                    ("north/broken", "#message", "The page could not be shown."),
                    ("north/moved", "h1", "Welcome"),
                    ("forbid/tea", "h1", "Store failed with 403"),
                    ("redirect/tea", "h1", "Welcome"),
                ]
        )
        {
            await tab.FollowAsync("/stores/" + url);
            await tab.ShowsAsync(text, selector);
        }

        Assert.Equal(0, await app.CountAsync(mode, tab, "store forbid"));
    }

    [Fact]
    public async Task The_first_load_makes_no_request_and_a_navigation_or_its_prefetch_makes_one()
    {
        var tab = await app.HomeAsync(InBrowser);
        await tab.LoadAsync("/stores/first/tea");
        await DemoApp.ArriveAsync(tab, InBrowser, "TEA in store first");
        Assert.Equal(0, tab.CountRequests(Data));

        await tab.FollowAsync("/welcome");
        await tab.ShowsAsync("Welcome");
        await tab.FollowAsync("/stores/second/tea");
        await tab.ShowsAsync("TEA in store second");
        Assert.Equal((1, "The chain"), (tab.CountRequests(Data), await tab.TextAsync("#chain")));

        await tab.Page.EvaluateAsync("FileRouting.prefetch('/stores/third/jam')");
        await app.HasRunAsync(InBrowser, tab, "item jam");
        await tab.FollowAsync("/stores/third/jam");
        await tab.ShowsAsync("JAM in store third");
        Assert.Equal(2, tab.CountRequests(Data));
    }

    [Fact]
    public async Task A_newer_navigation_cancels_the_request_on_the_server_too()
    {
        var tab = await app.HomeAsync(InBrowser);
        await tab.FollowAsync("/stores/north/stuck");
        await app.HasRunAsync(InBrowser, tab, "item stuck");
        await tab.FollowAsync("/welcome");
        await tab.ShowsAsync("Welcome");
        await app.HasRunAsync(InBrowser, tab, "dropped stuck");
    }

    [Fact]
    public async Task A_dropped_connection_shows_the_error_page_whose_Retry_works()
    {
        var tab = await app.HomeAsync(InBrowser);
        await tab.FollowAsync("/stores/north/tea");
        await tab.ShowsAsync("TEA in store north");
        await tab.Page.RouteAsync(url => url.Contains(Data, StringComparison.Ordinal), route => route.AbortAsync(), new() { Times = 1 });
        await tab.FollowAsync("/stores/north/rye");
        await tab.ShowsAsync("Store failed with 500");
        await tab.Page.ClickAsync("#retry");
        await tab.ShowsAsync("RYE in store north");
    }

    [Fact]
    public async Task A_client_of_another_release_and_one_that_must_sign_in_get_a_full_page_load()
    {
        var tab = await app.HomeAsync(InBrowser);
        await tab.Page.RouteAsync(
            url => url.Contains(Data, StringComparison.Ordinal),
            route => route.ContinueAsync(new() { Url = route.Request.Url + "old" }),
            new() { Times = 1 }
        );
        await tab.FollowAsync("/stores/north/oats");
        await DemoApp.ArriveAsync(tab, InBrowser, "OATS in store north");
        await tab.UntilAsync("!window.atHome");
        Assert.Equal(1, await app.CountAsync(InBrowser, tab, "item oats"));

        await tab.FollowAsync("/closed/convention");
        await tab.UntilAsync("location.search == '?ReturnUrl=%2Fclosed%2Fconvention'");
    }

    /// <summary>The guard table for the data request. The first row shows that a request which is let in does get the data.</summary>
    [Theory]
    [InlineData("/stores/open/tea", 200, "store open")]
    [InlineData("/stores/forbid/tea", 403, null)]
    [InlineData("/stores/hide/tea", 404, null)]
    [InlineData("/stores/redirect/tea", 200, null)]
    [InlineData("/stores/throw/tea", 500, null)]
    [InlineData("/stores/shut/broken", 404, null)]
    [InlineData("/welcome?modal=stores/open/hours", 200, "hours of open")]
    [InlineData("/welcome?modal=stores/forbid/hours", 403, null)]
    [InlineData("/welcome", 200, null)]
    [InlineData("/ledger", 200, null)]
    [InlineData("/stores/no/such/page", 404, null)]
    [InlineData("/closed/own", 302, null)]
    [InlineData("/closed/convention", 302, null)]
    public async Task The_data_request_passes_all_that_protects_its_page(string url, int status, string data)
    {
        var (site, tab) = (await app.SiteAsync(InBrowser), await app.HomeAsync(InBrowser));
        var before = await CountLoadsAsync();
        var reply = await AskAsync(site, url);
        Assert.Equal((status, data is not null), (reply.Status, await CountLoadsAsync() > before));
        Assert.Contains(data ?? "", reply.Text);
        Assert.DoesNotContain("private detail", reply.Text);
        Assert.DoesNotContain("for the server", reply.Text);
        Assert.True(status == 302 || reply.Header("Cache-Control").Contains("no-store", StringComparison.Ordinal));

        async Task<int> CountLoadsAsync() =>
            (
                await Task.WhenAll(((string[])["store ", "item ", "hours", "closed"]).Select(step => app.CountAsync(InBrowser, tab, step)))
            ).Sum();
    }

    [Fact]
    public async Task The_data_request_shares_its_pages_rate_limit_and_is_never_stored()
    {
        var site = await app.SiteAsync(InBrowser);
        await site.ExpectAsync("/closed/limited", 200);
        Assert.Equal(503, (await AskAsync(site, "/closed/limited")).Status);

        foreach (var url in (string[])["/closed/output", "/closed/cached"])
        {
            var first = await AskAsync(site, url);
            Assert.Contains("\"data\":\"closed", first.Text);
            Assert.NotEqual(first.Text, (await AskAsync(site, url)).Text);
            await site.ExpectAsync(url, 200, "<h1>closed");
        }
    }

    [Fact]
    public async Task The_published_client_has_no_code_of_a_loader()
    {
        await app.SiteAsync(InBrowser);
        var client = Directory.GetFiles(Path.Combine(app.Published, "wwwroot", "_framework"), "*.wasm");
        Assert.True(HasLoader(Path.Combine(app.Published, "Demo.dll")));
        Assert.Contains(client, path => Path.GetFileName(path).StartsWith("Demo.Client", StringComparison.Ordinal));
        Assert.DoesNotContain(client, path => HasLoader(path) || path.Contains("EntityFramework", StringComparison.Ordinal));

        static bool HasLoader(string path) => File.ReadAllBytes(path).AsSpan().IndexOf(Encoding.Unicode.GetBytes("select upper(")) >= 0;
    }

    /// <summary>It asks for every file that has data, whether or not the URL has that file.</summary>
    private static Task<Reply> AskAsync(Site site, string url)
    {
        string[] files =
        [
            "Stores/_Layout",
            "Stores/[store]/_Layout",
            "Stores/[store]/[item]",
            "Stores/[store]/+Hours",
            "Closed/Own",
            "Closed/Convention",
            "Closed/Output",
            "Closed/Cached",
        ];
        var wanted = files.Select(file => $"Demo.Client/Pages/{file}.razor").Append("Demo/Pages/Ledger/_Layout.razor");
        return site.GetAsync(
            url + (url.Contains('?') ? '&' : '?') + Data,
            ("FileRouting-Data", string.Join(',', wanted.Select(Uri.EscapeDataString)))
        );
    }
}
