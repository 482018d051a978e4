namespace FileRouting.RuntimeTests;

public sealed class GuardTests : PipelineTests
{
    [Fact]
    public async Task Guards_run_before_any_loader()
    {
        Scope.SignIn("red");
        await Outlet.GoAsync("/teams/red/one");
        Assert.Equal(["check red", "load team red", "load post one"], Journal);
        Assert.Equal(["200 Default > Team/_Layout > Team/Post"], Outlet.Events);
    }

    [Theory]
    [InlineData("blue", "403 Default > _Error")]
    [InlineData("hidden", "404 Default > _NotFound")]
    [InlineData("old", "redirect /about")]
    [InlineData("broken", "500 Default > _Error")]
    [InlineData("silent", "500 Default > _Error")]
    public async Task A_denial_shows_only_files_from_above_the_guard_and_runs_no_loader(string team, string shown)
    {
        Scope.SignIn("red");
        await Outlet.GoAsync($"/teams/{team}/one");
        Assert.Equal([shown], Outlet.Events);
        Assert.Equal(["check " + team], Journal);
    }

    [Theory]
    [InlineData(true, "challenge")]
    [InlineData(false, "403 Default > FallbackPage")]
    public async Task An_outer_Authorize_refuses_before_an_inner_Check_runs(bool challenges, string shown)
    {
        Outlet.Challenges = challenges;
        await Outlet.GoAsync("/teams/red/one");
        Assert.Equal([shown], Outlet.Events);
        Assert.Empty(Journal);
    }

    [Fact]
    public async Task A_guard_gets_the_value_of_the_path_whatever_the_query_says()
    {
        Scope.SignIn("red");
        await Outlet.GoAsync("/teams/blue/one?team=red");
        Assert.Equal(["check blue"], Journal);
    }

    [Fact]
    public async Task A_repeated_query_value_that_a_guard_takes_is_a_bad_request()
    {
        Scope.SignIn("red");
        await Outlet.GoAsync("/teams/red/one?view=plain&view=secret");
        Assert.Equal(["400 Default > _Error"], Outlet.Events);
    }

    [Fact]
    public async Task The_query_of_the_address_bar_must_pass_too()
    {
        Scope.SignIn("red");
        await Outlet.GoAsync("/teams/red/one?view=plain", addressQuery: "?view=secret");
        Assert.Equal(["check red plain", "check red secret"], Journal);
        Assert.Equal(["403 Default > _Error"], Outlet.Events);
    }
}
