namespace FileRouting.IntegrationTests.Browser;

/// <summary>A visitor who moves on while a message of the circuit is still on its way.</summary>
[Collection(nameof(DemoApp))]
public sealed class SlowCircuitTests(DemoApp app)
{
    /// <summary>Holds the server's messages back, from the first that has the text of <c>sessionStorage.holdFrom</c>, until <c>release()</c>.</summary>
    private const string HoldMessages = """
        window.held = [];
        window.release = () => {
          sessionStorage.removeItem('holdFrom');
          held.splice(0).forEach(deliver => deliver());
        };
        const listen = Object.getOwnPropertyDescriptor(WebSocket.prototype, 'onmessage').set;
        Object.defineProperty(WebSocket.prototype, 'onmessage', {
          set(handler) {
            listen.call(this, event => {
              const text = typeof event.data == 'string' ? event.data : new TextDecoder().decode(event.data);
              if (held.length || (sessionStorage.holdFrom && text.includes(sessionStorage.holdFrom))) held.push(() => handler(event));
              else handler(event);
            });
          },
        });
        """;

    private const string NoteRouteChanges = """
        document.addEventListener('routechange', event => {
          window.lastChange = new URL(event.detail.url).pathname + ' showed ' + document.querySelector('h1').textContent;
        });
        """;

    /// <summary>What the server sends as a circuit starts, in order. The first is its answer to SignalR's handshake.</summary>
    private static readonly string[] Steps =
    [
        "{}",
        "JS.RenderBatch",
        "enableNavigationInterception",
        "FileRouting._router",
        "FileRouting._started",
        "FileRouting._shown",
    ];

    public static IEnumerable<object[]> StepsAndAnchors =>
        Steps.SelectMany(step =>
            (object[][])
                [
                    [step, ""],
                    [step, "#removed"],
                ]
        );

    [Theory, MemberData(nameof(StepsAndAnchors))]
    public async Task Back_finds_the_old_position_at_each_step_of_the_start(string message, string anchor)
    {
        await using var tab = await OpenScrolledPostAsync(anchor);
        await FollowAsync(tab, "/welcome", "Welcome");

        await HoldAsync(tab, message, () => tab.Page.ReloadAsync());
        await GoBackAndReleaseAsync(tab);

        await ExpectThePostAsync(tab);
        Assert.Equal("/posts/one" + anchor, await tab.AddressAsync());
    }

    [Theory]
    [InlineData("JS.RenderBatch")]
    [InlineData("enableNavigationInterception")]
    public async Task Back_finds_the_old_position_when_its_document_comes_before_the_router_has_started(string message)
    {
        await using var tab = await OpenScrolledPostAsync();
        await FollowAsync(tab, "/welcome", "Welcome");

        await HoldAsync(tab, message, () => tab.Page.ReloadAsync());
        await tab.Page.EvaluateAsync("Blazor.addEventListener('enhancednavigationend', () => setTimeout(release)); history.back()");

        await ExpectThePostAsync(tab);
    }

    [Fact]
    public async Task Back_twice_finds_the_old_position_though_the_page_between_comes_late()
    {
        await using var tab = await OpenScrolledPostAsync();
        await FollowAsync(tab, "/welcome", "Welcome");
        await FollowAsync(tab, "/", "Home");

        await HoldAsync(tab, "FileRouting._shown", () => tab.Page.EvaluateAsync("history.back()"));
        await GoBackAndReleaseAsync(tab);

        await ExpectThePostAsync(tab);
    }

    [Fact]
    public async Task Back_finds_the_old_position_though_the_page_of_a_link_comes_late()
    {
        await using var tab = await OpenScrolledPostAsync();

        await HoldAsync(tab, "FileRouting._shown", () => tab.FollowAsync("/welcome"));
        await tab.ShowsAsync("Welcome");
        await GoBackAndReleaseAsync(tab);

        await ExpectThePostAsync(tab);
    }

    [Fact]
    public async Task A_late_page_arrives_when_the_next_link_redirects_to_it()
    {
        await using var tab = await OpenScrolledPostAsync();

        await HoldAsync(tab, "FileRouting._shown", () => tab.FollowAsync("/welcome"));
        await tab.FollowAsync("/posts/moved");
        await tab.UntilAsync("location.pathname == '/posts/moved'");
        await tab.Page.EvaluateAsync("release()");

        await tab.UntilAsync($"window.lastChange == '/welcome showed Welcome' && document.activeElement.matches('h1') && {Tab.IsStill}");
    }

    [Fact]
    public async Task The_progress_bar_goes_when_a_NavigationLock_refuses_Back()
    {
        await using var tab = await OpenScrolledPostAsync();

        // The lock refuses nothing until this message has come.
        await HoldAsync(tab, "setHasLocationChangingListeners", () => tab.FollowAsync("/locked"));
        await tab.Page.EvaluateAsync("release()");
        await tab.UntilAsync($"window.lastChange == '/locked showed Locked' && {Tab.IsStill}");

        await tab.Page.EvaluateAsync("history.back()");

        await tab.UntilAsync($"document.querySelector('#refusals')?.textContent == '1' && location.pathname == '/locked' && {Tab.IsStill}");
    }

    [Fact]
    public async Task The_progress_bar_stays_until_an_interactive_folder_has_shown_its_page()
    {
        await using var tab = await OpenScrolledPostAsync(mode: Mode.FolderServer);

        await HoldAsync(tab, "FileRouting._hydrated", () => tab.FollowAsync("/welcome"));
        Assert.False(await tab.Page.EvaluateAsync<bool>(Tab.IsStill));

        await tab.Page.EvaluateAsync("release()");
        await tab.UntilAsync($"window.lastChange == '/welcome showed Welcome' && {Tab.IsStill}");
    }

    /// <summary>Does what makes the server send a message, and waits until that message is held back.</summary>
    private static async Task HoldAsync(Tab tab, string message, Func<Task> cause)
    {
        await tab.Page.EvaluateAsync("text => sessionStorage.holdFrom = text", message);
        await cause();
        await tab.UntilAsync("held.length");
    }

    private static async Task FollowAsync(Tab tab, string url, string heading)
    {
        await tab.FollowAsync(url);
        await tab.UntilAsync($"window.lastChange?.endsWith(' showed {heading}') && {Tab.IsStill}");
    }

    private static async Task GoBackAndReleaseAsync(Tab tab) =>
        await tab.Page.EvaluateAsync(
            "window.lastChange = null; new Promise(moved => { addEventListener('popstate', () => moved(), { once: true }); history.back(); }).then(release)"
        );

    private static async Task ExpectThePostAsync(Tab tab)
    {
        await tab.UntilAsync($"document.querySelector('h1').textContent == 'Post one' && scrollY == 900 && {Tab.IsStill}");
        await tab.UntilAsync("window.lastChange == '/posts/one showed Post one'");
    }

    private async Task<Tab> OpenScrolledPostAsync(string anchor = "", Mode mode = Mode.GlobalServer)
    {
        var tab = await Tab.OpenAsync((await app.SiteAsync(mode)).Origin);
        await tab.Page.AddInitScriptAsync(HoldMessages + NoteRouteChanges);
        await tab.LoadAsync("/");
        await DemoApp.ArriveAsync(tab, mode, "Home");
        await FollowAsync(tab, "/posts/one" + anchor, "Post one");
        await tab.Page.EvaluateAsync("scrollTo(0, 900)");
        return tab;
    }
}
