namespace FileRouting.IntegrationTests.Browser;

[Collection(nameof(DemoApp))]
public sealed class PageAsModalTests(DemoApp app)
{
    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task A_page_opens_over_another_Back_closes_it_and_a_reload_gives_the_whole_page(Mode mode)
    {
        const string IsOpen =
            "document.querySelector('dialog:modal #label')?.textContent == 'top in a dialog' && location.pathname == '/shelves/top/label' && loose.value == 'kept' && !document.querySelector('[data-route-busy]')";
        const string IsClosed =
            "!document.querySelector('dialog') && location.pathname == '/essay' && loose.value == 'kept' && !document.querySelector('[data-route-busy]')";
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/essay");
        await DemoApp.ArriveAsync(tab, mode, "Essay");
        var loads = await app.CountAsync(mode, tab, "load essay");
        await tab.Page.FillAsync("#loose", "kept");
        await tab.AddLinkAsync("/shelves/top/label", "data-route-open=modal");

        await tab.Page.ClickAsync("#added");
        await tab.UntilAsync($"{IsOpen} && again.getAttribute('href') == '/shelves/top/label' && books.textContent == '3 books'");
        await tab.Page.EvaluateAsync("history.back()");
        await tab.UntilAsync(IsClosed);
        await tab.Page.EvaluateAsync("history.forward()");
        await tab.UntilAsync(IsOpen);
        await tab.Page.Keyboard.PressAsync("Escape");
        await tab.UntilAsync(IsClosed);
        Assert.Equal(loads, await app.CountAsync(mode, tab, "load essay"));

        await tab.Page.ClickAsync("#added");
        await tab.UntilAsync(IsOpen);
        await tab.Page.ReloadAsync();
        await tab.ShowsAsync("top as a page", "main #label");
        await tab.ShowsAsync("Not counted", "#broken");
    }

    [Fact]
    public async Task A_slow_part_follows_the_rest_of_its_page()
    {
        var tab = await app.HomeAsync(Mode.Static);
        await tab.FollowAsync("/shelves/slow/label");
        await tab.ShowsAsync("Counting", "#books");
        await tab.Page.Context.APIRequest.PostAsync(tab.Origin + "/test/desk");
        await tab.ShowsAsync("5 books", "#books");
    }
}
