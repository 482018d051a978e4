namespace FileRouting.RuntimeTests;

public sealed class LoaderTests : PipelineTests
{
    public LoaderTests() => Scope.SignIn("red", "blue", "failing");

    [Theory]
    [InlineData("/teams/red/missing", "404 Default > _NotFound")]
    [InlineData("/teams/red/moved", "redirect /about")]
    [InlineData("/teams/red/broken", "500 Default > Team/_Layout > Team/_Error")]
    [InlineData("/teams/red/one?page=x", "400 Default > Team/_Layout > Team/_Error")]
    [InlineData("/teams/failing/missing", "500 Default > _Error")]
    public async Task The_outermost_failure_shows_the_nearest_page_that_does_not_need_what_failed(string url, string shown)
    {
        await Outlet.GoAsync(url);
        Assert.Equal([shown], Outlet.Events);
    }

    [Fact]
    public async Task The_match_has_the_data_of_the_page()
    {
        await Outlet.GoAsync("/teams/red/one?page=2");
        Assert.Equal("Post one2", Outlet.Navigator.Shown.Match.Data);
    }

    [Fact]
    public async Task A_layout_keeps_its_data_while_its_values_and_the_user_stay_the_same()
    {
        await Outlet.GoAsync("/teams/red/one");
        await Outlet.GoAsync("/teams/red/two");
        await Outlet.GoAsync("/teams/blue/two");
        Scope.SignIn("blue");
        await Outlet.GoAsync("/teams/blue/three");
        Assert.Equal(
            ["load team red", "load team blue", "load team blue"],
            Journal.Where(line => line.StartsWith("load team", StringComparison.Ordinal))
        );
    }

    [Fact]
    public async Task A_page_keeps_its_data_when_a_modal_opens_and_not_on_a_reload()
    {
        await Outlet.GoAsync("/teams/red/one");
        await Outlet.GoAsync("/teams/red/one?modal=teams/red/card");
        Assert.Single(Journal, "load post one");
        await Outlet.Navigator.Shown.Match.Reload();
        Assert.Equal(2, Journal.Count(line => line == "load post one"));
    }

    [Fact]
    public async Task A_slow_loader_shows_Loading_inside_the_layouts_that_have_their_data()
    {
        var going = Outlet.GoAsync("/teams/red/slow");
        await Outlet.FirstEvent;
        Assert.False(Outlet.Navigator.IsSettled);
        Scope.Journal.Release.SetResult();
        await going;
        Assert.Equal(["200 Default > Team/_Layout > Team/_Loading", "200 Default > Team/_Layout > Team/Post"], Outlet.Events);
    }

    [Fact]
    public async Task A_newer_navigation_cancels_a_loader_whose_page_then_never_shows()
    {
        var slow = Outlet.GoAsync("/teams/red/slow");
        await Outlet.FirstEvent;
        await Outlet.GoAsync("/about");
        await slow;
        Assert.Equal(["200 Default > Team/_Layout > Team/_Loading", "200 Default > About"], Outlet.Events);
    }
}
