namespace FileRouting.ServerTests;

[Collection(nameof(Shop))]
public sealed class OutcomeTests(Shop shop)
{
    private readonly string id = Traces.NewId();

    private TestSite Site => shop.Site;

    [Theory]
    [InlineData(401, "error 401")]
    [InlineData(404, "not found")]
    [InlineData(410, "error 410")]
    [InlineData(500, "error 500")]
    [InlineData(503, "error 503")]
    public async Task A_loader_gives_any_status_through_the_error_page_and_it_is_not_logged(int status, string text)
    {
        await Site.ExpectAsync($"/status/{status}", status, text);
        Assert.DoesNotContain($"{nameof(RouteStatusException)}:", Site.Log);
    }

    [Fact]
    public Task A_status_that_is_no_error_is_a_fault_of_the_loader() => Site.ExpectAsync("/status/204", 500, "could not be shown");

    [Fact]
    public async Task A_form_handler_gives_a_status_and_a_message()
    {
        var reply = await Site.PostFormAsync("/status/200", "act", "");
        Assert.Equal((422, "Not this time."), (reply.Status, reply.Html.QuerySelector("p").TextContent));
    }

    [Theory]
    [InlineData(302)]
    [InlineData(308)]
    public async Task A_redirect_keeps_its_fragment(int status)
    {
        Assert.EndsWith("/products#list", (await Site.ExpectAsync($"/status/{status}", status)).Header("Location"));

        var enhanced = await Site.GetAsync($"/status/{status}", ("Accept", "text/html; blazor-enhanced-nav=on"));
        Assert.Equal((200, null), (enhanced.Status, enhanced.Header("Location")));
        Assert.EndsWith("/products#list", enhanced.Header("blazor-enhanced-nav-redirect-location"));
    }

    [Fact]
    public async Task A_loader_waits_for_its_layouts_data_and_does_not_run_without_it()
    {
        await Site.SendAsync("POST", $"/test/stock?item={id}&state=held");
        var page = Site.ExpectAsync($"/teams/{id}", 200, $"team {id} load 1");
        await Site.WaitAsync($"/test/loads?item={id}", reply => reply.Text == "1");
        await Site.SendAsync("POST", $"/test/stock?item={id}&state=gone");
        await page;

        await Site.ExpectAsync($"/teams/{id}", 404, "not found");
        Assert.DoesNotContain(nameof(NullReferenceException), Site.Log);
    }

    [Fact]
    public async Task A_reload_in_a_modal_reloads_the_page_behind_it()
    {
        var reply = await Site.PostFormAsync($"/teams/{id}?modal=teams/{id}/rename", "act", "");
        Assert.Equal((200, $"team {id} load 2"), (reply.Status, reply.Html.QuerySelector("h1").TextContent));
        Assert.NotNull(reply.Html.QuerySelector("dialog form"));
    }
}
