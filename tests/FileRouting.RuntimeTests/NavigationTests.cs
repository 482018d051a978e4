namespace FileRouting.RuntimeTests;

public sealed class NavigationTests : PipelineTests
{
    [Theory]
    [InlineData("/about", "200 Default > About")]
    [InlineData("/nothing/here", "404 Default > _NotFound")]
    [InlineData("/team?x=1", "redirect /about?x=1")]
    public async Task A_URL_comes_to_its_outcome(string url, string shown)
    {
        await Outlet.GoAsync(url);
        Assert.Equal([shown], Outlet.Events);
    }

    [Fact]
    public async Task A_loop_of_redirects_ends_in_an_error_page()
    {
        for (var i = 0; i < 21; i++)
        {
            await Outlet.GoAsync("/loop");
        }

        Assert.Equal([.. Enumerable.Repeat("redirect /loop", 20), "500 Default > _Error"], Outlet.Events);
    }

    [Fact]
    public async Task Each_file_that_throws_as_it_renders_gives_way_to_the_next_that_could_stand_in()
    {
        await Outlet.GoAsync("/about");
        await FailAsync(frame: ^1);
        await FailAsync(frame: ^1);
        await FailAsync(frame: 0);
        Assert.Equal(["200 Default > About", "500 Default > _Error", "500 Default > FallbackPage", "500 FallbackPage"], Outlet.Events);
    }

    [Fact]
    public async Task An_exception_that_no_error_page_can_show_goes_to_an_app_that_handles_errors()
    {
        Outlet.AppHandlesErrors = true;
        await Outlet.GoAsync("/about");
        await FailAsync(frame: ^1);
        await Assert.ThrowsAsync<FormatException>(() => FailAsync(frame: ^1));
    }

    [Fact]
    public async Task An_outcome_that_a_newer_navigation_has_replaced_cannot_fail_it()
    {
        await Outlet.GoAsync("/about");
        var old = Outlet.Navigator.Shown;
        await Outlet.GoAsync("/contact-us");
        Assert.Null(Outlet.Navigator.Fail(old, old.Leaf.File, new FormatException()));
    }

    private Task FailAsync(Index frame)
    {
        var shown = Outlet.Navigator.Shown;
        return Outlet.Navigator.ShowAsync(
            Outlet.Navigator.Fail(shown, shown.Frames[frame].File, new FormatException()),
            mayShowLoading: false
        );
    }
}
