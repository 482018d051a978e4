namespace FileRouting.IntegrationTests.Browser;

/// <summary>A document has one user, and its data reaches a trimmed client whole.</summary>
[Collection(nameof(DemoApp))]
public sealed class TrustTests(DemoApp app)
{
    [Theory]
    [InlineData(Mode.PageServer)]
    [InlineData(Mode.FolderServer)]
    [InlineData(Mode.FolderWebAssembly)]
    [InlineData(Mode.GlobalWebAssembly)]
    public async Task The_document_loads_again_when_its_user_changes_or_goes(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.Page.Context.APIRequest.GetAsync(tab.Origin + "/test/sign-in?name=ada");
        await tab.LoadAsync("/mail/inbox");
        await DemoApp.ArriveAsync(tab, mode, "inbox of ada");
        await tab.Page.EvaluateAsync("window.isFirstDocument = true");
        await tab.FollowAsync("/mail/drafts");
        await DemoApp.ArriveAsync(tab, mode, "drafts of ada");
        Assert.True(await tab.Page.EvaluateAsync<bool>("!!window.isFirstDocument"));

        await tab.Page.Context.APIRequest.GetAsync(tab.Origin + "/test/sign-in?name=bob");
        await FollowToNewDocumentAsync("sent", "bob");
        await tab.Page.Context.ClearCookiesAsync();
        await FollowToNewDocumentAsync("trash", "nobody");

        async Task FollowToNewDocumentAsync(string box, string user)
        {
            await tab.Page.EvaluateAsync("window.isOld = true");
            await tab.FollowAsync("/mail/" + box);
            await tab.UntilAsync("!window.isOld");
            await DemoApp.ArriveAsync(tab, mode, $"{box} of {user}");
            Assert.Equal("Mail of " + user, await tab.TextAsync("#owner"));
        }
    }

    /// <summary>The first mode reads the data from the page, and the second from the answer to a data request.</summary>
    [Theory]
    [InlineData(Mode.PageWebAssembly)]
    [InlineData(Mode.GlobalWebAssembly)]
    public async Task Data_arrives_equal_or_is_loaded_again_or_is_refused_by_name(Mode mode)
    {
        var (site, tab) = (await app.SiteAsync(mode), await app.HomeAsync(mode));
        foreach (
            var (url, heading) in new[]
            {
                ("bill", "120.0 for rent and heat"),
                ("numbers", "NaN (1, a) (2, b) [c, 3] 4 5"),
                ("own-pet", "Rex, a Dog"),
            }
        )
        {
            await tab.FollowAsync("/shapes/" + url);
            await DemoApp.ArriveAsync(tab, mode, heading);
            Assert.Equal(heading, await tab.TextAsync("h1"));
        }

        Assert.Equal(mode.IsGlobal() ? 2 : 0, tab.CountRequests("_data="));
        Assert.DoesNotContain("chip", (await site.ExpectAsync("/shapes/own-pet", 200)).Text);
        await site.ExpectAsync("/shapes/server-pet", 500);
        await tab.FollowAsync("/shapes/server-pet");
        await tab.ShowsAsync("Failed with 500");
        await tab.UntilAsync(
            () => Task.FromResult(site.Log.Contains("ServerPet.load.cs: its data cannot travel to WebAssembly, because Pet is a Dog")),
            "the log names the type"
        );
    }

    [Theory]
    [InlineData(Mode.GlobalServer)]
    [InlineData(Mode.GlobalWebAssembly)]
    public async Task A_panel_that_the_server_would_challenge_says_that_it_is_not_allowed(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/panel?root=/closed/convention");
        await tab.ShowsAsync("Not allowed", "[data-route-local] h1");
    }
}
