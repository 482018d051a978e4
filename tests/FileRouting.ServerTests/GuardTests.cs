namespace FileRouting.ServerTests;

[Collection(nameof(Backend))]
public sealed class GuardTests(Backend backend)
{
    private TestSite Site => backend.Site;

    [Theory]
    [InlineData("/teams/other/office", null, 404, "guard=other")]
    [InlineData("/teams/red/office", null, 401, "guard=red")]
    [InlineData("/teams/red/office", "clerk", 403, "guard=red")]
    [InlineData("/teams/red/office", "boss", 200, "guard=red inner office")]
    [InlineData("/own", null, 401, "")]
    [InlineData("/own", "clerk", 200, "")]
    public async Task Guards_run_outermost_first(string target, string user, int status, string ran)
    {
        var id = Traces.NewId();
        var reply = await Site.GetAsync(target, user is null ? [("X-Trace", id)] : [("X-Trace", id), ("X-User", user)]);
        Assert.Equal((status, ran), (reply.Status, await Site.TraceAsync(id)));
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
        var trace = ("X-Trace", Value: Traces.NewId());
        await Site.GetAsync("/teams/red/tally", trace);
        await Site.GetAsync("/teams/red/tally", trace);
        Assert.Equal("guard=red tally guard=red tally", await Site.TraceAsync(trace.Value));
        Assert.Contains("no-store", (await Site.GetAsync("/vault/map.svg", ("X-User", "friend"))).Header("Cache-Control"));
    }

    [Fact]
    public async Task A_denial_shows_the_files_outside_the_guard()
    {
        Assert.Contains("root error 403", (await Site.GetAsync("/vault", ("X-User", "forbid"))).Text);
        Assert.Contains("root not found", (await Site.GetAsync("/vault", ("X-User", "hide"))).Text);
    }

    [Theory]
    [InlineData("/limited")]
    [InlineData("/limited/ping")]
    public async Task A_rate_limit_on_a_guard_covers_the_routes_below(string target)
    {
        var visitor = ("X-Trace", Traces.NewId());
        int[] statuses =
        [
            (await Site.GetAsync(target, visitor)).Status,
            (await Site.GetAsync(target, visitor)).Status,
            (await Site.GetAsync(target, visitor)).Status,
        ];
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
        var id = Traces.NewId();
        Assert.Equal(204, (await Site.GetAsync("/teams/red/echo", ("FileRouting-Prefetch", "1"), ("X-Trace", id))).Status);
        Assert.Empty(await Site.TraceAsync(id));
    }
}
