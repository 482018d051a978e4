using FileRouting.Routers;
using FileRouting.Table;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Rendering;

/// <summary>The lazy libraries that have been asked for.</summary>
internal sealed class Downloads
{
    private readonly Dictionary<Mount, Task> started = [];

    /// <summary>WebAssembly fails a second request for an assembly that is on its way, as when a click follows a prefetch.</summary>
    public Task GetAsync(Mount mount, IServiceProvider services) =>
        started.TryGetValue(mount, out var download) && !download.IsFaulted ? download : started[mount] = StartAsync(mount, services, again: download is not null);

    private static async Task StartAsync(Mount mount, IServiceProvider services, bool again)
    {
        if (again && OperatingSystem.IsBrowser())
        {
            // The runtime remembers a failed download, and would give the same failure for ever.
            using var script = new BrowserScript(services);
            await script.CallAsync("_retry", mount.Name + ".wasm");
        }

        await services.GetRequiredService<RouteCatalog>().LoadAsync(mount, services);
    }
}
