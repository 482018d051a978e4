namespace FileRouting.IntegrationTests.Browser;

/// <summary>Auto sends a page what both a circuit and WebAssembly need. Each must find its own part, and hold the guards.</summary>
[Collection(nameof(DemoApp))]
public sealed class AutoTests(DemoApp app)
{
    [Theory]
    [InlineData(Mode.PageAuto, Mode.PageServer, Mode.PageWebAssembly)]
    [InlineData(Mode.FolderAuto, Mode.FolderServer, Mode.FolderWebAssembly)]
    [InlineData(Mode.GlobalAuto, Mode.GlobalServer, Mode.GlobalWebAssembly)]
    public async Task It_runs_on_the_server_until_WebAssembly_is_downloaded_and_then_there(Mode auto, Mode cold, Mode warm)
    {
        await using var tab = await Tab.OpenAsync((await app.SiteAsync(auto)).Origin);
        var mayDownload = new TaskCompletionSource();
        await tab.Page.RouteAsync("**/Demo.Client*.wasm", async route =>
        {
            await mayDownload.Task;
            await route.ContinueAsync();
        });
        await WalkAsync(tab, auto, cold);

        mayDownload.SetResult();
        await tab.UntilAsync("Object.keys(localStorage).some(key => key.startsWith('blazor-resource-hash'))");
        await WalkAsync(tab, auto, warm);
    }

    private async Task WalkAsync(Tab tab, Mode auto, Mode runsAs)
    {
        var html = await (await tab.Page.GotoAsync($"{tab.Origin}/posts/{runsAs}")).TextAsync();
        await DemoApp.ArriveAsync(tab, runsAs, $"Post {runsAs}");
        Assert.Contains(await tab.TextAsync("#stamp"), html);
        Assert.Equal(1, await app.CountAsync(auto, tab, $"load {runsAs}"));

        await tab.FollowAsync($"/jobs/{runsAs}");
        await DemoApp.ArriveAsync(tab, runsAs, $"Jobs of {runsAs}");
        await tab.Page.FillAsync("#title", "auto");
        await tab.Page.ClickAsync("#add button");
        await tab.ShowsAsync("auto", "#titles");

        await tab.FollowAsync("/stores/north/tea");
        await DemoApp.ArriveAsync(tab, runsAs, "TEA in store north");
        var stamp = await tab.TextAsync("#stamp");
        await tab.Page.ClickAsync("#reload");
        await tab.UntilAsync(async () => await tab.TextAsync("#stamp") is { } now && now != stamp, "the data is new");
        foreach (
            var (url, selector, text) in ((string, string, string)[])
                [
                    ("/stores/north/tea?modal=stores/east/hours", "dialog h2", "hours of east"),
                    ("/vault/checked/forbid", "h1", "Failed with 403"),
                    ("/posts/missing", "h1", "Nothing here"),
                    ("/posts/broken", "h1", "Failed with 500"),
                    ("/vault/checked/redirect", "h1", "Welcome"),
                    ("/panel?root=/shelves&start=/shelves/top/1", "[data-route-local] h1", "Book 1 on top"),
                ]
        )
        {
            await tab.FollowAsync(url);
            await tab.ShowsAsync(text, selector);
        }

        Assert.Equal(0, await app.CountAsync(auto, tab, "secret"));
    }
}
