namespace FileRouting.ServerTests;

public sealed class WatchCheckTests
{
    [Theory]
    [InlineData("CatchAll", false)]
    [InlineData("AnotherApp", true)]
    public async Task An_app_says_when_its_files_are_not_followed_under_dotnet_watch(string followed, bool warns)
    {
        using var signal = new Mutex(initiallyOwned: false, "FileRouting.Watch." + followed);
        await using var site = await TestSite.StartAsync("CatchAll", [.. TestSite.Development, ("DOTNET_WATCH", "1")]);
        Assert.Equal(warns, site.Log.Contains("cannot follow changes", StringComparison.Ordinal));
    }
}
