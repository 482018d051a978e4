namespace FileRouting.IntegrationTests.Browser;

/// <summary>What a visitor must not lose: their place, the focus, their text and the address.</summary>
[Collection(nameof(DemoApp))]
public sealed class HistoryTests(DemoApp app)
{
    public static TheoryData<Mode> Routers => [Mode.Static, Mode.FolderServer, Mode.GlobalServer];

    public static TheoryData<Mode> Enhanced => [Mode.Static, Mode.PageServer, Mode.FolderWebAssembly];

    [Theory, MemberData(nameof(Routers))]
    public async Task Each_history_entry_has_its_own_scroll_position(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        foreach (var (slug, top) in ((string, int)[])[("one", 500), ("two", 900), ("one", 1300)])
        {
            await tab.FollowAsync("/posts/" + slug);
            await DemoApp.ArriveAsync(tab, mode, "Post " + slug);
            await tab.Page.EvaluateAsync($"scrollTo(0, {top})");
        }

        await GoAsync(-1, "two", 900);
        await GoAsync(-1, "one", 500);
        await GoAsync(2, "one", 1300);
        await tab.Page.ReloadAsync();
        await DemoApp.ArriveAsync(tab, mode, "Post one");
        await GoAsync(-1, "two", 900);
        await GoAsync(1, "one", 1300);

        async Task GoAsync(int steps, string slug, int top)
        {
            await tab.Page.EvaluateAsync($"history.go({steps})");
            await tab.UntilAsync($"document.querySelector('h1').textContent == 'Post {slug}' && scrollY == {top} && {Tab.IsStill}");
        }
    }

    [Theory, MemberData(nameof(Routers))]
    public async Task An_anchor_gets_the_focus_and_what_is_folded_around_it_opens(Mode mode)
    {
        const string IsRevealed =
            "document.activeElement.id == 'folded' && scrollY > 1000 && !document.querySelector('details:not([open])')";
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/essay#folded");
        await tab.UntilAsync($"{IsRevealed} && {Tab.IsStill}");

        await tab.Page.EvaluateAsync("document.querySelectorAll('details').forEach(box => box.open = false)");
        await tab.Page.ClickAsync("#jump");
        await tab.UntilAsync(IsRevealed);
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    [Trait(NextFramework.Trait, NextFramework.Name)]
    public async Task The_page_behind_a_modal_keeps_its_text_and_each_form_runs_its_own_handler(Mode mode)
    {
        var tab = await EssayAsync(mode);
        var (loads, saves) = (await app.CountAsync(mode, tab, "load essay"), await app.CountAsync(mode, tab, "page saved"));
        await tab.Page.FillAsync("#loose", "loose");
        await tab.Page.FillAsync("#text", "typed");
        await tab.Page.ClickAsync("#note");
        await tab.UntilAsync("document.querySelector('dialog:modal')?.ariaLabel == 'A note' && document.title == 'Essay · Demo'");
        await CloseAsync();
        Assert.Equal(
            mode is Mode.FolderServer or Mode.FolderWebAssembly ? loads + 2 : loads,
            await app.CountAsync(mode, tab, "load essay")
        );

        await tab.Page.ClickAsync("#note");
        await tab.Page.ClickAsync("#keep");
        await app.HasRunAsync(mode, tab, "modal saved");
        await tab.UntilAsync($"location.search == '?modal=note' && document.querySelector('dialog:modal') && {Tab.IsStill}");
        await CloseAsync();
        Assert.Equal(saves, await app.CountAsync(mode, tab, "page saved"));

        // In a mode for each page this one is interactive, and comes with its whole page.
        await tab.Page.ClickAsync("#edit");
        await tab.UntilAsync($"document.querySelector('dialog:modal #save') && {Tab.IsStill}");
        await CloseAsync();
        await tab.Page.EvaluateAsync("document.forms[0].reset()");

        async Task CloseAsync()
        {
            await tab.Page.Keyboard.PressAsync("Escape");
            await tab.UntilAsync(
                $"!document.querySelector('dialog') && !location.search && {Tab.IsStill} && loose.value == 'loose' && text.value == 'typed'"
            );
        }
    }

    [Fact]
    public async Task No_event_can_come_between_a_dialog_and_the_end_of_its_navigation()
    {
        var tab = await EssayAsync(Mode.Static);
        var hasEnded = await tab.Page.EvaluateAsync<bool>(
            $$"""
            new Promise(answer => {
                const observer = new MutationObserver(() => {
                    if (!document.querySelector('dialog')) return;
                    observer.disconnect();
                    scheduler.postTask(() => answer({{Tab.IsStill}}), { priority: 'user-blocking' });
                });
                observer.observe(document.body, { childList: true });
                note.click();
            })
            """
        );
        Assert.True(hasEnded);
    }

    [Theory, MemberData(nameof(Routers))]
    public async Task A_download_is_one_request_and_the_address_stays(Mode mode)
    {
        var tab = await EssayAsync(mode);
        await tab.Page.FillAsync("#loose", "kept");
        var download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.Page.ClickAsync("#report"));

        Assert.Equal("rapport d'été.txt", download.SuggestedFilename);
        Assert.Equal("figures", await File.ReadAllTextAsync(await download.PathAsync()));
        await tab.UntilAsync($"location.pathname == '/essay' && loose.value == 'kept' && {Tab.IsStill}");
        Assert.Equal(1, tab.CountRequests("/api/report"));

        // An interactive router has made a history entry before it knows that the URL is no page.
        await tab.Page.EvaluateAsync($"history.go({(mode.IsGlobal() ? -2 : -1)})");
        await tab.ShowsAsync("Home");
    }

