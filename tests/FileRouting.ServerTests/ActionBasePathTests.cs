namespace FileRouting.ServerTests;

public sealed class ActionBasePathTests
{
    [Fact]
    public async Task A_form_posts_under_the_base_path_and_so_do_its_redirects()
    {
        const string Url = "/app/fr/teams/red";
        await using var site = await TestSite.StartAsync("Tracker", [.. TestSite.Production, ("FileRouting:BasePath", "/app")]);
        var browser = new PlainBrowser(site);
        Assert.Equal([Url], Markup.Values((await browser.GetAsync(Url)).Html, "#row1", "action"));
        Assert.Equal(Url, (await browser.PostAsync(Url, await browser.FillAsync(Url, "#row1"))).Header("Location"));
        Assert.Equal("/app/fr", (await browser.PostAsync(Url, await browser.FillAsync(Url, "#leave"))).Header("Location"));
    }
}
