namespace FileRouting.IntegrationTests.Browser;

[Collection(nameof(DemoApp))]
public sealed class MenuTests(DemoApp app)
{
    private const string Open = "/stores/open/hat /api/ping";

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task A_menu_has_what_the_server_would_let_this_user_open(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/menu");
        await DemoApp.ArriveAsync(tab, mode, "Menu");
        await tab.ShowsAsync(Open, "#menu");
        var isInBrowser = mode.ToString().EndsWith("WebAssembly", StringComparison.Ordinal);
        if (mode != Mode.Static)
        {
            await tab.Page.ClickAsync("#more");
            await tab.ShowsAsync(Open + " more", "#menu");
        }

        // One request for each render that has new links.
        Assert.Equal(isInBrowser ? 2 : 0, tab.CountRequests("_data="));

        // The links of a prerendered menu stay while it asks again.
        await tab.Page.Context.APIRequest.GetAsync(tab.Origin + "/test/sign-in");
        await tab.Page.RouteAsync("**/menu?_data=*", _ => { });
        await tab.LoadAsync("/menu");
        await DemoApp.ArriveAsync(tab, mode, "Menu");
        Assert.Equal("/stores/open/hat /vault/members /closed/convention /api/ping", await tab.TextAsync("#menu"));
        await tab.Page.UnrouteAllAsync();
    }
}
