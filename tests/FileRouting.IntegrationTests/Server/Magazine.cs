namespace FileRouting.IntegrationTests.Server;

/// <summary>One published app with content, head tags and cached pages.</summary>
public sealed class Magazine : IAsyncLifetime
{
    public TestApp App { get; private set; }

    public Site Site { get; private set; }

    /// <summary>In Development, under <c>/app</c>, and with a public URL.</summary>
    public Site Moved { get; private set; }

    public async Task InitializeAsync()
    {
        App = (await Workshop.BlankAsync()).CopyIn("Magazine")
            .AddToProject("""<ItemGroup><PackageReference Include="Microsoft.AspNetCore.OutputCaching.StackExchangeRedis" Version="10.0.12" /></ItemGroup>""");
        await App.PublishAsync("-c", "Debug");
        Site = await App.ServeAsync();
        Moved = await App.ServeAsync(("ASPNETCORE_ENVIRONMENT", "Development"), ("FileRouting__BasePath", "/app"), ("FileRouting__SiteUrl", "https://example.org"));
    }

    public Task DisposeAsync()
    {
        Site?.Dispose();
        Moved?.Dispose();
        return Task.CompletedTask;
    }
}

[CollectionDefinition(nameof(Magazine))]
public sealed class MagazineTests : ICollectionFixture<Magazine>;
