namespace FileRouting.IntegrationTests.Browser;

/// <summary>Each way in through a browser, against each kind of denial. Nothing behind the guard may run.</summary>
[Collection(nameof(DemoApp))]
public sealed class BrowserGuardTests(DemoApp app)
{
    /// <summary>
    /// The heading in place of the page, and the one where no server can challenge.
    /// The last row shows that the journal would notice. No two rows in a row have one heading, so a test can go from each to the next.
    /// </summary>
    private static readonly (string Url, string Heading, string Unchallenged)[] Rows =
    [
        ("/vault/checked/forbid", "Failed with 403", "Failed with 403"),
        ("/vault/checked/redirect", "Welcome", "Welcome"),
        ("/vault/checked/not-found", "Nothing here", "Nothing here"),
        ("/vault/members", "Welcome", "Not allowed"),
        ("/vault/checked/throws", "Failed with 500", "Failed with 500"),
        ("/vault/own", "Welcome", "Not allowed"),
        ("/vault/checked/allow", "Secret", "Secret"),
    ];

    /// <summary>Enhanced navigation, or interactive navigation in a global mode.</summary>
    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public Task Guards_hold_on_navigation(Mode mode) => EachAsync(mode, async (tab, row) =>
        {
            await tab.FollowAsync(row.Url);
            await tab.ShowsAsync(row.Heading);
        });

    [Theory]
    [InlineData(Mode.Static)]
    [InlineData(Mode.GlobalServer)]
    [InlineData(Mode.GlobalWebAssembly)]
    public Task Guards_hold_on_prefetch(Mode mode) => EachAsync(mode, async (tab, row) =>
        {
            var before = await app.CountAsync(mode, tab, "secret loader");
            Assert.True(
                await tab.Page.EvaluateAsync<bool>("url => FileRouting.prefetch(url)?.then(() => true)", row.Url),
                "Nothing was prefetched."
            );
            Assert.Equal(row.Heading == "Secret", await app.CountAsync(mode, tab, "secret loader") > before);

            await tab.FollowAsync(row.Url);
            await tab.ShowsAsync(row.Heading);
        });

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public Task Guards_hold_on_modals(Mode mode) =>
        EachAsync(
            mode,
            async (tab, row) =>
            {
                await tab.FollowAsync($"/chart?modal={row.Url[1..]}/peek");
                await (
                    row.Url.Split('/')[^1] switch
                    {
                        "redirect" => tab.ShowsAsync("Welcome"),
                        "throws" => tab.ShowsAsync(row.Heading, "dialog h1"),
                        "allow" => tab.ShowsAsync(row.Heading, "dialog h2"),
                        _ => StaysClosedAsync(tab),
                    }
                );

                async Task StaysClosedAsync(Tab tab)
                {
                    await DemoApp.ArriveAsync(tab, mode, "Chart");
                    Assert.Null(await tab.TextAsync("dialog"));
                }
            },
            startsAtHome: true
        );

    [Theory, MemberData(nameof(Modes.Interactive), MemberType = typeof(Modes))]
    public Task Guards_hold_in_a_local_router(Mode mode) => EachAsync(mode, async (tab, row) =>
        {
            if (await tab.TextAsync("h1") != "Panel")
            {
                await tab.FollowAsync("/panel?root=/vault");
                await DemoApp.ArriveAsync(tab, mode, "Panel");
            }

            await tab.FollowAsync(row.Url, inside: "[data-route-local]");
            await tab.ShowsAsync(row.Unchallenged, row.Unchallenged == "Welcome" ? "h1" : "[data-route-local] h1");
        });

    /// <summary>Auto is one or the other of these, by what the browser has downloaded.</summary>
    [Theory]
    [InlineData(Mode.PageServer)]
    [InlineData(Mode.PageWebAssembly)]
    [InlineData(Mode.FolderServer)]
    [InlineData(Mode.FolderWebAssembly)]
    [InlineData(Mode.GlobalServer)]
    [InlineData(Mode.GlobalWebAssembly)]
    public async Task Html_saved_while_signed_in_cannot_start_a_guarded_page_after_signing_out(Mode mode)
    {
        var (site, tab) = (await app.SiteAsync(mode), await app.HomeAsync(mode));
        var cookie = (await site.GetAsync("/test/sign-in")).Header("Set-Cookie").Split(';')[0];
        foreach (var row in Rows)
        {
            var html = (await site.GetAsync(row.Url, ("Cookie", cookie))).Text;
            Assert.Contains("<h1>Secret</h1>", html);
            await site.SendAsync("POST", "/test/save?path=" + row.Url, new StringContent(html));

            var before = await app.CountAsync(mode, tab, "secret");
            await tab.LoadAsync(row.Url);
            await (row.Heading == "Secret" ? DemoApp.ArriveAsync(tab, mode, "Secret") : tab.ShowsAsync(row.Unchallenged));
            Assert.Equal((row.Url, row.Heading == "Secret"), (row.Url, await app.CountAsync(mode, tab, "secret") > before));
        }

        await tab.Page.EvaluateAsync("window.atHome = true");
    }

