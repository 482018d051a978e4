using System.IO.Compression;
using Microsoft.Playwright;

namespace FileRouting.IntegrationTests.Browser;

/// <summary>What the script adds to a navigation.</summary>
[Collection(nameof(DemoApp))]
public sealed class NavigationTests(DemoApp app)
{
    [Fact]
    public async Task The_script_is_under_12_KB_gzipped()
    {
        var site = await app.SiteAsync(Mode.Static);
        using var packed = new MemoryStream();
        using (var writer = new StreamWriter(new GZipStream(packed, CompressionLevel.SmallestSize, leaveOpen: true)))
        {
            writer.Write(
                (await site.ExpectAsync("/_content/FileRouting/FileRouting.lib.module.js", 200, "export function beforeStart")).Text
            );
        }

        Assert.InRange(packed.Length, 1, 12 * 1024);
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task A_slow_navigation_shows_progress_and_a_newer_one_cancels_it(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.Page.ClickAsync("#stuck");
        await tab.UntilAsync(
            "document.querySelector('#stuck[data-pending]') && parseFloat(getComputedStyle(document.documentElement, '::after').width) > 0"
        );
        await app.HasRunAsync(mode, tab, "waiting link");

        await tab.Page.ClickAsync("#welcome");
        await tab.ShowsAsync("Welcome");
        await app.HasRunAsync(mode, tab, "cancelled link");
        await tab.UntilAsync(
            "!document.querySelector('[data-pending], [data-route-busy]') && document.querySelector('#welcome[aria-current=page]')"
        );
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task Ten_quick_clicks_end_on_the_last_page(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.Page.EvaluateAsync("shortTransitions.disabled = true");
        var (home, welcome) = (await tab.Page.Locator("#home").BoundingBoxAsync(), await tab.Page.Locator("#welcome").BoundingBoxAsync());
        await tab.Page.EvaluateAsync(
            "window.clicks = 0; addEventListener('click', window.countClick ??= e => clicks += e.target.matches('a'))"
        );

        // The mouse itself, since Playwright's own click waits for a transition to end.
        for (var i = 0; i < 10; i++)
        {
            var box = i % 2 == 0 ? home : welcome;
            await tab.Page.Mouse.ClickAsync(box.X + 5, box.Y + 5);
            await Task.Delay(i * 10);
        }

        await tab.UntilAsync(
            "clicks == 10 && !document.querySelector('[data-route-busy]') && document.querySelector('h1').textContent == 'Welcome'"
        );
        Assert.Equal("/welcome", await tab.AddressAsync());
        await tab.Page.EvaluateAsync("shortTransitions.disabled = false");
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task A_new_page_starts_at_the_top_with_its_heading_focused_and_Back_restores_the_scroll(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/posts/tall");
        await DemoApp.ArriveAsync(tab, mode, "Post tall");
        await tab.Page.EvaluateAsync(
            "scrollTo(0, 1500); window.changes = []; document.addEventListener('routechange', window.noteChange ??= e => changes.push(e.detail.url))"
        );

        // An interactive router reuses the heading, which shows its new text, with the focus, before the navigation has ended.
        await tab.FollowAsync("/posts/other");
        await tab.UntilAsync($"document.activeElement.textContent == 'Post other' && scrollY == 0 && {Tab.IsStill}");
        await tab.FollowAsync("/welcome");
        await tab.UntilAsync($"document.activeElement.textContent == 'Welcome' && {Tab.IsStill}");
        await tab.Page.EvaluateAsync("history.go(-2)");
        await tab.UntilAsync($"document.activeElement.textContent == 'Post tall' && scrollY == 1500 && {Tab.IsStill}");
        Assert.Equal(
            ["/posts/other", "/welcome", "/posts/tall"],
            (await tab.Page.EvaluateAsync<string[]>("changes")).Select(url => url[tab.Origin.Length..])
        );
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task Ready_runs_on_each_visit_and_a_front_matter_script_runs_once(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        for (var visit = 0; visit < 2; visit++)
        {
            await tab.FollowAsync("/chart");
            await DemoApp.ArriveAsync(tab, mode, "Chart");
            await tab.UntilAsync("document.querySelector('#chart[data-drawn]') && window.charts == 1 && window.scriptRuns == 1");
            await tab.FollowAsync("/welcome");
            await tab.UntilAsync("window.charts == 0 && document.querySelector('h1').textContent == 'Welcome'");
        }

        await tab.LoadAsync("/chart");
        await DemoApp.ArriveAsync(tab, mode, "Chart");
        await tab.UntilAsync("document.querySelector('#chart[data-drawn]') && window.charts == 1 && window.scriptRuns == 1");
        await tab.Page.EvaluateAsync("window.atHome = true");
    }

    [Theory]
    [InlineData(Mode.Static, ReducedMotion.NoPreference, 1)]
    [InlineData(Mode.Static, ReducedMotion.Reduce, 0)]
    [InlineData(Mode.GlobalServer, ReducedMotion.NoPreference, 1)]
    [InlineData(Mode.GlobalServer, ReducedMotion.Reduce, 0)]
    public async Task A_view_transition_starts_unless_the_visitor_wants_less_motion(Mode mode, ReducedMotion motion, int transitions)
    {
        await using var tab = await Tab.OpenAsync((await app.SiteAsync(mode)).Origin, new() { ReducedMotion = motion });
        await tab.LoadAsync("/");
        await DemoApp.ArriveAsync(tab, mode, "Home");
        await tab.Page.EvaluateAsync(
            "window.started = 0; const start = document.startViewTransition; document.startViewTransition = update => (started++, start.call(document, update)); 0"
        );
        await tab.Page.ClickAsync("#welcome");
        await tab.ShowsAsync("Welcome");
        Assert.Equal(transitions, await tab.Page.EvaluateAsync<int>("started"));
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task Escape_Back_and_its_link_close_a_modal_and_the_page_stays_as_it_was(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/posts/under?number=2");
        await DemoApp.ArriveAsync(tab, mode, "Post under");

        // Playwright scrolls again whenever a view transition is in the way of its click, so the place is taken at the press.
        await tab.Page.EvaluateAsync(
            "window.pressedAt = 0; addEventListener('pointerdown', () => pressedAt = scrollY, { once: true, capture: true })"
        );
        foreach (
            var close in new Func<Task>[]
            {
                () => tab.Page.Keyboard.PressAsync("Escape"),
                () => tab.Page.EvaluateAsync("history.back()"),
                () => tab.Page.ClickAsync("[data-route-close]"),
            }
        )
        {
            await tab.Page.ClickAsync("#card");
            await tab.ShowsAsync("Card 7", "dialog:modal h2");
            Assert.Equal("/posts/under?number=2&modal=cards/7/card", await tab.AddressAsync());
            await close();
            await tab.UntilAsync(
                "!document.querySelector('dialog') && location.search == '?number=2' && document.activeElement.id == 'card' && scrollY == pressedAt"
            );
        }

        Assert.True(await tab.Page.EvaluateAsync<int>("pressedAt") > 0);

        // In an interactive folder the modal is interactive too, and Blazor starts it only with a whole page.
        Assert.Equal(mode is Mode.FolderServer or Mode.FolderWebAssembly ? 7 : 1, await app.CountAsync(mode, tab, "load under"));
    }

    // A click gives its link no focus during a view transition, or in Safari.
    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task The_focus_returns_to_an_opener_that_the_click_did_not_focus(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/posts/unfocused");
        await DemoApp.ArriveAsync(tab, mode, "Post unfocused");
        await tab.Page.EvaluateAsync("document.activeElement.blur(); document.getElementById('card').click()");
        await tab.ShowsAsync("Card 7", "dialog:modal h2");
        await tab.Page.Keyboard.PressAsync("Escape");
        await tab.UntilAsync("!document.querySelector('dialog') && location.search == '' && document.activeElement.id == 'card'");
    }

    [Fact]
    public async Task A_modal_closes_when_the_page_behind_it_renders_before_the_close_event()
    {
        var tab = await app.HomeAsync(Mode.PageServer);
        await tab.FollowAsync("/posts/late");
        await DemoApp.ArriveAsync(tab, Mode.PageServer, "Post late");
        await tab.Page.ClickAsync("#card");
        await tab.ShowsAsync("Card 7", "dialog:modal h2");
        await tab.UntilAsync("!document.documentElement.hasAttribute('data-route-busy')");
        await tab.Page.EvaluateAsync("document.querySelector('dialog').close(); FileRouting._hydrated()");
        await tab.UntilAsync("!document.querySelector('dialog') && location.search == ''");
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task A_reload_keeps_a_modal_and_an_unknown_one_is_ignored(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.LoadAsync("/?modal=cards/9/card");
        await DemoApp.ArriveAsync(tab, mode, "Home");
        await tab.ShowsAsync("Card 9", "dialog:modal h2");
        await tab.Page.Keyboard.PressAsync("Escape");
        await tab.UntilAsync("!document.querySelector('dialog') && location.search == ''");

        await tab.FollowAsync("/welcome?modal=cards/nine/card");
        await tab.ShowsAsync("Welcome");
        Assert.Null(await tab.TextAsync("dialog"));
        await tab.Page.EvaluateAsync("window.atHome = true");
    }
}
