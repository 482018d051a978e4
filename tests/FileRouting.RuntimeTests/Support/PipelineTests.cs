namespace FileRouting.RuntimeTests.Support;

/// <summary>Gives each test an app of its own, and a page outlet in it.</summary>
public abstract class PipelineTests : IAsyncLifetime
{
    protected PipelineTests() => Outlet = new RecordingOutlet(Scope);

    internal TestScope Scope { get; } = new();

    internal RecordingOutlet Outlet { get; }

    internal List<string> Journal => Scope.Journal.Lines;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        Outlet.Dispose();
        await Scope.DisposeAsync();
    }
}
