namespace FileRouting.IntegrationTests.Browser;

/// <summary>The same files give the same pages in every render mode.</summary>
[Collection(nameof(DemoApp))]
public sealed class RenderModeTests(DemoApp app)
{
    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task A_link_shows_its_page_with_values_layouts_and_head_and_no_reload(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        Assert.Equal("Home · Demo", await tab.Page.TitleAsync());

        await tab.FollowAsync("/posts/a%2Fb%20%C3%A9%252F?number=5");
        await DemoApp.ArriveAsync(tab, mode, "Post a/b é%2F");
        await tab.ShowsAsync("5 0", "#values");
        await tab.UntilAsync("document.title == 'a/b é%2F · Demo' && document.querySelectorAll('title').length == 1");
        await tab.UntilAsync("document.querySelector('meta[name=description]')?.content == 'About a/b é%2F'");
        await tab.UntilAsync("document.querySelector('#posts[aria-current=true]') && document.querySelector('#home:not([aria-current])')");

        await tab.FollowAsync("/shelves/top/3");
        await DemoApp.ArriveAsync(tab, mode, "Book 3 on top");
        await tab.UntilAsync(
            "window.atHome && document.querySelector('main > #shelf') && !document.querySelector('meta[name=description]')"
        );
        Assert.DoesNotContain(tab.Console, line =>
            line.Contains("Content Security Policy") || line.Contains("Uncaught") || line.Contains("Exception")
        );
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task Failures_show_the_nearest_special_page_and_the_next_link_works(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        foreach (
            var (url, heading) in new[]
            {
                ("/posts/missing", "Nothing here"),
                ("/posts/broken", "Failed with 500"),
                ("/posts/x?number=x", "Failed with 400"),
                ("/throws", "Failed with 500"),
                ("/posts/moved", "Welcome"),
                ("/posts/fine", "Post fine"),
                ("/no/such/page", "Nothing here"),
            }
        )
        {
            await tab.FollowAsync(url);
            await tab.ShowsAsync(heading);
            await tab.UntilAsync("document.querySelector('nav') && !document.querySelector('[data-route-busy]')");
        }
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task Prerendered_data_is_reused_until_ReloadAsync(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        var html = await (await tab.Page.GotoAsync(tab.Origin + "/posts/large")).TextAsync();
        await DemoApp.ArriveAsync(tab, mode, "Post large");
        var stamp = await tab.TextAsync("#stamp");

        Assert.Contains(stamp, html);
        Assert.Equal("300000", await tab.TextAsync("#values"));
        Assert.Equal(1, await app.CountAsync(mode, tab, "load large"));
        Assert.Equal(mode is Mode.Static or Mode.PageServer or Mode.FolderServer or Mode.GlobalServer, html.Length < 20_000);

        await tab.Page.ClickAsync("#reload");
        await tab.UntilAsync(async () => await tab.TextAsync("#stamp") is { } now && now != stamp, "the data is new");
    }

    [Fact]
    public async Task Data_of_a_layout_that_only_the_server_has_stays_out_of_a_WebAssembly_page()
    {
        var reply = await (await app.SiteAsync(Mode.PageWebAssembly)).GetAsync("/ledger");
        Assert.Equal("14", reply.Html.QuerySelector("#frame").TextContent);
        Assert.Contains("for the browser", reply.Text);
        Assert.DoesNotContain("for the server", reply.Text);
    }

    [Theory, MemberData(nameof(Modes.Global), MemberType = typeof(Modes))]
    public async Task The_prerendered_head_stays_while_a_guard_runs_again(Mode mode)
    {
        await using var tab = await Tab.OpenAsync((await app.SiteAsync(mode)).Origin);
        await tab.Page.AddInitScriptAsync(
            """
            addEventListener('DOMContentLoaded', () => new MutationObserver(() => window.bare ||= !document.querySelector('meta[name=description]'))
                .observe(document.head, { childList: true }))
            """
        );
        await tab.LoadAsync("/accounts?account=1");
        await DemoApp.ArriveAsync(tab, mode, "Account 1");
        Assert.Equal((false, "Accounts · Demo"), (await tab.Page.EvaluateAsync<bool?>("window.bare"), await tab.Page.TitleAsync()));
    }

    [Theory, MemberData(nameof(Modes.Global), MemberType = typeof(Modes))]
    public async Task An_old_URL_leads_to_its_page_unless_its_value_does_not_fit(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/old/top/x");
        await tab.ShowsAsync("Nothing here");
        await tab.FollowAsync("/old/top/4");
        await tab.ShowsAsync("Book 4 on top");
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task A_slow_loader_shows_Loading_and_then_its_page(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.Page.EvaluateAsync(
            """
            window.gone = [];
            new MutationObserver(changes => changes.forEach(change => gone.push(change.oldValue ?? '', ...[...change.removedNodes].map(node => node.textContent))))
                .observe(document.body, { subtree: true, childList: true, characterDataOldValue: true })
            """
        );
        await tab.FollowAsync("/slow");
        await DemoApp.ArriveAsync(tab, mode, "At last");
        Assert.Contains("Loading", await tab.Page.EvaluateAsync<string[]>("gone"));
        await tab.UntilAsync("document.activeElement.textContent == 'At last'");
        await tab.UntilAsync("document.title == 'At last · Demo' && document.querySelector('meta[name=description]')?.content == 'Late'");
    }

    [Theory]
    [InlineData(Mode.Static)]
    [InlineData(Mode.GlobalServer)]
    public async Task A_page_that_throws_after_Loading_shows_the_error_page(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/slow?fails=true");
        await tab.ShowsAsync("Failed with 500");
    }

    [Theory, MemberData(nameof(Modes.Global), MemberType = typeof(Modes))]
    public async Task A_layout_keeps_its_state_and_data_until_its_values_change(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/shelves/top/1");
        await tab.Page.ClickAsync("#count");
        await tab.ShowsAsync("1", "#count");
        var stamp = await tab.TextAsync("#shelf");

        await tab.Page.ClickAsync("#next");
        await tab.ShowsAsync("Book 2 on top");
        Assert.Equal((stamp, "1"), (await tab.TextAsync("#shelf"), await tab.TextAsync("#count")));

        await tab.FollowAsync("/shelves/low/2");
        await tab.ShowsAsync("Book 2 on low");
        Assert.NotEqual(stamp, await tab.TextAsync("#shelf"));
        Assert.Equal("0", await tab.TextAsync("#count"));
    }

    [Theory, MemberData(nameof(Modes.Global), MemberType = typeof(Modes))]
    public async Task RouteState_follows_interactive_navigation(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/stuck/state");
        await tab.ShowsAsync("/ navigating", "#state");
        await tab.FollowAsync("/welcome");
        await tab.ShowsAsync("/welcome still", "#state");
    }

    [Theory, MemberData(nameof(Modes.Global), MemberType = typeof(Modes))]
    public async Task A_loop_of_interactive_redirects_ends_in_the_error_page(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/loop/0");
        await tab.ShowsAsync("Failed with 500");
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task A_link_to_an_endpoint_is_a_full_load_even_under_a_dynamic_page(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/posts/feed.xml");
        await tab.ShowsAsync("the feed", "body");
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task Links_forms_and_modals_work_with_JavaScript_off(Mode mode)
    {
        await using var tab = await Tab.OpenAsync((await app.SiteAsync(mode)).Origin, new() { JavaScriptEnabled = false });
        await tab.LoadAsync("/posts/plain");
        var stamp = await tab.TextAsync("#stamp");
        await tab.Page.ClickAsync("#reload");
        await tab.UntilAsync(async () => await tab.TextAsync("#stamp") is { } now && now != stamp, "the data is new");

        await tab.Page.ClickAsync("#card");
        await tab.ShowsAsync("Card 7", "dialog[open] h2");
        await tab.Page.ClickAsync("[data-route-close]");
        await tab.UntilAsync("!document.querySelector('dialog') && document.querySelector('#onward')");
        await tab.Page.ClickAsync("#onward");
        await tab.ShowsAsync("Post onward");
    }

    [Theory, MemberData(nameof(Modes.Interactive), MemberType = typeof(Modes))]
    public async Task A_local_router_has_a_location_of_its_own(Mode mode)
    {
        const string Address = "/panel?root=/shelves&start=/shelves/top/1";
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync(Address);
        await DemoApp.ArriveAsync(tab, mode, "Panel");
        await tab.Page.ClickAsync("#count");
        await tab.Page.ClickAsync("#next");

        await tab.ShowsAsync("Book 2 on top", "[data-route-local] h1");
        await tab.ShowsAsync("/shelves/top/2", "#location");
        await tab.ShowsAsync("1", "#count");
        Assert.Equal(Address, await tab.AddressAsync());
        Assert.Equal(1, await tab.Page.Locator("nav").CountAsync());

        await tab.Page.ClickAsync("#out");
        await tab.ShowsAsync("Welcome");
    }
}
