using FileRouting.Benchmarks.Measuring;
using FileRouting.Benchmarks.Subjects;

namespace FileRouting.Benchmarks.Rows;

/// <summary>A manual in the <c>filerouted-docs</c> template: its export against DocFX and Hugo, and the size and the rate of one page.</summary>
internal static class SiteRow
{
    private const string Page = "/manual/s0/t0/p5";
    private const string Cached = "/manual/s0/t0/p6";
    private const string DocFxSettings =
        """{ "build": { "content": [{ "files": ["**/*.md", "**/toc.yml"] }], "output": "_site", "template": ["default", "modern"] } }""";

    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        await Wrk.RequireAsync();
        var (scale, count) = (fixtures.Scale, fixtures.Scale.Routes);
        var (large, small) = (await SiteAsync(count), await SiteAsync(Math.Max(count / 10, 10)));
        var peer = Fill(new TestApp(Workshop.NewFolder()), "", count)
            .Write("docfx.json", DocFxSettings)
            .Write("toc.yml", "- name: Manual\n  href: manual/\n")
            .Write("manual/toc.yml", string.Concat(Enumerable.Range(0, count).Select(i => $"- name: Page {i}\n  href: {PathOf(i)}\n")));
        var tools = Workshop.NewFolder();
        await peer.DotnetAsync("tool", "install", "docfx", "--version", "2.81.0", "--tool-path", tools);

        await Programs.RequireAsync("hugo");
        var hugo = Fill(new TestApp(Workshop.NewFolder()), "content/", count).CopyIn(AppFiles.PathOf("Hugo"));

        // This also warms the compiler server.
        await ExportAsync(small);
        var times = await Sampler.MediansAsync(
            scale.SlowRounds,
            () => ExportAsync(large.Delete("bin").Delete("obj/Release")),
            () => TimeAsync(Path.Combine(tools, "docfx"), ["build"], peer.Delete("_site")),
            () => TimeAsync("hugo", [], hugo.Delete("public"))
        );
        Assert.Contains("Part 3", hugo.Read($"public{Page}/index.html"));
        yield return Figure.TimeAgainst(
            $"Exporting {count:N0} Markdown pages with `filerouted-docs`",
            times[0],
            "DocFX",
            times[1],
            must: 1
        );

        yield return Figure.TimeAgainst("The same", times[0], "Hugo", times[2], must: null, aim: 2);

        var edits = 0;
        var again = await Sampler.MediansAsync(
            scale.SlowRounds,
            () => ExportAsync(large.Delete("bin").Delete("obj/Release")),
            () => ExportAsync(large.Write("Pages/manual/" + PathOf(1), $"# Page 1\n\nEdit {++edits}"))
        );
        yield return Figure.TimeAgainst("The same after one edit", again[1], "the first export", again[0], must: 0.7);

        var huge = await ExportAsync(await SiteAsync(count * 10));
        yield return Figure.TimeAgainst($"Exporting {count * 10:N0} pages", huge, $"{count:N0} pages", times[0], must: 12);

        var (bytes, fewer) = (large.Read($"bin/site{Page}.html").Length, small.Read($"bin/site{Page}.html").Length);
        yield return new Figure(
            "The size of one of its pages",
            $"{bytes:N0} bytes",
            $"among a tenth as many: {fewer:N0}",
            (double)bytes / fewer,
            "× the size",
            Goal.AtMost(1.5),
            Goal.AtMost(1)
        );

        large.Write($"Pages{Cached}.md", "---\ncache: forever\n---\n" + large.Read($"Pages{Cached}.md"));
        await large.PublishAsync("--no-restore");
        using var docs = await large.ServeAsync(("Logging__LogLevel__Default", "Warning"));
        using var plain = await (await fixtures.Pages.Published).Ours.ServeAsync();
        var rates = await RequestsRow.RatesAsync(scale, scale.Rounds, (docs, Page), (plain, RequestsRow.Page));
        yield return RequestsRow.Rate("That page, served", rates[0], "the dynamic page", rates[1], 0.5, null);

        using var stock = await (await fixtures.Pages.Published).Stock.ServeAsync();
        var size = (await docs.ExpectAsync(Cached, 200)).Text.Length;
        rates = await RequestsRow.RatesAsync(scale, scale.Rounds, (docs, Cached), (stock, $"/fixed/{size}"));
        yield return RequestsRow.Rate("Such a page with `cache`", rates[0], "fixed bytes", rates[1], null, 0.8);
    }

    private static async Task<TestApp> SiteAsync(int count)
    {
        var app = Fill(await Workshop.NewAsync("filerouted-docs"), "Pages/", count);
        await app.DotnetAsync("restore");
        return app;
    }

    private static Task<double> ExportAsync(TestApp app) =>
        Sampler.MillisecondsAsync(() => app.DotnetAsync("build", "-t:ExportSite", "-c", "Release", "--no-restore"));

    private static Task<double> TimeAsync(string program, string[] arguments, TestApp site) =>
        Sampler.MillisecondsAsync(async () =>
        {
            using var command = new Command(program, arguments, site.Folder);
            await command.FinishAsync();
        });

    private static string PathOf(int number) => $"s{number / 100}/t{number / 10 % 10}/p{number}.md";

    private static TestApp Fill(TestApp app, string folder, int count)
    {
        for (var i = 0; i < count; i++)
        {
            var sections = Enumerable
                .Range(0, 4)
                .Select(part =>
                    $"## Part {part}\n\nSome *words* of part {part} of page {i}, with `code` and [a link](../../{PathOf(i / 2)}).\n\n- One\n- Two\n\n```csharp\nvar total = {i} + {part};\n```\n\n"
                );
            app.Write($"{folder}manual/{PathOf(i)}", $"# Page {i}\n\n{string.Concat(sections)}");
        }

        return app;
    }
}
