namespace FileRouting.IntegrationTests.Server;

/// <summary>One published app with content, head tags and cached pages.</summary>
public sealed class Magazine : IAsyncLifetime
{
    public TestApp App { get; private set; }

    public async Task InitializeAsync()
    {
        App = (await Workshop.BlankAsync()).CopyFixture("Magazine");
        await App.PublishAsync("-c", "Debug");
    }

    public Task DisposeAsync() => Task.CompletedTask;
}

[CollectionDefinition(nameof(Magazine))]
public sealed class MagazineTests : ICollectionFixture<Magazine>;
