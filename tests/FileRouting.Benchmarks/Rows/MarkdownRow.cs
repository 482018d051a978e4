using FileRouting.Benchmarks.Measuring;
using FileRouting.Benchmarks.Subjects;

namespace FileRouting.Benchmarks.Rows;

/// <summary>How generation grows with Markdown pages, and what one edit costs.</summary>
internal static class MarkdownRow
{
    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        var few = fixtures.Scale.Documents;
        var (small, large) = (await SiteAsync(few), await SiteAsync(few * 10));
        var times = await Sampler.MediansAsync(
            fixtures.Scale.SlowRounds,
            () => Generation.TimeAsync(Generation.Clean(small)),
            () => Generation.TimeAsync(Generation.Clean(large))
        );
        yield return Figure.TimeAgainst($"Growth to {few * 10:N0} Markdown pages, time", times[1], $"{few:N0} pages", times[0], must: 12);
        var (less, more) = (
            await Generation.MemoryAsync(small, fixtures.Scale.Rounds),
            await Generation.MemoryAsync(large, fixtures.Scale.Rounds)
        );
        yield return Figure.MemoryAgainst(
            $"Growth to {few * 10:N0} Markdown pages, memory",
            more.Added,
            $"{few:N0} pages",
            less.Added,
            must: 12
        );

        await Generation.TimeAsync(large);
        SamplePages.WriteMarkdown(large, few, "One more sentence.");
        var converted = await Generation.ConversionsAsync(large);
        Assert.NotEqual(0, converted);
        yield return new Figure(
            $"Markdown pages converted after one edit among {few * 10:N0}",
            $"{converted}",
            "",
            converted,
            "converted",
            Goal.AtMost(1)
        );
    }

    private static async Task<TestApp> SiteAsync(int pages)
    {
        var app = await BlazorApps.OursAsync(0);
        for (var number = 0; number < pages; number++)
        {
            SamplePages.WriteMarkdown(app, number);
        }

        return app;
    }
}
