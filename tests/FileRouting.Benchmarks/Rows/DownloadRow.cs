using FileRouting.Benchmarks.Measuring;

namespace FileRouting.Benchmarks.Rows;

/// <summary>What a browser downloads of an empty standalone WebAssembly app, compressed with Brotli.</summary>
internal static class DownloadRow
{
    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        var (ours, stock) = (await SizeAsync("filerouted-wasm"), await SizeAsync("blazorwasm"));
        yield return new Figure(
            "The download of an empty WebAssembly app",
            $"{ours / 1000:N0} KB",
            $"stock: {stock / 1000:N0} KB",
            ours / stock,
            "× the size",
            Goal.AtMost(1.10),
            Goal.AtMost(1.03)
        );
    }

    /// <summary>A browser takes only one of the files of ICU, and an English one takes that of EFIGS.</summary>
    private static async Task<double> SizeAsync(string template)
    {
        var app = await Workshop.NewAsync(template, "--empty");
        await app.PublishAsync();
        return new DirectoryInfo(app.Published)
            .EnumerateFiles("*.br", SearchOption.AllDirectories)
            .Where(file => !file.Name.StartsWith("icudt", StringComparison.Ordinal) || file.Name.Contains("EFIGS"))
            .Sum(file => file.Length);
    }
}
