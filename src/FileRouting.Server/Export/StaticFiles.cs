using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;

namespace FileRouting.Export;

/// <summary>Lists the app's static files: those on disk, and the fingerprinted names that exist only as endpoints.</summary>
internal static class StaticFiles
{
    /// <summary>Percent-encoded paths, without the compressed copies that only a server would choose.</summary>
    public static IEnumerable<string> List(IServiceProvider services)
    {
        var names = Walk(services.GetRequiredService<IWebHostEnvironment>().WebRootFileProvider, "")
            .Concat(services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>().Select(NameOf).OfType<string>())
            .ToHashSet(StringComparer.Ordinal);
        return names
            .Where(name => !(Path.GetExtension(name) is ".gz" or ".br" && names.Contains(name[..^3])))
            .Order(StringComparer.Ordinal)
            .Select(name => string.Join('/', name.Split('/').Select(Uri.EscapeDataString)));
    }

    private static string? NameOf(RouteEndpoint endpoint)
    {
        if (endpoint.Metadata.GetMetadata<StaticAssetDescriptor>() is { } asset)
        {
            return "/" + asset.Route;
        }

        // Blazor serves the list of assets for WebAssembly from an endpoint of its own.
        if (
            endpoint.RoutePattern is { Parameters.Count: 0, RawText: { } text }
            && text.Contains("_framework/resource-collection", StringComparison.Ordinal)
        )
        {
            return "/" + text.TrimStart('/');
        }

        return null;
    }

    private static IEnumerable<string> Walk(IFileProvider files, string folder) =>
        files
            .GetDirectoryContents(folder)
            .SelectMany(entry => entry.IsDirectory ? Walk(files, $"{folder}/{entry.Name}") : [$"{folder}/{entry.Name}"]);
}
