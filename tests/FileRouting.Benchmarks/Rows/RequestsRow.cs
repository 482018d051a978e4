using FileRouting.Benchmarks.Measuring;
using FileRouting.Benchmarks.Subjects;

namespace FileRouting.Benchmarks.Rows;

/// <summary>Requests a second, against stock ASP.NET Core and then against Next.js.</summary>
internal static class RequestsRow
{
    public const string Page = "/products/42";
    private const string Cached = "/cached/42";
    private const string Endpoint = "/api/products/42";

    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        await Wrk.RequireAsync();
        var (apps, scale) = (await fixtures.Pages.Published, fixtures.Scale);
        using var ours = await apps.Ours.ServeAsync();
        using var stock = await apps.Stock.ServeAsync();

        var size = await SizeAsync(ours, Page);
        await SizeAsync(stock, Page);
        var pages = await RatesAsync(scale, scale.CloseRounds, (ours, Page), (stock, Page));
        yield return Rate(
            $"A dynamic page of {size / 1000.0:F1} KB among {scale.Routes:N0} routes",
            pages[0],
            "`@page`",
            pages[1],
            1.0,
            1.2
        );

        var cached = await RatesAsync(scale, scale.SlowRounds, (ours, Cached), (stock, $"/fixed/{await SizeAsync(ours, Cached)}"));
        yield return Rate("The same page with `cache`", cached[0], "`@page`, uncached", pages[1], 4, null);
        yield return Rate("The same page with `cache`", cached[0], "fixed bytes", cached[1], null, 0.9);

        Assert.Equal((await stock.ExpectAsync(Endpoint, 200)).Text, (await ours.ExpectAsync(Endpoint, 200)).Text);
        var endpoints = await RatesAsync(scale, scale.CloseRounds, (ours, Endpoint), (stock, Endpoint));
        yield return Rate("An endpoint", endpoints[0], "`MapGet`", endpoints[1], 0.97, 1.0);

        using var next = await NextApp.StartAsync(await fixtures.Node);
        await SizeAsync(next, Page);
        await SizeAsync(next, Cached);
        await Wrk.RateAsync(next, Page, scale.WarmSeconds);
        await Wrk.RateAsync(next, Cached, scale.LoadSeconds);
        var both = await Sampler.MediansAsync(scale.SlowRounds, Loads(scale, (ours, Page), (next, Page), (ours, Cached), (next, Cached)));
        yield return Rate("The dynamic page", both[0], "`next start`, dynamic", both[1], 10, 30);
        yield return Rate("The cached page", both[2], "`next start`, static", both[3], 10, 30);
    }

    /// <summary>It also checks that the page which is about to be measured is the right one.</summary>
    private static async Task<int> SizeAsync(Site site, string path) =>
        (await site.ExpectAsync(path, 200, "<title>Product</title>", "Part 59", "of product 42 is in stock")).Text.Length;

    public static async Task<Sample[]> RatesAsync(Scale scale, int rounds, params (Site Site, string Path)[] targets)
    {
        foreach (var (site, path) in targets)
        {
            // A page runs far more code than the others, so it takes the runtime longer to optimise.
            await Wrk.RateAsync(site, path, path.EndsWith(Page, StringComparison.Ordinal) ? 3 * scale.WarmSeconds : scale.WarmSeconds);
        }

        return await Sampler.MediansAsync(rounds, Loads(scale, targets));
    }

    private static Func<Task<double>>[] Loads(Scale scale, params (Site Site, string Path)[] targets) =>
        Array.ConvertAll(targets, target => (Func<Task<double>>)(() => Wrk.RateAsync(target.Site, target.Path, scale.LoadSeconds)));

    public static Figure Rate(string work, Sample ours, string peer, Sample theirs, double? must, double? aim) =>
        new(
            work,
            $"{ours.Median:N0}/s",
            $"{peer}: {theirs.Median:N0}/s",
            ours / theirs,
            "× the rate",
            must is null ? null : Goal.AtLeast(must.Value),
            aim is null ? null : Goal.AtLeast(aim.Value)
        )
        {
            IsWithinNoise = ours.Overlaps(theirs),
        };
}
