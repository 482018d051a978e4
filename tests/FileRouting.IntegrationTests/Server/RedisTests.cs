namespace FileRouting.IntegrationTests.Server;

[Collection(nameof(Magazine))]
public sealed class RedisTests(Magazine magazine)
{
    private const string Kept = "/kept/shared";

    [Fact]
    [Trait(NextFramework.Trait, NextFramework.Name)]
    public async Task Redis_shares_pages_and_evictions_between_instances_and_may_stop()
    {
        var port = Site.FreePort();
        using var redis = new Command(Tools.Redis, ["--bind", "127.0.0.1", "--port", $"{port}", "--save", ""], Workshop.NewFolder());
        await Poll.UntilAsync(
            () => Task.FromResult(redis.Output.Contains("Ready to accept connections", StringComparison.OrdinalIgnoreCase)),
            () => redis.Output
        );
        using var one = await magazine.App.ServeAsync(("Redis", $"127.0.0.1:{port}"));
        using var two = await magazine.App.ServeAsync(("Redis", $"127.0.0.1:{port}"));

        var first = await SharedAsync();
        Assert.Equal(200, (await two.SendAsync("POST", "/evict?url=" + Kept)).Status);
        Assert.NotEqual(first, await SharedAsync());

        var second = await SharedAsync();
        Assert.Equal(200, (await one.SendAsync("POST", "/evict-tag?tag=kept-shared")).Status);
        Assert.NotEqual(second, Stamp(await two.GetAsync(Kept)));
        await ServesStaleAndRendersOnceAsync(one, two);

        // A release that differs only in a static asset has pages of its own.
        var next = new TestApp(Path.Combine(Workshop.NewFolder(), "Demo"));
        new TestApp(next.Published)
            .CopyIn(magazine.App.Published)
            .Replace("Demo.staticwebassets.endpoints.json", "\"Endpoints\"", " \"Endpoints\"");
        using var three = await next.ServeAsync(("Redis", $"127.0.0.1:{port}"));
        Assert.NotEqual(await SharedAsync(), Stamp(await three.GetAsync(Kept)));

        redis.Process.Kill();
        await redis.Process.WaitForExitAsync();
        Assert.NotEqual(Stamp(await one.ExpectAsync(Kept, 200)), Stamp(await one.ExpectAsync(Kept, 200)));

        // On a busy machine a first connection can take longer than a page waits for the store.
        async Task<string> SharedAsync()
        {
            string stamp = null;
            await Poll.UntilAsync(
                async () =>
                {
                    stamp = Stamp(await one.GetAsync(Kept));
                    return stamp == Stamp(await two.GetAsync(Kept));
                },
                () => one.Log + two.Log
            );
            return stamp;
        }
    }

    /// <summary>A renewal of this page waits until the test lets it go on, so every answer before that is the stale one.</summary>
    private static async Task ServesStaleAndRendersOnceAsync(params Site[] sites)
    {
        var stale = Stamp(await sites[0].ExpectAsync("/aging", 200));
        foreach (var site in sites)
        {
            await site.SendAsync("POST", "/aging/expire");
        }

        var replies = await Task.WhenAll(Enumerable.Range(0, 50).Select(i => sites[i % sites.Length].GetAsync("/aging")));
        Assert.All(replies, reply => Assert.Equal(stale, Stamp(reply)));
        foreach (var site in sites)
        {
            await site.WaitAsync("/aging/renewals", reply => reply.Text != "0");
        }

        foreach (var site in sites)
        {
            await site.SendAsync("POST", "/aging/go-on");
            await site.WaitAsync("/aging", reply => Stamp(reply) != stale);
            Assert.Equal("1", (await site.GetAsync("/aging/renewals")).Text);
        }
    }

    /// <summary>The heading of the page, which is new every time that it renders.</summary>
    private static string Stamp(Reply reply) => reply.Html.QuerySelector("h1").TextContent;
}
