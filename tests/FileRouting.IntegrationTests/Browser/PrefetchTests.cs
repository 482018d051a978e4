namespace FileRouting.IntegrationTests.Browser;

[Collection(nameof(DemoApp))]
public sealed class PrefetchTests(DemoApp app)
{
    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    [Trait(NextFramework.Trait, NextFramework.Name)]
    public async Task A_hovered_page_is_loaded_once_and_used_once(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.AddLinkAsync("/posts/hovered");
        await tab.Page.HoverAsync("#added");
        await app.HasRunAsync(mode, tab, "load hovered");
        await tab.Page.ClickAsync("#added");
        await DemoApp.ArriveAsync(tab, mode, "Post hovered");
        await tab.Page.EvaluateAsync("document.getElementById('added')?.remove()");
        Assert.Equal(1, await app.CountAsync(mode, tab, "load hovered"));
        Assert.Equal(mode.IsGlobal() ? 0 : 1, tab.CountRequests("/posts/hovered"));

        await tab.FollowAsync("/welcome");
        await tab.ShowsAsync("Welcome");
        await tab.FollowAsync("/posts/hovered");
        await tab.ShowsAsync("Post hovered");
        Assert.Equal(2, await app.CountAsync(mode, tab, "load hovered"));
    }

    [Theory]
    [InlineData(Mode.Static)]
    [InlineData(Mode.GlobalServer)]
    public async Task Focus_touch_the_viewport_and_a_script_also_prefetch(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.AddLinkAsync("/posts/focused");
        await tab.Page.FocusAsync("#added");
        await app.HasRunAsync(mode, tab, "load focused");

        await tab.AddLinkAsync("/posts/touched");
        await tab.Page.DispatchEventAsync("#added", "touchstart");
        await app.HasRunAsync(mode, tab, "load touched");

        await tab.AddLinkAsync("/posts/seen", "data-prefetch=viewport");
        await app.HasRunAsync(mode, tab, "load seen");
        await tab.Page.EvaluateAsync("document.getElementById('added').remove(); FileRouting.prefetch('posts/scripted')");
        await app.HasRunAsync(mode, tab, "load scripted");
    }

    [Fact]
    public async Task Only_pages_of_the_app_are_prefetched()
    {
        var tab = await app.HomeAsync(Mode.Static);
        foreach (
            var (url, attributes) in new[]
            {
                ("/posts/never", "data-prefetch=off"),
                ("/posts/never", "download"),
                ("/posts/never", "target=_blank"),
                ("/posts/never.pdf", ""),
                (tab.Origin.Replace("127.0.0.1", "localhost") + "/posts/never", ""),
            }
        )
        {
            await tab.AddLinkAsync(url, attributes);
            await tab.Page.FocusAsync("#added");
        }

        await tab.Page.EvaluateAsync(
            "Object.defineProperty(navigator.connection, 'saveData', { value: true, configurable: true }); FileRouting.prefetch('/posts/never'); delete navigator.connection.saveData"
        );
        var declined = await tab.Page.RunAndWaitForResponseAsync(
            () => tab.Page.EvaluateAsync("FileRouting.prefetch('/api/ping')"),
            "**/api/ping"
        );

        Assert.Equal(204, declined.Status);
        Assert.Equal(0, tab.CountRequests("never"));
        Assert.Equal(0, await app.CountAsync(Mode.Static, tab, "ping"));
    }

    [Fact]
    public async Task A_failed_prefetch_is_silent_and_the_click_still_works()
    {
        var tab = await app.HomeAsync(Mode.Static);
        await tab.Page.RouteAsync("**/posts/flaky", route => route.AbortAsync(), new() { Times = 1 });
        await tab.AddLinkAsync("/posts/flaky");
        await tab.Page.FocusAsync("#added");
        await tab.Page.ClickAsync("#added");
        await tab.ShowsAsync("Post flaky");
        Assert.Equal(2, tab.CountRequests("/posts/flaky"));
        Assert.DoesNotContain(tab.Console, line => line.Contains("Uncaught"));
    }

