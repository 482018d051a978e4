namespace FileRouting.IntegrationTests.Browser;

public sealed class StandaloneTests(StandaloneApp app) : IClassFixture<StandaloneApp>
{
    private const string Library = "_framework/Reports.";

    [Fact]
    public async Task A_trimmed_app_works_under_a_sub_path()
    {
        await using var tab = await OpenAsync(app.Trimmed, "/shop/items/3", "Item 3");
        await tab.ShowsAsync("in stock", "#stock");
        await tab.UntilAsync("document.title == 'Item 3 · Shop'");
        await tab.Page.ClickAsync("#query");
        await tab.ShowsAsync("Item 8 red");
        Assert.Equal("/shop/items/8?colour=red", await tab.AddressAsync());

        await tab.Page.ClickAsync("#card");
        await tab.ShowsAsync("Card", "dialog:modal h2");
        await tab.FollowAsync("items/13");
        await tab.ShowsAsync("Nothing here");
        await tab.FollowAsync("");
        await tab.ShowsAsync("Home");
        await tab.FollowAsync("no/such/page");
        await tab.ShowsAsync("Nothing here");
        Assert.Empty(tab.Console);
    }

    [Fact]
    public async Task A_lazy_library_is_downloaded_on_its_first_visit_with_Loading_meanwhile()
    {
        await using var tab = await OpenAsync(app.Trimmed, "/shop/", "Home");
        var download = new TaskCompletionSource();
        await tab.Page.RouteAsync($"**/{Library}*", async route =>
        {
            await download.Task;
            await route.ContinueAsync();
        });
        await tab.Page.ClickAsync("#count");
        Assert.Equal(0, tab.CountRequests(Library));

        await tab.FollowAsync("reports/2030");
        await tab.ShowsAsync("Loading");
        download.SetResult();
        await tab.ShowsAsync("Report 2030");
        await tab.Page.ClickAsync("#next");
        await tab.ShowsAsync("Report 2031");
        Assert.Equal(("/shop/reports/2031", "1", 1), (await tab.AddressAsync(), await tab.TextAsync("#count"), tab.CountRequests(Library)));
    }

    [Fact]
    public async Task A_click_joins_the_download_that_a_prefetch_began()
    {
        await using var tab = await OpenAsync(app.Trimmed, "/shop/", "Home");
        var download = new TaskCompletionSource();
        await tab.Page.RouteAsync($"**/{Library}*", async route =>
        {
            await download.Task;
            await route.ContinueAsync();
        });
        await tab.AddLinkAsync("reports/2030");
        await tab.Page.RunAndWaitForRequestAsync(() => tab.Page.HoverAsync("#added"), $"**/{Library}*");
        await tab.Page.ClickAsync("#added");
        await tab.ShowsAsync("Loading");
        download.SetResult();
        await tab.ShowsAsync("Report 2030");
        Assert.Equal(1, tab.CountRequests(Library));
    }

    [Fact]
    [Trait(NextFramework.Trait, NextFramework.Name)]
    public async Task A_failed_download_shows_Error_and_Retry_mends_it()
    {
        await using var tab = await OpenAsync(app.Trimmed, "/shop/", "Home");
        await tab.Page.RouteAsync($"**/{Library}*", route => route.AbortAsync());
        await tab.FollowAsync("reports/2030");
        await tab.ShowsAsync("Failed");
        await tab.Page.UnrouteAllAsync();
        await tab.Page.ClickAsync("#retry");
        await tab.ShowsAsync("Report 2030");
    }

    [Fact]
    public async Task Hash_URLs_follow_clicks_code_Back_and_a_reload()
    {
        await using var tab = await OpenAsync(app.Hashed, "/shop/", "Home");
        foreach (
            var (step, address, heading) in new (Func<Task>, string, string)[]
            {
                (() => tab.Page.ClickAsync("#item"), "/shop/#/items/7", "Item 7"),
                (() => tab.Page.ClickAsync("#code"), "/shop/#/items/9", "Item 9"),
                (() => tab.Page.ClickAsync("#query"), "/shop/?colour=red#/items/8", "Item 8 red"),
                (() => tab.Page.EvaluateAsync("history.back()"), "/shop/#/items/9", "Item 9"),
                (() => tab.Page.EvaluateAsync("history.back()"), "/shop/#/items/7", "Item 7"),
                (() => tab.Page.EvaluateAsync("location.hash = '/reports/2030'"), "/shop/#/reports/2030", "Report 2030"),
                (() => tab.Page.ReloadAsync(), "/shop/#/reports/2030", "Report 2030"),
            }
        )
        {
            await step();
            await tab.ShowsAsync(heading);
            Assert.Equal(address, await tab.AddressAsync());
        }

        await tab.Page.ClickAsync("#card");
        await tab.ShowsAsync("Card", "dialog:modal h2");
        await tab.Page.Keyboard.PressAsync("Escape");
        await tab.UntilAsync("!document.querySelector('dialog') && location.search + location.hash == '#/reports/2030'");
        await tab.Page.ClickAsync("#home");
        await tab.UntilAsync("document.activeElement.textContent == 'Home' && document.querySelector('#home[aria-current=page]')");
    }

    [Theory]
    [InlineData(false, "/shop/members", "/shop/items/7")]
    [InlineData(true, "/shop/#/members", "/shop/#/items/7")]
    [InlineData(true, "/shop/#/former", "/shop/#/items/7")]
    public async Task A_guard_can_redirect_the_first_page(bool usesHash, string url, string address)
    {
        await using var tab = await OpenAsync(usesHash ? app.Hashed : app.Trimmed, url, "Item 7");
        Assert.Equal(address, await tab.AddressAsync());
        await tab.Page.ClickAsync("#home");
        await tab.ShowsAsync("Home");
    }

    private static async Task<Tab> OpenAsync(string origin, string url, string heading)
    {
        var tab = await Tab.OpenAsync(origin);
        await tab.LoadAsync(url);
        await tab.ShowsAsync(heading);
        return tab;
    }
}
