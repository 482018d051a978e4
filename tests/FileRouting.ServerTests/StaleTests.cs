using static FileRouting.ServerTests.Harness.Markup;

namespace FileRouting.ServerTests;

/// <summary>The page is fresh for ten minutes, and stale for an hour more. Its heading counts its loads.</summary>
[Collection(nameof(Shop))]
public sealed class StaleTests(Shop shop)
{
    private readonly string id = Traces.NewId();

    private TestSite Site => shop.Site;

    private string Item => "/items/" + id;

    [Fact]
    public async Task Fifty_requests_get_the_stale_page_while_one_renews_it()
    {
        await ExpireAsync("held");
        var requests = Enumerable.Range(0, 50).Select(_ => Site.GetAsync(Item)).ToList();

        // Unlike Kestrel, TestServer ends the body of the request that renews only when its work is done.
        await Poll.UntilAsync(() => Task.FromResult(requests.Count(request => request.IsCompleted) >= 49), () => Site.Log);
        await Site.WaitAsync($"/test/loads?item={id}", reply => reply.Text == "2");
        await SetAsync("open");
        Assert.All(await Task.WhenAll(requests), reply => Assert.Equal("load 1", Stamp(reply)));
        await Site.WaitAsync(Item, reply => Stamp(reply) == "load 2");
        await Site.ExpectAsync($"/test/loads?item={id}", 200, "2");
    }

    [Fact]
    public async Task A_failed_renewal_is_logged_and_the_stale_page_stays_until_its_time_runs_out()
    {
        await ExpireAsync("broken");
        await Site.ExpectAsync(Item, 200, "load 1");
        await Poll.UntilAsync(
            () => Task.FromResult(Site.Log.Contains("[item].razor could not be renewed", StringComparison.Ordinal)),
            () => Site.Log
        );
        await Site.ExpectAsync(Item, 200, "load 1");

        await Site.SendAsync("POST", "/test/wait?minutes=60");
        await Site.ExpectAsync(Item, 500, "error 500");
    }

    [Fact]
    public async Task A_page_that_has_gone_is_dropped_by_its_renewal()
    {
        await ExpireAsync("gone");
        await Site.ExpectAsync(Item, 200, "load 1");
        await Site.WaitAsync(Item, reply => reply.Status == 404);
    }

    [Theory]
    [InlineData("")]
    [InlineData("a-value-that-is-too-long-for-a-tag-")]
    public async Task A_tag_drops_the_pages_that_have_it(string padding)
    {
        var (one, other) = (string.Concat(Enumerable.Repeat(padding, 10)) + id, id + "x");
        await ExpectLoadsAsync(1, 1);
        await Site.SendAsync("POST", $"/test/evict?tag=ITEM-{one}");
        await ExpectLoadsAsync(2, 1);
        await Site.SendAsync("POST", "/test/evict?tag=items");
        await ExpectLoadsAsync(3, 2);

        async Task ExpectLoadsAsync(int ofOne, int ofOther)
        {
            await Site.ExpectAsync("/items/" + one, 200, $"load {ofOne}");
            await Site.ExpectAsync("/items/" + other, 200, $"load {ofOther}");
        }
    }

    [Fact]
    public async Task A_browser_that_has_the_page_gets_304()
    {
        var tag = (await Site.GetAsync(Item)).Header("ETag");
        var kept = await Site.GetAsync(Item, ("If-None-Match", $"\"other\", {tag}"));
        Assert.Equal((304, "", tag), (kept.Status, kept.Text, kept.Header("ETag")));
        Assert.Equal(200, (await Site.GetAsync(Item, ("If-None-Match", "not a tag"))).Status);

        await Site.SendAsync("POST", "/test/evict?tag=items");
        Assert.Equal("load 2", Stamp(await Site.GetAsync(Item, ("If-None-Match", tag))));
    }

    private Task<Reply> SetAsync(string state) => Site.SendAsync("POST", $"/test/stock?item={id}&state={state}");

    private async Task ExpireAsync(string nextState)
    {
        await Site.ExpectAsync(Item, 200, "load 1");
        await SetAsync(nextState);
        await Site.SendAsync("POST", "/test/wait?minutes=11");
    }
}
