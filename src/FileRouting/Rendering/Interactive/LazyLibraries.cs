using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Rendering;

/// <summary>Downloads each lazy library once.</summary>
internal sealed class LazyLibraries(IServiceProvider services) : ILazyLibraries
{
    private readonly Dictionary<Mount, Task> downloads = [];

    /// <summary>WebAssembly fails a second request for an assembly that is on its way, as when a click follows a prefetch.</summary>
    public Task LoadAsync(Mount mount)
    {
        if (downloads.TryGetValue(mount, out var download) && !download.IsFaulted)
        {
            return download;
        }

        return downloads[mount] = DownloadAsync(mount, isRetry: download is not null);
    }

    private async Task DownloadAsync(Mount mount, bool isRetry)
    {
        if (isRetry && OperatingSystem.IsBrowser())
        {
            // The runtime remembers a failed download, and would give the same failure for ever.
            using var script = new BrowserScript(services);
            await script.CallAsync("_retry", mount.Name + ".wasm");
        }

        await services.GetRequiredService<RouteCatalog>().LoadAsync(mount, services);
    }
}
