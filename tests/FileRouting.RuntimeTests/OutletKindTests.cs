namespace FileRouting.RuntimeTests;

public sealed class OutletKindTests : PipelineTests
{
    public OutletKindTests() => Scope.SignIn("red");

    [Fact]
    public async Task An_interactive_page_loads_its_layouts_and_renders_none() =>
        Assert.Equal("200 (Team/_Layout) > Team/Post", await ShowAsync(OutletKind.InteractivePart, "/teams/red/one"));

    [Theory]
    [InlineData(2, "200 Team/_Layout > Team/Post")]
    [InlineData(3, "200 (Team/_Layout) > Team/Post")]
    public async Task A_panel_renders_the_layouts_from_its_root_down(int rootDepth, string shown) =>
        Assert.Equal(shown, await ShowAsync(OutletKind.Panel, "/teams/red/one", rootDepth));

    [Theory]
    [InlineData("red", "200 Team/+Card")]
    [InlineData("blue", "nothing")]
    [InlineData("broken", "500 _Error")]
    public async Task A_modal_has_no_layouts_and_is_not_there_when_it_is_refused(string team, string shown) =>
        Assert.Equal(shown, await ShowAsync(OutletKind.Modal, $"/teams/{team}/card"));

    private async Task<string> ShowAsync(OutletKind kind, string url, int rootDepth = 0)
    {
        using var outlet = new RecordingOutlet(Scope, kind);
        outlet.Options.RootDepth = rootDepth;
        await outlet.GoAsync(url);
        return Assert.Single(outlet.Events);
    }
}