    [Fact]
    public async Task ReloadAsync_does_not_show_a_page_whose_guard_is_still_running()
    {
        var tab = await app.HomeAsync(Mode.GlobalServer);
        var before = await app.CountAsync(Mode.GlobalServer, tab, "secret");
        await tab.FollowAsync("/posts/reloaded");
        await DemoApp.ArriveAsync(tab, Mode.GlobalServer, "Post reloaded");
        await tab.FollowAsync("/vault/checked/stuck");
        await tab.ShowsAsync("/posts/reloaded navigating", "#state");
        await tab.Page.ClickAsync("#reload");

        await tab.FollowAsync("/welcome");
        await tab.ShowsAsync("Welcome");
        Assert.Equal(before, await app.CountAsync(Mode.GlobalServer, tab, "secret"));
    }

    [Theory]
    [InlineData(Mode.PageServer)]
    [InlineData(Mode.FolderServer)]
    [InlineData(Mode.GlobalServer)]
    public async Task A_page_never_gets_a_query_value_that_its_guard_refuses(Mode mode)
    {
        var (site, tab) = (await app.SiteAsync(mode), await app.HomeAsync(mode));
        foreach (
            var (url, heading) in new[]
            {
                ("?account=1", "Account 1"),
                ("?account=3", "Account 3"),
                ("?account=2", "Failed with 403"),
                ("?account=5", "Account 5"),
            }
        )
        {
            await tab.FollowAsync("/accounts" + url);
            await (heading.StartsWith('A') ? DemoApp.ArriveAsync(tab, mode, heading) : tab.ShowsAsync(heading));
        }

        // The panel's own location is allowed, but Blazor gives its page the query of the address bar.
        await tab.FollowAsync("/panel?root=/accounts&start=/accounts%3Faccount=1&account=1");
        await DemoApp.ArriveAsync(tab, mode, "Panel");
        await tab.FollowAsync("/panel?root=/accounts&start=/accounts%3Faccount=1&account=2");
        await tab.ShowsAsync("Failed with 403", "[data-route-local] h1");
        await tab.FollowAsync("/panel?root=/accounts&start=/accounts%3Faccount=1&account=3");
        await tab.ShowsAsync("Account 3", "[data-route-local] h1");

        await site.SendAsync("POST", "/test/save?path=/accounts", new StringContent((await site.GetAsync("/accounts?account=1")).Text));
        await tab.LoadAsync("/accounts?account=2");
        await tab.ShowsAsync("Failed with 403");
        Assert.Equal(0, await app.CountAsync(mode, tab, "other account"));
    }

    [Fact]
    public async Task A_guarded_modal_closes_when_the_visitor_signs_out()
    {
        var tab = await app.HomeAsync(Mode.GlobalServer);
        await tab.LoadAsync("/test/sign-in");
        await tab.LoadAsync("/chart?modal=vault/members/leave");
        await DemoApp.ArriveAsync(tab, Mode.GlobalServer, "Chart");
        await tab.Page.ClickAsync("#leave");
        await tab.UntilAsync("!document.querySelector('dialog')");
    }

    private async Task EachAsync(
        Mode mode,
        Func<Tab, (string Url, string Heading, string Unchallenged), Task> enter,
        bool startsAtHome = false
    )
    {
        var tab = await app.HomeAsync(mode);
        foreach (var row in Rows)
        {
            // After a full load the next click must wait until the page is interactive again.
            if (startsAtHome || !await tab.Page.EvaluateAsync<bool>("!!window.atHome"))
            {
                await app.HomeAsync(mode);
            }

            var before = await app.CountAsync(mode, tab, "secret");
            await enter(tab, row);
            Assert.Equal((row.Url, row.Heading == "Secret"), (row.Url, await app.CountAsync(mode, tab, "secret") > before));
        }
    }
}
