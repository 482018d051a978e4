// Outside a request the static Urls and RouteTree serve the app that started last, so only one app is alive at a time.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace FileRouting.ServerTests.Harness;

/// <summary>An app that runs for as long as the tests of one collection do. A test that starts an app of its own belongs in no collection.</summary>
public abstract class SharedSite(string fixture, (string, string)[] settings) : IAsyncLifetime
{
    public TestSite Site { get; private set; }

    public async Task InitializeAsync() => Site = await TestSite.StartAsync(fixture, settings);

    public async Task DisposeAsync()
    {
        if (Site is not null)
        {
            await Site.DisposeAsync();
        }
    }
}
