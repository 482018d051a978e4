namespace FileRouting.IntegrationTests.Compatibility;

/// <summary>Like its app, this list may grow and never changes.</summary>
public sealed class ExtendedTests
{
    [Fact]
    public async Task An_app_with_other_tools_content_and_its_own_types_builds_and_answers()
    {
        var solution = new TestApp(Workshop.NewFolder()).CopyIn("Compatibility");
        var app = await new TestApp(solution.PathOf("Extended")).AddPackageAsync();
        await app.DotnetAsync("build", "-warnaserror");

        using var site = await app.RunAsync();
        await site.ExpectAsync("/manual", 200, "Manual</h1>");
        await site.ExpectAsync("/manual/start", 200, "<title>Start</title>", "class=\"tip\"");
        await site.ExpectAsync("/manual/begin", 308);
        await site.ExpectAsync("/content", 200, "First words.|35|True|1");
        await site.ExpectAsync("/hello/ada", 200, "Hello ada");
        await site.ExpectAsync(
            "/paint/red?page=2&price.min=4",
            200,
            "Red oils 4 /paint/Red?page=3&amp;price.min=4",
            "aria-current=\"page\""
        );
        await site.ExpectAsync("/paint/red?page=8", 410, "Used up.");
        await site.ExpectAsync("/paint/red?page=9", 308);
        await site.ExpectAsync("/studio/2", 200, "canvas 2", "\"type\":\"server\"");
        await site.ExpectAsync("/stock/attic?shade=red", 200, "Stock of the attic");
        await site.ExpectAsync("/stock/attic?shade=darkblue", 403);
        await site.ExpectAsync("/stock/cellar", 403);
        Assert.NotNull((await site.ExpectAsync("/paint/red", 200)).Header("ETag"));
        Assert.Equal(200, (await site.SendAsync("POST", "/evict")).Status);
    }

    [Fact]
    public async Task An_app_with_locales_builds_and_answers()
    {
        var solution = new TestApp(Workshop.NewFolder()).CopyIn("Compatibility");
        var app = await new TestApp(solution.PathOf("Translated")).AddPackageAsync();
        await app.DotnetAsync("build", "-warnaserror");

        using var site = await app.RunAsync();
        await site.ExpectAsync("/", 302);
        await site.ExpectAsync("/en", 200, "en|False|fr|/fr|2|/fr/a-propos");
        await site.ExpectAsync("/fr/a-propos", 200, "Nous");
        await site.ExpectAsync("/fr/terms", 200, "Conditions");
    }

    [Fact]
    public async Task An_app_with_actions_builds_and_answers()
    {
        var solution = new TestApp(Workshop.NewFolder()).CopyIn("Compatibility");
        var app = await new TestApp(solution.PathOf("Writing")).AddPackageAsync();
        await app.DotnetAsync("build", "-warnaserror");

        using var site = await app.RunAsync();
        await site.ExpectAsync("/fr/extra/seul", 200, "Seul");
        await site.ExpectAsync("/teams/red/who", 200, "red");
        await site.ExpectAsync("/_routes", 200, "action Save(Rename)", "action Run(Clear)");
        var page = await site.ExpectAsync("/en/teams/red", 200, "<h1>red</h1>", "class=\"note\"", "id=\"clear\"");
        var fields = page
            .Html.QuerySelectorAll("#rename input")
            .ToDictionary(input => input.GetAttribute("name"), input => input.GetAttribute("value"));
        foreach (var (url, status) in new[] { ("/en/teams/red", 303), ("/en/teams/closed", 403) })
        {
            var reply = await site.SendAsync(
                "POST",
                url,
                new FormUrlEncodedContent(fields),
                ("Cookie", page.Header("Set-Cookie").Split(';')[0])
            );
            Assert.Equal(status, reply.Status);
        }
    }

    [Fact]
    public async Task An_app_with_a_lock_and_a_menu_builds_and_answers()
    {
        var solution = new TestApp(Workshop.NewFolder()).CopyIn("Compatibility");
        var app = await new TestApp(solution.PathOf("Access")).AddPackageAsync();
        await app.DotnetAsync("build", "-warnaserror");
        using (var site = await app.RunAsync())
        {
            Assert.DoesNotContain(
                "to blue",
                (await site.ExpectAsync("/teams/red", 200, "to red", "/ Home none", "/teams/red red none", "<b>False")).Text
            );
            await site.ExpectAsync("/table", 200, "| /teams/[team] | GET | 403 |", "/teams/[team] GET - 403 False");
            await site.ExpectAsync("/_routes/recent", 200, "Pages/Teams/[team]/_Guard.cs");
        }

        Assert.Contains("FR1015", await app.Write("Pages/new.md", "New").FailAsync("build", "--no-restore"));
        await app.DotnetAsync("build", "--no-restore", "-t:LockRoutes");
        Assert.Contains("/new | GET", app.Read("routes.lock"));
    }

    [Fact]
    public async Task An_app_with_subdomains_and_short_links_builds_and_answers()
    {
        var solution = new TestApp(Workshop.NewFolder()).CopyIn("Compatibility");
        var app = await new TestApp(solution.PathOf("Tenants")).AddPackageAsync();
        await app.DotnetAsync("build", "-warnaserror");
        using var site = await app.RunAsync();

        await site.ExpectAsync("/", 200, "The bare domain");
        var page = (await site.GetAsync("/fr/web", ("Host", "acme.localhost"))).Html;
        Assert.Equal("/fr/web/issues/7", page.QuerySelector("a").GetAttribute("href"));
        Assert.Equal("/fr/web /fr/other http://zeta.localhost/fr/one", page.QuerySelector("a").TextContent);
        Assert.Contains("answer 42", page.Body.TextContent);
        Assert.Null(page.QuerySelector("link[hreflang=fr]"));
        Assert.Contains("acme web 7 False", (await site.GetAsync("/web/issues/7", ("Host", "acme.localhost"))).Text);
        Assert.Contains("FR1016", await app.Write("Pages/new.md", "New").FailAsync("build", "--no-restore"));
    }
}
