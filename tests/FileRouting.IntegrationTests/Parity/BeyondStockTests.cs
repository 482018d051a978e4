using FileRouting.IntegrationTests.Browser;

namespace FileRouting.IntegrationTests.Parity;

/// <summary>How conventions, middleware and telemetry meet the files that a stock app has no match for.</summary>
[Collection(nameof(Twins))]
public sealed class BeyondStockTests(Twins twins)
{
    [Theory]
    [InlineData("/staff/aliased", "Also elsewhere")]
    [InlineData("/shortcut", "Also elsewhere")]
    [InlineData("/staff/notes", "Notes")]
    [InlineData("/staff/plan.svg", "<svg")]
    [InlineData("/staff/a/b/edit", "Edit a/b")]
    [InlineData("/staff/nobody", "No such member of staff")]
    [InlineData("/item/1?modal=staff/peek", "Peeked")]
    [Trait(NextFramework.Trait, NextFramework.Name)]
    public async Task A_convention_by_pattern_closes_every_kind_of_file(string url, string text)
    {
        Assert.DoesNotContain(text, await AskAsync("GET " + url));
        Assert.Contains(text, await AskAsync("GET " + url, "X-User: ada"));
    }

    [Theory]
    [InlineData("GET /hail/fr/nothing", "Nothing in mars")]
    [InlineData("GET /hail/fr/nothing", "span GET Unset http.response.status_code=404\n")]
    [InlineData("GET /handled/boom", "Handled here")]
    [InlineData(
        "GET /handled/boom",
        "http.server.request.duration error.type=System.FormatException http.response.status_code=500 http.route=/handled/boom"
    )]
    [InlineData("GET /handled/fenced/boom", "Fenced")]
    [InlineData("GET /docs/fr/guide", "text /docs/guide /docs/fr/guide")]
    [InlineData("GET /docs/guide", "http.route=/docs/guide")]
    [InlineData("GET /sub/old-links", "Location: /sub/links")]
    [InlineData("GET /sub/sitemap.xml", "<loc>/sub/links</loc>")]
    public async Task The_answer_has(string request, string part) => Assert.Contains(part, await AskAsync(request));

    [Fact]
    public async Task The_sitemap_leaves_out_what_a_convention_closes()
    {
        var sitemap = await AskAsync("GET /sitemap.xml");
        Assert.Contains("<loc>/item/new</loc>", sitemap);
        Assert.DoesNotContain("/staff/payroll", sitemap);
        Assert.DoesNotContain("/ledger", sitemap);
    }

    [Fact]
    public async Task Links_follow_the_path_base_of_each_request_and_circuit()
    {
        using var site = await twins.StartAsync(Twin.Migrated, Mode.Static);
        Assert.Equal(
            "/edge/ledger",
            (await site.GetAsync("/links", ("X-Forwarded-Prefix", "/edge"))).Html.QuerySelector("#link").GetAttribute("href")
        );
        await using var under = await OpenAsync("/sub/links");
        await using var plain = await OpenAsync("/links");
        await under.Page.ClickAsync("#ask");
        await plain.Page.ClickAsync("#ask");
        await under.ShowsAsync("/sub/ledger", "#ask");
        await plain.ShowsAsync("/ledger", "#ask");

        async Task<Tab> OpenAsync(string url)
        {
            var tab = await Tab.OpenAsync(site.Origin);
            await tab.LoadAsync(url);
            await tab.ShowsAsync("Server", "#live");
            return tab;
        }
    }

    [Theory]
    [InlineData("group", "Call MapFileRoutes once, on the app itself")]
    [InlineData("second root", "Pages/Vault/Declared/Safe.razor is behind a guard")]
    [InlineData("/safe", "A convention moves Pages/Vault/Declared/Safe.razor")]
    [InlineData("/ledger", "A convention moves Pages/Ledger.razor")]
    [InlineData("/api/staff/list", "Pages/Api/Staff/List.route.cs: Configure or a convention maps /moved")]
    public async Task Wiring_that_would_get_round_a_guard_stops_the_start_up(string mistake, string message)
    {
        using var server = twins[Twin.Migrated]
            .Start([twins[Twin.Migrated].Assembly], ("MISTAKE", mistake), ("ASPNETCORE_URLS", $"http://127.0.0.1:{Site.FreePort()}"));
        Assert.Contains(message, await server.FinishAsync(fails: true));
    }

    private async Task<string> AskAsync(string request, params string[] headers) =>
        await new Question("", request, "", headers).AskAsync(await twins.SharedAsync(Twin.Migrated, Mode.Static));
}
