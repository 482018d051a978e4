namespace FileRouting.ServerTests;

public sealed class SitemapTests
{
    [Fact]
    public async Task A_path_that_is_no_page_is_logged_and_left_out_of_the_sitemap()
    {
        await using var site = await TestSite.StartAsync("Magazine", [.. TestSite.Production, ("Tags", "stray,kept")]);
        Assert.DoesNotContain("feed.xml", (await site.ExpectAsync("/sitemap.xml", 200, "/tag/kept")).Text);
        Assert.Contains("returned '/feed.xml', which is no page", site.Log);
    }
}