    [Fact]
    public async Task A_prefetched_page_expires()
    {
        await using var tab = await Tab.OpenAsync((await app.SiteAsync(Mode.Static)).Origin);
        await tab.LoadAsync("/");
        await DemoApp.ArriveAsync(tab, Mode.Static, "Home");
        await tab.Page.RunAndWaitForResponseAsync(() => tab.Page.EvaluateAsync("FileRouting.prefetch('/posts/old')"), "**/posts/old");
        await tab.Page.Clock.SetFixedTimeAsync(DateTime.Now.AddMinutes(1));
        await tab.FollowAsync("/posts/old");
        await tab.ShowsAsync("Post old");
        Assert.Equal(2, tab.CountRequests("/posts/old"));
    }

    [Fact]
    public async Task Expired_pages_make_room_for_new_ones()
    {
        await using var tab = await Tab.OpenAsync((await app.SiteAsync(Mode.Static)).Origin);
        await tab.LoadAsync("/");
        await DemoApp.ArriveAsync(tab, Mode.Static, "Home");
        await tab.Page.EvaluateAsync("for (let i = 0; i < 50; i++) FileRouting.prefetch('/posts/old' + i)");
        await tab.Page.Clock.SetFixedTimeAsync(DateTime.Now.AddMinutes(1));
        var response = await tab.Page.RunAndWaitForResponseAsync(
            () => tab.Page.EvaluateAsync("FileRouting.prefetch('/posts/new')"),
            "**/posts/new"
        );
        Assert.Equal(200, response.Status);
    }

    [Theory]
    [InlineData("fetch('/test/sign-out', { method: 'POST' }).then(() => 0)")]
    [InlineData(
        "new Promise(done => { const post = new XMLHttpRequest(); post.open('POST', '/test/sign-out'); post.onloadend = () => done(0); post.send(); })"
    )]
    [InlineData(
        "new Promise(done => { Blazor.addEventListener('enhancednavigationend', () => done(0)); Blazor.navigateTo('/test/sign-out'); })"
    )]
    public async Task A_prefetched_page_does_not_outlive_a_sign_out_in_any_tab(string signOut)
    {
        foreach (var elsewhere in new[] { false, true })
        {
            var tab = await app.HomeAsync(Mode.Static);
            var other = elsewhere ? await tab.Page.Context.NewPageAsync() : tab.Page;
            await tab.Page.EvaluateAsync(
                "window.told = 0; (window.listener ??= new BroadcastChannel('FileRouting')).onmessage = () => told++; 0"
            );
            if (elsewhere)
            {
                await other.GotoAsync(tab.Origin);
                await tab.UntilAsync("told > 0");
            }

            await tab.Page.APIRequest.GetAsync(tab.Origin + "/test/sign-in");
            var held = await tab.Page.RunAndWaitForResponseAsync(
                () => tab.Page.EvaluateAsync("told = 0; FileRouting.prefetch('/vault/members')"),
                "**/vault/members"
            );
            Assert.Equal(200, held.Status);

            await other.EvaluateAsync(signOut);
            await tab.UntilAsync("told > 0");
            await tab.FollowAsync("/vault/members");
            await tab.UntilAsync("location.search.includes('ReturnUrl') && document.querySelector('h1').textContent == 'Welcome'");
            if (elsewhere)
            {
                await other.CloseAsync();
            }
        }
    }

    [Fact]
    public async Task Data_that_a_circuit_prefetched_is_dropped_after_a_button_is_used()
    {
        var tab = await app.HomeAsync(Mode.GlobalServer);
        await tab.FollowAsync("/shelves/top/1");
        await DemoApp.ArriveAsync(tab, Mode.GlobalServer, "Book 1 on top");
        await tab.Page.EvaluateAsync("FileRouting.prefetch('/posts/stale')");
        await app.HasRunAsync(Mode.GlobalServer, tab, "load stale");
        await tab.Page.ClickAsync("#count");
        await tab.FollowAsync("/posts/stale");
        await tab.ShowsAsync("Post stale");
        Assert.Equal(2, await app.CountAsync(Mode.GlobalServer, tab, "load stale"));
    }
}
