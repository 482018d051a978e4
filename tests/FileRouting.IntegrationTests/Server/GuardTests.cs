using System.Net.Http.Json;

namespace FileRouting.IntegrationTests.Server;

[Collection(nameof(Backend))]
public sealed class GuardTests(Backend backend)
{
    private Site Site => backend.Production;

    [Theory]
    [InlineData("/teams/other/office", null, 404, "guard=other")]
    [InlineData("/teams/red/office", null, 401, "guard=red")]
    [InlineData("/teams/red/office", "clerk", 403, "guard=red")]
    [InlineData("/teams/red/office", "boss", 200, "guard=red inner office")]
    [InlineData("/own", null, 401, "")]
    [InlineData("/own", "clerk", 200, "")]
    public async Task Guards_run_outermost_first(string target, string user, int status, string ran)
    {
        var id = Backend.NewId();
        var reply = await Site.GetAsync(target, user is null ? [("X-Trace", id)] : [("X-Trace", id), ("X-User", user)]);
        Assert.Equal((status, ran), (reply.Status, await backend.TraceAsync(id)));
    }

    [Theory]
    [InlineData("red", "red")]
    [InlineData("a%2Fb", "a/b")]
    [InlineData("a%252Fb", "a%2Fb")]
    [InlineData("%256Fther", "%6Fther")]
    [InlineData("a+%C3%A9", "a+é")]
    public async Task A_guard_a_loader_and_a_handler_see_one_value(string sent, string value)
    {
        var trace = ("X-Trace", Value: Backend.NewId());
        await Site.GetAsync($"/teams/{sent}?team=other", trace);
        await Site.GetAsync($"/teams/{sent}/echo?team=other", trace);
        await Site.SendAsync("POST", $"/teams/{sent}/echo?Team=other", JsonContent.Create(new { team = "other" }), trace);
        await Site.SendAsync("POST", $"/teams/{sent}/echo", new FormUrlEncodedContent([new("team", "other")]), trace);
        Assert.Equal("guard=* loader=* page=* guard=* handler=* guard=* handler=* guard=* handler=*".Replace("*", value), await backend.TraceAsync(trace.Value));
    }

    [Fact]
    public async Task A_query_value_that_a_guard_checks_cannot_be_given_twice()
    {
        await Site.ExpectAsync("/teams/red/echo?view=public", 200, "public");
        await Site.ExpectAsync("/teams/red/echo?VIEW=private", 404);
        await Site.ExpectAsync("/teams/red/echo?view=&view=private", 400);
    }

    [Fact]
    public async Task The_output_cache_never_answers_in_place_of_a_guard()
    {
        var trace = ("X-Trace", Value: Backend.NewId());
        await Site.GetAsync("/teams/red/tally", trace);
        await Site.GetAsync("/teams/red/tally", trace);
        Assert.Equal("guard=red tally guard=red tally", await backend.TraceAsync(trace.Value));
        Assert.Contains("no-store", (await Site.GetAsync("/vault/map.svg", ("X-User", "friend"))).Header("Cache-Control"));
    }

    [Fact]
    public async Task A_denial_shows_the_files_outside_the_guard()
    {
        Assert.Contains("root error 403", (await Site.GetAsync("/vault", ("X-User", "forbid"))).Text);
        Assert.Contains("root not found", (await Site.GetAsync("/vault", ("X-User", "hide"))).Text);
        Assert.Contains("private detail", (await backend.Development.GetAsync("/vault", ("X-User", "throw"))).Text);
    }

    [Theory]
    [InlineData("/limited")]
    [InlineData("/limited/ping")]
    public async Task A_rate_limit_on_a_guard_covers_the_routes_below(string target)
    {
        var visitor = ("X-Trace", Backend.NewId());
        int[] statuses = [(await Site.GetAsync(target, visitor)).Status, (await Site.GetAsync(target, visitor)).Status, (await Site.GetAsync(target, visitor)).Status];
        Assert.Equal([200, 200, 429], statuses);
    }

