namespace FileRouting.ServerTests;

public sealed class CatchAllTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_root_catch_all_takes_only_what_nothing_else_answers(bool inProduction)
    {
        await using var site = await TestSite.StartAsync("CatchAll", inProduction ? TestSite.Production : TestSite.Development);
        await HandWritten.ExpectWorkingAsync(site);
        await site.ExpectAsync("/", 200, "caught []");
        await site.ExpectAsync("/notes/other.txt", 200, "caught [notes/other.txt]");
        await site.ExpectAsync("/hand/items/x", 200, "caught [hand/items/x]");
        await site.ExpectAsync("/_framework/nothing.js", 404);
        Assert.Equal(200, (await site.SendAsync("POST", "/_blazor/negotiate?negotiateVersion=1")).Status);
    }
}
