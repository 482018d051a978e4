using FileRouting.Benchmarks.Subjects;

namespace FileRouting.Benchmarks;

/// <summary>What the rows of one run share. Each thing is made when a row first asks for it.</summary>
internal sealed class Fixtures(Scale scale)
{
    public Scale Scale => scale;

    public Task<TestApp> Ours => field ??= BlazorApps.OursAsync(scale.Routes);

    public Task<TestApp> Stock => field ??= BlazorApps.StockAsync(scale.Routes);

    /// <summary>Ours, with ten times the routes.</summary>
    public Task<TestApp> Large => field ??= BlazorApps.OursAsync(scale.Routes * 10);

    public Task<(TestApp Ours, TestApp Stock)> Published => field ??= PublishAsync();

    /// <summary>The folder where the npm packages are installed.</summary>
    public Task<TestApp> Node => field ??= NodePeers.InstallAsync();

    private async Task<(TestApp, TestApp)> PublishAsync()
    {
        await (await Ours).PublishAsync("--no-restore");
        await (await Stock).PublishAsync("--no-restore");
        return (await Ours, await Stock);
    }
}
