using FileRouting.Benchmarks.Measuring;

namespace FileRouting.Benchmarks.Rows;

/// <summary>How soon a slow page shows in Chromium, when the pointer has rested on its link.</summary>
internal static class HoverRow
{
    /// <summary>From the click to the first frame that has the new page, by the page's own clock.</summary>
    private const string Stopwatch = """
        () => { window.shown = new Promise(resolve => addEventListener("click", click => {
            const look = () => document.getElementById("slow") ? resolve(performance.now() - click.timeStamp) : requestAnimationFrame(look);
            requestAnimationFrame(look);
        }, { capture: true, once: true })); }
        """;

    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        using var site = await (await fixtures.Pages.Published).Ours.ServeAsync();
        await site.ExpectAsync("/slow", 200);
        var requests = new List<int>();
        var times = await Sampler.MediansAsync(
            fixtures.Scale.Rounds,
            () => ClickAsync(site, hover: true, requests),
            () => ClickAsync(site, hover: false, []),
            () => ClickAsync(site, hover: true, [], transition: false)
        );
        yield return new Figure(
            "Click to page, for a page that takes 400 ms, after a hover",
            Figure.Time(times[0]),
            $"no hover: {Figure.Time(times[1])}",
            times[0],
            "ms",
            Goal.AtMost(100)
        );
        yield return new Figure("The same, with no view transition", Figure.Time(times[2]), "", times[2], "ms", Goal.AtMost(100));
        yield return new Figure(
            "Requests for that page, hover and click together",
            $"{requests.Max()}",
            "",
            requests.Max(),
            "in all",
            Goal.AtMost(1)
        );
    }

    private static async Task<double> ClickAsync(Site site, bool hover, List<int> requests, bool transition = true)
    {
        await using var context = await (await Tools.BrowserAsync()).NewContextAsync(
            new() { ReducedMotion = transition ? null : Microsoft.Playwright.ReducedMotion.Reduce }
        );
        var page = await context.NewPageAsync();
        var count = 0;
        page.Request += (_, request) => count += new Uri(request.Url).AbsolutePath == "/slow" ? 1 : 0;
        await page.GotoAsync(site.Origin);
        await page.WaitForFunctionAsync("window.FileRouting?.prefetch !== undefined");
        await page.EvaluateAsync(Stopwatch);
        if (hover)
        {
            await page.HoverAsync("a");
            await Task.Delay(600);
        }

        await page.ClickAsync("a");
        var time = await page.EvaluateAsync<double>("window.shown").WaitAsync(TimeSpan.FromSeconds(30));
        requests.Add(count);
        return time;
    }
}
