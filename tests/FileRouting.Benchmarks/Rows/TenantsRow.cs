using FileRouting.Benchmarks.Measuring;
using FileRouting.Benchmarks.Subjects;

namespace FileRouting.Benchmarks.Rows;

/// <summary>One page of a tenant, on a subdomain and on a path.</summary>
internal static class TenantsRow
{
    private const string Host = "acme.example.test";
    private const string Page =
        """<h1>@Org @Number</h1> @for (var i = 0; i < 20; i++) { <a href="@OrgUrls.IssuesByNumber(i)">Issue @i</a> }""";

    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        await Wrk.RequireAsync();
        var scale = fixtures.Scale;
        using var onHost = await ServeAsync("org");
        using var onPath = await ServeAsync("");
        Assert.Contains("acme 7", (await onHost.GetAsync("/issues/7", ("Host", Host))).Text);
        await onPath.ExpectAsync("/acme/issues/7", 200, "acme 7");

        await Wrk.RateAsync(onHost, "/issues/7", 2 * scale.WarmSeconds, Host);
        await Wrk.RateAsync(onPath, "/acme/issues/7", 2 * scale.WarmSeconds);
        var rates = await Sampler.MediansAsync(
            scale.CloseRounds,
            () => Wrk.RateAsync(onHost, "/issues/7", scale.LoadSeconds, Host),
            () => Wrk.RateAsync(onPath, "/acme/issues/7", scale.LoadSeconds)
        );
        yield return RequestsRow.Rate("A page with 20 links on a subdomain", rates[0], "on a path", rates[1], 0.95, 1.0);
    }

    private static async Task<Site> ServeAsync(string subdomain)
    {
        var app = (await BlazorApps.OursAsync(10))
            .Write("Pages/[org]/Issues/[number=int].razor", Page)
            .AddToProject($"<PropertyGroup><FileRoutingSubdomain>{subdomain}</FileRoutingSubdomain></PropertyGroup>");
        await app.PublishAsync();
        return await app.ServeAsync(("FileRouting__SiteUrl", "http://example.test"));
    }
}
