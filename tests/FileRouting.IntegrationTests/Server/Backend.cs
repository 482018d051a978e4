namespace FileRouting.IntegrationTests.Server;

/// <summary>One app with endpoints, guards and loaders, running both published and as <c>dotnet run</c> would.</summary>
public sealed class Backend : IAsyncLifetime
{
    public TestApp App { get; private set; }

    public Site Production { get; private set; }

    public Site Development { get; private set; }

    public int Http2Port { get; } = Site.FreePort();

    public static TheoryData<bool> Both => [true, false];

    public static (string, string) NewDatabase() => ("Database", Path.Combine(Workshop.NewFolder(), "store.db"));

    public Site Pick(bool published) => published ? Production : Development;

    public async Task InitializeAsync()
    {
        App = (await Workshop.BlankAsync()).CopyFixture("HandWritten").CopyFixture("Backend");
        await App.PublishAsync("-c", "Debug");
        Production = await App.ServeAsync(NewDatabase(), ("Http2Port", $"{Http2Port}"));
        Development = await App.RunAsync(NewDatabase());
    }

    public Task DisposeAsync()
    {
        Production?.Dispose();
        Development?.Dispose();
        return Task.CompletedTask;
    }
}

[CollectionDefinition(nameof(Backend))]
public sealed class BackendTests : ICollectionFixture<Backend>;
