namespace FileRouting.IntegrationTests.Compatibility;

/// <summary>The compatibility project with the default folders, and the two libraries that it mounts.</summary>
public sealed class PlainApp : IAsyncLifetime
{
    public TestApp Solution { get; } = new TestApp(Workshop.NewFolder()).CopyIn("Compatibility");

    public TestApp App { get; private set; }

    public Site Site { get; private set; }

    public Task<TestApp> ProjectAsync(string name, string package = "FileRouting.Server") =>
        new TestApp(Solution.PathOf(name)).AddPackageAsync(package);

    public async Task InitializeAsync()
    {
        await ProjectAsync("FlatMore");
        await ProjectAsync("FoldersMore");
        App = await ProjectAsync("Plain");
        await App.DotnetAsync("build", "-warnaserror");
        Site = await App.RunAsync();
    }

    public Task DisposeAsync()
    {
        Site?.Dispose();
        return Task.CompletedTask;
    }
}

[CollectionDefinition(nameof(PlainApp))]
public sealed class SharedPlainApp : ICollectionFixture<PlainApp>;
