namespace FileRouting.IntegrationTests.Server;

[Collection(nameof(Magazine))]
public sealed class RedisTests(Magazine magazine)
{
    private const string Kept = "/kept/shared";

    [Fact]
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

    /// <summary>The heading of the page, which is new every time that it renders.</summary>
    private static string Stamp(Reply reply) => reply.Html.QuerySelector("h1").TextContent;
}
