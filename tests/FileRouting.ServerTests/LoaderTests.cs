namespace FileRouting.ServerTests;

[Collection(nameof(Backend))]
public sealed class LoaderTests(Backend backend)
{
    private TestSite Site => backend.Site;

    [Fact]
    public Task The_loaders_of_a_page_and_its_layout_run_together() =>
        Site.ExpectAsync("/together/" + Traces.NewId(), 200, "both were running");

    [Fact]
    public Task A_layout_cascades_its_data_and_reads_the_pages() =>
        Site.ExpectAsync("/load/now/fine", 200, "<h1>loaded fine in shell</h1>", "<h2>Now: loaded fine</h2>");

    [Theory]
    [InlineData("/load/now/missing", 404, "load not found")]
    [InlineData("/load/now/broken", 500, "load error 500")]
    [InlineData("/load/slow/quick", 200, "loaded quick")]
    [InlineData("/load/throws", 500, "load error 500")]
    [InlineData("/load/titled", 500, "load error 500")]
    [InlineData("/load/day", 200, "Friday")]
    [InlineData("/load/day?day=monday", 200, "Monday")]
    [InlineData("/load/gone", 404, "load not found")]
    [InlineData("/load/streamed/gone", 404, "load not found")]
    [InlineData("/load/streamed/broken", 500, "load error 500")]
    [InlineData("/load/nothing", 404, "load not found")]
    [InlineData("/load/shaky/page", 500, "shaky error")]
    [InlineData("/load/shaky/markup", 500, "load error 500")]
    [InlineData("/load/shaky/broken", 500, "load error 500")]
    [InlineData("/load/shaky/missing", 404, "load not found")]
    [InlineData("/load/search?q=hat&page=2&sort=new", 200, "page 2 of hat by 10")]
    [InlineData("/load/search", 400, "load error 400")]
    [InlineData("/load/search?q=hat&page=x", 400, "load error 400")]
    [InlineData("/load/search?q=hat&page=10", 400, "load error 400")]
    [InlineData("/load/search?q=hat&sort=up", 400, "load error 400")]
    [InlineData("/load/search?q=hat&size=99999999999", 400, "load error 400")]
    public async Task What_is_known_in_time_gives_a_true_status_inside_the_layouts(string target, int status, string heading)
    {
        var reply = await Site.ExpectAsync(target, status);
        Assert.Equal(heading, Assert.Single(reply.Html.QuerySelectorAll("#site #load h1")).TextContent);
        Assert.DoesNotContain("private detail", reply.Text);
        Assert.DoesNotContain("waiting for", reply.Text);
        Assert.Equal(status, (await Site.SendAsync("HEAD", target)).Status);
    }

    [Fact]
    public async Task A_failure_is_logged()
    {
        await Site.ExpectAsync("/load/now/broken", 500);
        Assert.Contains("The route Pages/Load/Now/[how].razor failed.", Site.Log);
    }

    [Theory]
    [InlineData("/load/now/moved")]
    [InlineData("/load/shaky/moved")]
    public async Task A_loader_redirects(string target) =>
        Assert.EndsWith("/open", (await Site.ExpectAsync(target, 302)).Header("Location"));

    [Fact]
    public async Task A_loader_is_cancelled_when_the_visitor_leaves()
    {
        var signal = Traces.NewId();
        using (var response = await Site.OpenAsync("/load/slow/fine?signal=" + signal))
        {
            await response.ReadUntilAsync("waiting for");
            Assert.Empty(await Site.TraceAsync(signal));
        }

        await Site.WaitAsync("/trace/" + signal, reply => reply.Text == "cancelled");
    }

    [Theory]
    [InlineData("now/fine", "fine", 200, "loaded fine in", "shell acted")]
    [InlineData("now/fine", "reload", 200, "loaded fine again in", "shell acted shell")]
    [InlineData("now/fine", "navigate", 302, "", "shell acted")]
    [InlineData("now/fine", "moved", 302, "", "shell acted")]
    [InlineData("now/fine", "broken", 500, "load error 500", "shell acted")]
    [InlineData("now/fine", "gone", 404, "load not found", "shell acted")]
    [InlineData("now/missing", "fine", 404, "load not found", "shell")]
    [InlineData("now/broken", "fine", 500, "load error 500", "shell")]
    [InlineData("now/moved", "fine", 302, "", "shell")]
    [InlineData("slow/fine", "", 302, "", "shell")]
    [InlineData("slow/missing", "", 404, "load not found", "shell")]
    public async Task A_post_waits_for_its_loaders_and_its_handler(string target, string then, int status, string text, string ran)
    {
        var id = Traces.NewId();
        var reply = await Site.PostFormAsync("/load/" + target, "act", then, ("X-Trace", id));
        Assert.Equal((status, ran), (reply.Status, await Site.TraceAsync(id)));
        Assert.Contains(text, reply.Text);
        Assert.DoesNotContain("private detail", reply.Text);
        Assert.Equal(status == 302 ? Site.Origin + "/open" : null, reply.Header("Location"));
    }

    [Fact]
    public async Task Fifty_requests_at_once_each_share_one_db_context_between_two_loaders()
    {
        var pages = (await Task.WhenAll(Enumerable.Range(0, 50).Select(_ => Site.ExpectAsync("/db", 200))))
            .Select(reply => reply.Html)
            .ToList();
        Assert.All(pages, page => Assert.Equal(page.QuerySelector("h2").TextContent, page.QuerySelector("h1").TextContent));
        Assert.Equal(50, pages.DistinctBy(page => page.QuerySelector("h1").TextContent).Count());
    }
}
