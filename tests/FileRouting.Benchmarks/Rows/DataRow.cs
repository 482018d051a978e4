using FileRouting.Benchmarks.Measuring;

namespace FileRouting.Benchmarks.Rows;

/// <summary>How many requests a WebAssembly navigation makes for a page inside two layouts, all three with server loaders.</summary>
internal static class DataRow
{
    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        var solution = await Workshop.NewAsync("filerouted-app", "--empty", "--interactivity", "WebAssembly", "--all-interactive");
        string[] files = ["Teams/_Layout", "Teams/[team]/_Layout", "Teams/[team]/Index"];
        foreach (var (number, file) in files.Index())
        {
            var component = number < 2 ? "@inherits DataLayout<string>\n@Data @Body" : "@inherits DataPage<string>\n<h2>@Data</h2>";
            solution.Write($"Demo.Client/Pages/{file}.razor", component);
            solution.Write(
                $"Demo/Pages/{file}.load.cs",
                $"public static class Data{number} {{ public static string Load() => \"loaded {number}\"; }}"
            );
        }

        solution.Write("Demo.Client/Pages/Start.razor", "<a id=\"@RendererInfo.Name\" href=\"teams/red\">Team</a>");
        var server = new TestApp(solution.PathOf("Demo"));
        await server.DotnetAsync("build", "-p:CompressionEnabled=false");
        using var site = await server.RunAsync();
        await using var context = await (await Tools.BrowserAsync()).NewContextAsync();
        var page = await context.NewPageAsync();
        await page.GotoAsync(site.Origin + "/start");
        await page.WaitForSelectorAsync("#WebAssembly");
        await page.WaitForLoadStateAsync(Microsoft.Playwright.LoadState.NetworkIdle);

        var requests = 0;
        page.Request += (_, _) => Interlocked.Increment(ref requests);
        await page.ClickAsync("#WebAssembly");
        await page.WaitForSelectorAsync("main:has-text('loaded 0 loaded 1') h2:text('loaded 2')");
        yield return new Figure(
            "Requests of a WebAssembly navigation with three server loaders",
            $"{requests}",
            "",
            requests,
            "in all",
            Goal.AtMost(1)
        );
    }
}
