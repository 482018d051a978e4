using static FileRouting.ServerTests.Harness.Markup;

namespace FileRouting.ServerTests;

/// <summary>The heading of each of these pages is new every time that it renders.</summary>
[Collection(nameof(Magazine))]
public sealed class CacheTests(Magazine magazine)
{
    private readonly string id = Traces.NewId();

    private TestSite Site => magazine.Site;

    private string Kept => "/kept/" + id;

    [Fact]
    public async Task A_page_renders_once_however_many_ask_and_sets_no_cookie()
    {
        var replies = await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => Site.ExpectAsync(Kept, 200)));
        Assert.Single(replies.DistinctBy(reply => reply.Text));
        Assert.All(replies, reply =>
            Assert.Equal(
                (null, "text/html; charset=utf-8", "allow"),
                (reply.Header("Set-Cookie"), reply.Header("Content-Type"), reply.Header("blazor-enhanced-nav"))
            )
        );
        Assert.DoesNotContain("Component-State", replies[0].Text);
        Assert.Equal(replies[0].Text, (await Site.GetAsync(Kept, ("Cookie", "other=1"))).Text);
        Assert.NotEqual(Stamp(replies[0]), Stamp(await Site.GetAsync(Kept + "x")));
    }

    [Fact]
    public async Task A_proxy_must_ask_again_for_a_page_that_was_rendered_stored_or_unchanged()
    {
        var first = await Site.GetAsync(Kept);
        Reply[] replies = [first, await Site.GetAsync(Kept), await Site.GetAsync(Kept, ("If-None-Match", first.Header("ETag")))];

        Assert.Equal([200, 200, 304], replies.Select(reply => reply.Status));
        Assert.All(replies, reply => Assert.Equal("no-cache", reply.Header("Cache-Control")));
    }

    [Fact]
    public async Task One_waiter_takes_over_from_a_render_that_hangs()
    {
        var stuck = Site.GetAsync("/stuck/" + id);
        await Poll.UntilAsync(() => Task.FromResult(Site.Log.Contains("stuck " + id)), () => Site.Log);

        await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => Site.ExpectAsync("/stuck/" + id, 200, "call 2")));
        Assert.False(stuck.IsCompleted);
        Assert.Contains("Pages/Stuck/[id].razor has taken over 2 s", Site.Log);
    }

    [Fact]
    public async Task Eviction_drops_every_query_and_alias_of_one_page()
    {
        string[] targets = [Kept, Kept + "?page=2", "/saved/" + id, Kept + "x"];
        var before = await StampsAsync(targets);
        Assert.Equal(before, await StampsAsync(targets));
        Assert.Equal(200, (await Site.SendAsync("POST", "/evict?url=" + Kept)).Status);
        Assert.Equal([false, false, false, true], (await StampsAsync(targets)).Zip(before, (now, then) => now == then));
    }

    [Fact]
    public async Task A_page_with_a_time_is_kept_and_then_expires()
    {
        // Two answers in a row are the same only when the second is from the cache.
        string kept = null;
        await Site.WaitAsync("/brief/" + id, reply => Stamp(reply) == Interlocked.Exchange(ref kept, Stamp(reply)));
        await Site.WaitAsync("/brief/" + id, reply => Stamp(reply) != kept);
    }

    [Theory]
    [InlineData("X-User", "ada", true)]
    [InlineData("Cookie", "basket=ada", true)]
    [InlineData("X-New", "ada", true)]
    [InlineData("X-Device", "ada", false)]
    public async Task Nothing_of_the_first_visitor_reaches_the_next(string header, string value, bool seesOwn)
    {
        Assert.Equal(seesOwn, Details(await Site.GetAsync(Kept, (header, value))).EndsWith(";ada", StringComparison.Ordinal));
        Assert.Equal(Kept + ";;", Details(await Site.GetAsync(Kept)));
    }

    [Fact]
    public async Task What_middleware_reads_from_the_query_is_never_stored()
    {
        await Site.GetAsync(Kept + "x");
        Assert.Equal(Kept + ";;secret", Details(await Site.GetAsync(Kept + "?preview=secret")));
        Assert.Equal(Kept + ";;", Details(await Site.GetAsync(Kept)));
    }

    [Fact]
    public async Task Eviction_takes_an_absolute_URL_and_drops_any_order_and_case_of_the_values()
    {
        string[] targets = [$"/dated/2026/a{id}", $"/dated/2026/A{id}", $"/by/a{id}/2026"];
        var before = await StampsAsync(targets);
        Assert.Equal(before, await StampsAsync(targets));
        await Site.SendAsync("POST", "/evict?url=https://example.org" + targets[0]);
        Assert.Empty(before.Intersect(await StampsAsync(targets)));
    }

    [Fact]
    public async Task A_header_that_the_page_replaces_is_the_same_from_the_cache()
    {
        Reply[] replies = [await Site.GetAsync("/dated/1/" + id), await Site.GetAsync("/dated/1/" + id)];
        Assert.All(replies, reply => Assert.Equal((Stamp(replies[0]), "page"), (Stamp(reply), reply.Header("X-Keep"))));
    }

    [Fact]
    public async Task A_signed_in_visitor_never_gets_the_shared_page()
    {
        await Site.GetAsync(Kept);
        Assert.Equal(Kept + ";;ada", Details(await Site.GetAsync(Kept, ("X-User", "ada"))));
    }

    [Fact]
    public async Task An_alias_a_spelling_or_a_port_of_one_visitor_is_not_shown_to_another()
    {
        await StampsAsync(["/saved/" + id, $"/KEPT/{id}/"]);
        Assert.Equal(Kept + ";;", Details(await Site.GetAsync(Kept)));
        await Site.GetAsync("/hosted/" + id, ("Host", "127.0.0.1:01"));
        Assert.Equal(Site.Origin + "/", Details(await Site.GetAsync("/hosted/" + id)));
    }

    [Theory]
    [InlineData("/unshared/a", "Pages/Unshared/[part].razor has 'cache' in its front matter and is never cached, because it has a form")]
    [InlineData(
        "/token/a",
        "Pages/Token/[id].razor has 'cache' in its front matter and is never cached, because it shows an antiforgery token"
    )]
    [InlineData(
        "/live/a",
        "Pages/Live/[id].razor has 'cache' in its front matter and is never cached, because a part of it is interactive"
    )]
    public async Task A_page_that_cannot_be_shared_is_not_and_the_log_says_why(string target, string reason)
    {
        var first = await Site.ExpectAsync(target, 200);
        Assert.NotEqual(Stamp(first), Stamp(await Site.GetAsync(target)));
        Assert.Contains("no-store", first.Header("Cache-Control"));
        Assert.Contains(reason, Site.Log);
    }

    [Fact]
    public async Task Only_declared_query_values_make_entries_and_only_so_many()
    {
        Assert.Single((await StampsAsync([Kept, Kept + "?utm=1", Kept + "?utm_source=" + id])).Distinct());
        Assert.Equal(3, (await StampsAsync([Kept, Kept + "?row=2", Kept + "?row=2"])).Distinct().Count());
        Assert.Single((await StampsAsync([Kept + "?page=3", Kept + "?utm=1&page=3"])).Distinct());
        Assert.Equal(Kept + ";3;", Details(await Site.GetAsync(Kept + "?utm=1&page=3")));

        string[] targets = ["/many/a", .. Enumerable.Range(0, 300).Select(page => $"/many/a?page={page}")];
        var first = await StampsAsync(targets);
        Assert.Equal(1 + 256, (await StampsAsync(targets)).Intersect(first).Count());
    }

    private static string Details(Reply reply) => reply.Html.QuerySelector("p").TextContent;

    private async Task<List<string>> StampsAsync(string[] targets)
    {
        List<string> stamps = [];
        foreach (var target in targets)
        {
            stamps.Add(Stamp(await Site.ExpectAsync(target, 200)));
        }

        return stamps;
    }
}
