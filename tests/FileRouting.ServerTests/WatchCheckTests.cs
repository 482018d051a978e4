namespace FileRouting.ServerTests;

public sealed class WatchCheckTests
{
    [Fact]
    public async Task An_app_says_when_its_files_are_not_followed_under_dotnet_watch()
    {
        File.Delete(SignalOf("CatchAll"));
        using (Follow("AnotherApp"))
        {
            Assert.True(await WarnsAsync());
        }

        using (Follow("CatchAll"))
        {
            Assert.False(await WarnsAsync());
        }

        // The file of a watch that has ended stays, and no longer counts.
        Assert.True(await WarnsAsync());
    }

    private static string SignalOf(string app) => Path.Combine(Path.GetTempPath(), $"FileRouting.Watch.{Environment.UserName}.{app}");

    private static FileStream Follow(string app) => new(SignalOf(app), FileMode.OpenOrCreate, FileAccess.Read, FileShare.Read);

    private static async Task<bool> WarnsAsync()
    {
        await using var site = await TestSite.StartAsync("CatchAll", [.. TestSite.Development, ("DOTNET_WATCH", "1")]);
        return site.Log.Contains("cannot follow changes", StringComparison.Ordinal);
    }
}
