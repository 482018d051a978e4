using FileRouting.IntegrationTests.Browser;

namespace FileRouting.IntegrationTests.Parity;

/// <summary>One walk through the interactive features, which must go the same way in each twin.</summary>
[Collection(nameof(Twins))]
public sealed class TwinBrowserTests(Twins twins)
{
    /// <summary>Stock Blazor has no mode for a folder, and Auto is Server or WebAssembly by what the browser has downloaded.</summary>
    [Theory]
    [InlineData(Mode.PageServer)]
    [InlineData(Mode.PageWebAssembly)]
    [InlineData(Mode.GlobalServer)]
    [InlineData(Mode.GlobalWebAssembly)]
    [Trait(NextFramework.Trait, NextFramework.Name)]
    public async Task The_twins_behave_as_the_stock_app_does(Mode mode)
    {
        var stock = await WalkAsync(Twin.Stock, mode);
        Assert.Contains("Page state from Static", stock);
        Assert.Equal(stock, await WalkAsync(Twin.Adopted, mode));
        Assert.Equal(stock, await WalkAsync(Twin.Migrated, mode));
    }

    /// <summary>
    /// The query chooses what the client registers: nothing, or what reads the user that the server may send. A stock router needs
    /// one of the two, so a global mode has no row for the first.
    /// </summary>
    [Theory]
    [InlineData(Mode.PageWebAssembly, false, "Account", "?no-users", "?read-user")]
    [InlineData(Mode.PageWebAssembly, true, "Account", "?read-user")]
    [InlineData(Mode.GlobalWebAssembly, false, "Not authorized", "?read-user")]
    [InlineData(Mode.GlobalWebAssembly, true, "Account", "?read-user")]
    public async Task A_signed_in_user_sees_the_same_on_WebAssembly(Mode mode, bool sendsUser, string heading, params string[] clients)
    {
        foreach (var twin in new[] { Twin.Stock, Twin.Adopted })
        {
            using var site = await twins.StartAsync(twin, mode, sendsUser);
            await using var tab = await Tab.OpenAsync(site.Origin, new() { ExtraHTTPHeaders = [new("X-User", "ada")] });
            foreach (var client in clients)
            {
                await tab.LoadAsync("/account" + client);
                await (heading == "Account" ? ArriveAsync(tab, heading) : tab.ShowsAsync(heading));
            }
        }
    }

    [Fact]
    [Trait(NextFramework.Trait, NextFramework.Name)]
    public async Task A_convention_closes_a_page_to_a_circuit_too()
    {
        Twins.AssertDocumented("Authorization that a convention adds, in a circuit");
        foreach (var twin in Enum.GetValues<Twin>())
        {
            using var site = await twins.StartAsync(twin, Mode.GlobalServer);
            await using var tab = await Tab.OpenAsync(site.Origin);
            await tab.LoadAsync("/");
            await ArriveAsync(tab, "Home");
            await tab.FollowAsync("/staff/rota");
            await tab.ShowsAsync(twin == Twin.Stock ? "Rota" : "Not authorized");
        }
    }

    private static async Task ArriveAsync(Tab tab, string heading)
    {
        await tab.ShowsAsync(heading);
        await tab.UntilAsync("document.querySelector('#live')?.textContent");
    }

    private static async Task SeeStateAsync(Tab tab, string url, List<string> seen)
    {
        await tab.LoadAsync(url);
        await tab.UntilAsync("document.querySelector('#live')?.textContent");
        seen.Add(await tab.TextAsync("h1"));
    }

    private static async Task SeeFieldsAsync(Tab tab, List<string> seen)
    {
        await tab.FollowAsync("/tally/1");
        await ArriveAsync(tab, "Tally 1");
        await tab.Page.ClickAsync("#add");
        await tab.ShowsAsync("1", "#add");
        await tab.FollowAsync("/tally/1?note=a");
        await ArriveAsync(tab, "Tally 1 a");
        seen.Add($"after a new query: {await tab.TextAsync("#add")}");
        await tab.FollowAsync("/tally/2");
        await ArriveAsync(tab, "Tally 2");
        seen.Add($"after a new value: {await tab.TextAsync("#add")}, {await tab.TextAsync("#route")}");
    }

    private static async Task SeeNavigationLockAsync(Tab tab, List<string> seen)
    {
        await tab.FollowAsync("/locked");
        await ArriveAsync(tab, "Stopped 0");
        await tab.Page.ClickAsync("#leave");
        await tab.ShowsAsync("Stopped 1");
        seen.Add($"locked at: {await tab.AddressAsync()}");
        await tab.Page.ClickAsync("#leave");
        await ArriveAsync(tab, "Home");
    }

    private static async Task SeeErrorAfterRenderAsync(Tab tab, List<string> seen)
    {
        await tab.FollowAsync("/fragile");
        await tab.UntilAsync("document.querySelector('#blazor-error-ui').style.display == 'block'");
        seen.Add($"under the error bar: {await tab.TextAsync("h1")}");
    }

    /// <summary>Each wait fails the test in a twin that does not show what the stock app shows.</summary>
    private static async Task SeeRouterAsync(Tab tab)
    {
        await tab.LoadAsync("/?callback");
        await ArriveAsync(tab, "Home");
        await tab.FollowAsync("/tally/3?wait");
        await tab.ShowsAsync("Navigating");
        await tab.UntilAsync("window.arrive");
        await tab.Page.EvaluateAsync("arrive()");
        await ArriveAsync(tab, "Tally 3");

        await tab.FollowAsync("/members");
        await tab.ShowsAsync("Not authorized");
        await tab.FollowAsync("/caught");
        await tab.ShowsAsync("Caught FormatException");

        await tab.Page.SetExtraHTTPHeadersAsync([new("X-User", "ada")]);
        await tab.LoadAsync("/members?slow");
        await tab.ShowsAsync("Authorizing");
        await tab.UntilAsync("window.signIn");
        await tab.Page.EvaluateAsync("signIn()");
        await tab.ShowsAsync("Members");
    }

    private async Task<List<string>> WalkAsync(Twin twin, Mode mode)
    {
        using var site = await twins.StartAsync(twin, mode);
        await using var tab = await Tab.OpenAsync(site.Origin);
        var seen = new List<string>();
        if (twin != Twin.Migrated)
        {
            await tab.LoadAsync("/about");
            await tab.UntilAsync("document.activeElement.matches('h1')");
        }

        await SeeStateAsync(tab, "/state", seen);
        await SeeFieldsAsync(tab, seen);
        await SeeNavigationLockAsync(tab, seen);
        if (mode.IsGlobal())
        {
            await SeeRouterAsync(tab);
            await SeeStateAsync(tab, "/framed", seen);
        }

        await SeeErrorAfterRenderAsync(tab, seen);
        return seen;
    }
}