    [Fact]
    public async Task A_large_download_of_unknown_size_is_left_to_the_browser()
    {
        var tab = await EssayAsync(Mode.Static);
        var download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.FollowAsync("/api/archive"));
        Assert.Equal((tab.Origin + "/api/archive", 51 << 20), (download.Url, new FileInfo(await download.PathAsync()).Length));
        Assert.Equal("/essay", await tab.AddressAsync());
        await tab.LoadAsync("/welcome");
    }

    [Theory, MemberData(nameof(Enhanced))]
    public async Task Offline_a_link_and_Back_give_a_message_and_the_address_stays(Mode mode)
    {
        const string Stays =
            $"document.querySelector('[data-route-notice]') && location.pathname == '/essay' && loose.value == 'kept' && {Tab.IsStill}";
        var tab = await EssayAsync(mode);
        await tab.Page.FillAsync("#loose", "kept");
        await tab.Page.RouteAsync(url => url == tab.Origin + "/welcome" || url == tab.Origin + "/", route => route.AbortAsync());
        await tab.Page.ClickAsync("#welcome");
        await tab.UntilAsync(Stays);
        await tab.Page.EvaluateAsync("document.querySelector('[data-route-notice]').remove(); history.back()");
        await tab.UntilAsync(Stays);

        await tab.Page.UnrouteAllAsync();
        await tab.Page.ClickAsync("#welcome");
        await tab.ShowsAsync("Welcome");
        Assert.Null(await tab.TextAsync("[data-route-notice]"));
        Assert.DoesNotContain(tab.Console, line => line.StartsWith("Uncaught", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Offline_a_form_gives_a_message_keeps_its_text_and_still_asks()
    {
        var tab = await EssayAsync(Mode.Static);
        await tab.Page.FillAsync("#text", "a long text");
        await tab.Page.RouteAsync("**/essay", route => route.AbortAsync());
        await tab.Page.ClickAsync("#send");
        await tab.UntilAsync($"document.querySelector('[data-route-notice]') && text.value == 'a long text' && {Tab.IsStill}");
        await tab.Page.UnrouteAllAsync();
        await AsksBeforeLeavingAsync(tab);
    }

    [Fact]
    public async Task A_saved_form_does_not_ask_after_another_request_has_failed()
    {
        var tab = await EssayAsync(Mode.Static);
        await tab.Page.FillAsync("#text", "a long text");
        var saves = await app.CountAsync(Mode.Static, tab, "page saved");
        await tab.Page.ClickAsync("#send");
        await tab.UntilAsync(async () => await app.CountAsync(Mode.Static, tab, "page saved") > saves, "the page has saved");
        await tab.UntilAsync(Tab.IsStill);
        var isHeld = await tab.Page.EvaluateAsync<bool>(
            """
            fetch('/counted', { method: 'POST', signal: AbortSignal.abort() })
                .catch(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })))
            """
        );
        Assert.False(isHeld);
    }

    [Fact]
    [Trait(NextFramework.Trait, NextFramework.Name)]
    public async Task An_untouched_form_with_validation_does_not_ask()
    {
        var tab = await EssayAsync(Mode.Static);
        await tab.Page.EvaluateAsync("window.asked = []; window.ownConfirm = confirm; window.confirm = text => asked.push(text) > 0; 0");
        await tab.Page.ClickAsync("#welcome");
        await tab.ShowsAsync("Welcome");
        Assert.Equal(0, await tab.Page.EvaluateAsync<int>("window.confirm = ownConfirm; asked.length"));
    }

    [Theory, MemberData(nameof(Routers))]
    [Trait(NextFramework.Trait, NextFramework.Name)]
    public async Task A_form_that_has_failed_validation_still_asks(Mode mode)
    {
        var tab = await EssayAsync(mode);
        await tab.Page.FillAsync("#text", "abc");
        await tab.Page.ClickAsync("#send");
        await tab.UntilAsync($"document.querySelector('.validation-message:not(:empty)') && {Tab.IsStill}");
        await AsksBeforeLeavingAsync(tab);
    }

    [Theory]
    [InlineData("", "plain any")]
    [InlineData("?utm_source=mail", "plain any")]
    [InlineData("?sort=title&utm_source=mail", "sorted any")]
    [InlineData("?sort=other", "any")]
    public async Task Only_the_link_with_the_query_that_the_page_takes_is_current(string query, string current)
    {
        var page = (await (await app.SiteAsync(Mode.Static)).ExpectAsync("/essay" + query, 200)).Html;
        Assert.Equal(current, string.Join(' ', page.QuerySelectorAll("#sorts [aria-current=page]").Select(link => link.Id)));
    }

    [Fact]
    public async Task The_title_of_a_page_that_has_been_left_is_ignored()
    {
        var tab = await app.HomeAsync(Mode.PageServer);
        await tab.Page.EvaluateAsync("FileRouting._title('Late', '/essay')");
        Assert.Equal("Home · Demo", await tab.Page.TitleAsync());
    }

    [Fact]
    public async Task In_Firefox_the_history_keeps_its_places_and_Back_after_signing_out_shows_nothing_private()
    {
        var origin = (await app.SiteAsync(Mode.Static)).Origin;
        await using var firefox = await Firefox.StartAsync();
        await firefox.LoadAsync(origin + "/posts/one");
        await firefox.UntilAsync("window.FileRouting && Blazor.addEventListener");
        await firefox.RunAsync("scrollTo(0, 500); onward.click()");
        await firefox.UntilAsync($"document.activeElement.textContent == 'Post onward' && scrollY == 0 && {Tab.IsStill}");
        await firefox.RunAsync("scrollTo(0, 900); requestAnimationFrame(() => history.back())");
        await firefox.UntilAsync($"document.activeElement.textContent == 'Post one' && scrollY == 500 && {Tab.IsStill}");
        await firefox.RunAsync("history.forward()");
        await firefox.UntilAsync($"document.activeElement.textContent == 'Post onward' && scrollY == 900 && {Tab.IsStill}");
        await firefox.RunAsync("Blazor.navigateTo('/posts/one')");
        await firefox.UntilAsync($"document.activeElement.textContent == 'Post one' && scrollY == 0 && {Tab.IsStill}");
        await firefox.RunAsync("window.isOld = true; location.reload()");
        await firefox.UntilAsync("!window.isOld && window.FileRouting && Blazor.addEventListener");
        await firefox.RunAsync("history.back()");
        await firefox.UntilAsync($"document.activeElement.textContent == 'Post onward' && scrollY == 900 && {Tab.IsStill}");
        await firefox.RunAsync("history.back()");
        await firefox.UntilAsync($"document.activeElement.textContent == 'Post one' && scrollY == 500 && {Tab.IsStill}");

        await firefox.RunAsync("fetch('/test/sign-in').then(() => Blazor.navigateTo('/vault/members'))");
        await firefox.UntilAsync(
            $"location.pathname == '/vault/members' && document.querySelector('h1').textContent != 'Post one' && {Tab.IsStill}"
        );
        await firefox.RunAsync("location.assign('/test/sign-out')");
        await firefox.UntilAsync("location.href.endsWith('/welcome') && document.readyState == 'complete'");
        await firefox.RunAsync("history.back()");
        await firefox.UntilAsync(
            "location.search.includes('ReturnUrl=%2Fvault%2Fmembers') && document.querySelector('h1')?.textContent == 'Welcome'"
        );
    }

    /// <summary>The visitor says no, and then yes.</summary>
    private static async Task AsksBeforeLeavingAsync(Tab tab)
    {
        await tab.Page.EvaluateAsync("window.asked = []; window.ownConfirm = confirm; window.confirm = text => asked.push(text) > 1; 0");
        await tab.Page.ClickAsync("#welcome");
        await tab.UntilAsync("asked.join() == 'Discard?' && location.pathname == '/essay'");
        await tab.Page.ClickAsync("#welcome");
        await tab.ShowsAsync("Welcome");
        await tab.Page.EvaluateAsync("window.confirm = ownConfirm; 0");
    }

    private async Task<Tab> EssayAsync(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/essay");
        await DemoApp.ArriveAsync(tab, mode, "Essay");
        return tab;
    }
}
