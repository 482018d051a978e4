namespace FileRouting.ServerTests;

[Collection(nameof(Magazine))]
public sealed class NotFoundFormTests(Magazine magazine)
{
    [Theory]
    [InlineData("join", true, "Joined")]
    [InlineData("join", false, "Not joined")]
    [InlineData("other", true, "Not joined")]
    public async Task A_post_shows_the_not_found_page_and_runs_a_valid_form_of_its_layout(string form, bool hasToken, string state)
    {
        var page = await magazine.Site.ExpectAsync("/club/nothing", 404);
        var token = hasToken ? page.Html.QuerySelector("[name=__RequestVerificationToken]").GetAttribute("value") : "";
        using var content = new FormUrlEncodedContent([new("_handler", form), new("__RequestVerificationToken", token)]);
        var reply = await magazine.Site.SendAsync("POST", "/club/nothing", content, ("Cookie", page.Header("Set-Cookie").Split(';')[0]));
        Assert.Equal(
            (404, "No such club", state),
            (reply.Status, reply.Html.QuerySelector("h1")?.TextContent, reply.Html.QuerySelector("#club")?.TextContent)
        );
    }

    [Fact]
    public async Task A_post_to_an_unknown_URL_beside_the_sitemap_shows_a_page()
    {
        using var content = new FormUrlEncodedContent([]);
        var reply = await magazine.Site.SendAsync("POST", "/nothing", content);
        Assert.Equal(404, reply.Status);
        Assert.NotNull(reply.Html.QuerySelector("h1"));
    }
}