    [Theory]
    [InlineData("/vault", "split", "/open%0D%0AX-Injected:%201")]
    [InlineData("/vault/data", "split", "/open%0D%0AX-Injected:%201")]
    [InlineData("/load/now/split", "friend", "/open%0D%0AX-Injected:%201")]
    [InlineData("/vault/plan", "relative", "/open")]
    public async Task A_redirect_is_one_header(string target, string user, string location)
    {
        var reply = await Site.GetAsync(target, ("X-User", user));
        Assert.Equal((302, location, null), (reply.Status, reply.Header("Location").Replace(Site.Origin, ""), reply.Header("X-Injected")));
    }

    [Theory]
    [InlineData("/staff")]
    [InlineData("/open?modal=staff/rota")]
    public async Task A_guard_that_names_a_scheme_ignores_the_others(string target)
    {
        Assert.Contains("SECRET", (await Site.GetAsync(target, ("X-Staff", "ada"))).Text);
        Assert.DoesNotContain("SECRET", (await Site.GetAsync(target, ("X-User", "ada"))).Text);
    }

    [Fact]
    public async Task A_prefetch_never_runs_an_endpoint()
    {
        var id = Backend.NewId();
        Assert.Equal(204, (await Site.GetAsync("/teams/red/echo", ("FileRouting-Prefetch", "1"), ("X-Trace", id))).Status);
        Assert.Empty(await backend.TraceAsync(id));
    }

    [Theory]
    [InlineData("Required")]
    [InlineData("Fallback")]
    public async Task A_policy_for_the_whole_app_covers_pages_endpoints_modals_panels_and_not_found(string how)
    {
        using var site = await backend.App.ServeAsync(Backend.NewDatabase(), ("Closed", how));
        foreach (var target in (string[])["/plain", "/feed.xml", "/teams/other", "/teams/other/echo", "/teams/other/office", "/nothing", "/legacy/1"])
        {
            Assert.Empty((await site.ExpectAsync(target, 401)).Text);
        }

        Assert.DoesNotContain("SECRET", (await site.ExpectAsync("/open?modal=note", 200)).Text);
        Assert.Contains("SECRET", (await site.GetAsync("/open?modal=note", ("X-User", "ada"))).Text);
        Assert.Equal("Not allowed", (await site.ExpectAsync("/desk", 200)).Html.QuerySelector("[data-route-local] h1").TextContent);
        Assert.Equal("plain", (await site.GetAsync("/desk", ("X-User", "ada"))).Html.QuerySelector("[data-route-local] h1").TextContent);
        Assert.Equal([site.Origin + "/desk", site.Origin + "/open"], (await site.ExpectAsync("/sitemap.xml", 200)).Html.QuerySelectorAll("loc").Select(url => url.TextContent));
    }

    [Theory]
    [InlineData("AddFileRouting", "builder.Services.AddFileRouting();")]
    [InlineData("MapFileRoutes", "app.MapFileRoutes<App>()")]
    [InlineData("Signals", "Pages/Load/Slow/[how].razor: Load takes 'Signals signals'")]
    [InlineData("Members", "Pages/Teams/[team]/_Guard.cs: Check takes 'Members members'")]
    [InlineData("Catalog", "Pages/Api/Products/[id=int].route.cs")]
    [InlineData("Mailer", "Pages/Api/Mail.route.cs: Post takes 'IMailer mailer'")]
    [InlineData("Policy", "Pages/Teams/[team]/Office/_Guard.cs cannot be enforced")]
    [InlineData("RateLimiter", "Pages/Limited/_Guard.cs has [EnableRateLimiting]")]
    public async Task What_is_missing_stops_the_start_up_and_is_named(string omitted, string message)
    {
        using var app = new Command("dotnet", ["Demo.dll", "--urls", "http://127.0.0.1:0"], backend.App.Published, [Backend.NewDatabase(), ("Omit", omitted)]);
        Assert.Contains(message, await app.FinishAsync(fails: true));
    }
}
