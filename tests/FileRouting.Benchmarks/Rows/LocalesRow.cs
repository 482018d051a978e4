using FileRouting.Benchmarks.Measuring;
using FileRouting.Benchmarks.Subjects;

namespace FileRouting.Benchmarks.Rows;

/// <summary>The same pages in ten locales and in one.</summary>
internal static class LocalesRow
{
    private const string Peer = "one locale";

    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        await Wrk.RequireAsync();
        var scale = fixtures.Scale;
        var (ten, one) = (await AppAsync(scale, "en;fr;de;es;it;nl;pl;ja;ar;pt-BR"), await AppAsync(scale, "en"));
        var generating = await Sampler.MediansAsync(
            scale.SlowRounds,
            () => Generation.TimeAsync(Generation.Clean(ten)),
            () => Generation.TimeAsync(Generation.Clean(one))
        );
        yield return Figure.TimeAgainst($"Generating {scale.Routes:N0} pages in 10 locales", generating[0], Peer, generating[1], must: 2);

        await ten.PublishAsync("--no-restore");
        await one.PublishAsync("--no-restore");
        var route = new SampleRoute(scale.Routes - 1);
        await StartRow.StartAsync(one, route, []);
        var starting = await Sampler.MediansAsync(
            scale.Rounds,
            () => StartRow.StartAsync(ten, route, [], "/fr"),
            () => StartRow.StartAsync(one, route, [])
        );
        yield return Figure.TimeAgainst("Start to first response of that app", starting[0], Peer, starting[1], must: 2);

        using var ofTen = await ten.ServeAsync();
        using var ofOne = await one.ServeAsync();
        await ofTen.ExpectAsync("/fr" + RequestsRow.Page, 200, "Part 59", "hreflang=\"pt-BR\"");
        var rates = await RequestsRow.RatesAsync(scale, scale.CloseRounds, (ofTen, "/fr" + RequestsRow.Page), (ofOne, RequestsRow.Page));
        yield return RequestsRow.Rate("A dynamic page of that app", rates[0], Peer, rates[1], 0.95, null);
    }

    private static async Task<TestApp> AppAsync(Scale scale, string locales) =>
        (await BlazorApps.OursAsync(scale.Routes)).AddToProject(
            $"<PropertyGroup><FileRoutingLocales>{locales}</FileRoutingLocales></PropertyGroup>"
        );
}
