namespace FileRouting.IntegrationTests.Browser;

/// <summary>What is special about a layout with a render mode. The other browser tests run in such a folder too.</summary>
[Collection(nameof(DemoApp))]
public sealed class FolderTests(DemoApp app)
{
    [Theory, MemberData(nameof(Modes.Folder), MemberType = typeof(Modes))]
    public async Task A_layout_keeps_its_state_through_pages_errors_loading_and_Back(Mode mode)
    {
        var tab = await OpenDeskAsync(mode);
        foreach (
            var (url, heading) in ((string, string)[])
                [
                    ("two", "Desk two"),
                    ("gone", "Desk failed with 410"),
                    ("missing", "Not on the desk"),
                    ("no/page", "Not on the desk"),
                    ("slow", "Desk is loading"),
                ]
        )
        {
            await tab.FollowAsync("/desk/" + url);
            await tab.ShowsAsync(heading);
        }

        await (await app.SiteAsync(mode)).SendAsync("POST", "/test/desk");
        await DemoApp.ArriveAsync(tab, mode, "Desk slow");
        await tab.Page.EvaluateAsync("history.go(-4)");
        await DemoApp.ArriveAsync(tab, mode, "Desk two");

        await tab.Page.ClickAsync("#throw");
        await tab.ShowsAsync("Desk failed with 500");
        await tab.Page.ClickAsync("#retry");
        await tab.ShowsAsync("Desk two");
        Assert.Equal("1", await tab.TextAsync("#count"));
    }

    [Theory, MemberData(nameof(Modes.Folder), MemberType = typeof(Modes))]
    public async Task A_title_follows_its_page_after_that_has_turned_interactive(Mode mode)
    {
        var tab = await OpenDeskAsync(mode);
        await tab.Page.ClickAsync("#edit");
        await tab.UntilAsync("document.title == 'Desk one 1 · Demo' && document.querySelectorAll('title').length == 1");
    }

    [Theory, MemberData(nameof(Modes.Folder), MemberType = typeof(Modes))]
    public async Task A_page_that_cannot_be_interactive_is_static_and_the_way_back_needs_no_reload(Mode mode)
    {
        var tab = await OpenDeskAsync(mode);
        await tab.FollowAsync("/desk/still");
        await tab.ShowsAsync("Still Static");
        await tab.ShowsAsync("0", "#count");

        await tab.FollowAsync("/desk/on-server");
        await tab.ShowsAsync(mode == Mode.FolderServer ? "On the server Server" : "On the server Static");

        await tab.FollowAsync("/desk/back");
        await DemoApp.ArriveAsync(tab, mode, "Desk back");
        await tab.UntilAsync("window.atHome");
    }

    private async Task<Tab> OpenDeskAsync(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/desk/one");
        await DemoApp.ArriveAsync(tab, mode, "Desk one");
        await tab.Page.ClickAsync("#count");
        await tab.ShowsAsync("1", "#count");
        return tab;
    }
}
