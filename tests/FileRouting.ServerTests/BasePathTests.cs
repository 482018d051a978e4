using System.Text.RegularExpressions;
using System.Xml.Linq;
using static FileRouting.ServerTests.Harness.Markup;

namespace FileRouting.ServerTests;

[Collection(nameof(MagazineUnderBasePath))]
public sealed class BasePathTests(MagazineUnderBasePath magazine)
{
    private readonly string id = Traces.NewId();

    private TestSite Site => magazine.Site;

    private string Kept => "/kept/" + id;

    [Fact]
    public async Task A_page_wins_over_its_layouts()
    {
        var page = (await Site.ExpectAsync("/app/start", 200)).Html;
        Assert.Equal(
            ("inner", "inner", "noindex", "Desk"),
            (Meta(page, "description"), Meta(page, "og:description"), Meta(page, "robots"), Meta(page, "author"))
        );
        Assert.Equal(("Setup <b> & \"more\"", "https://example.org/app/docs/shot.svg"), (Meta(page, "og:title"), Meta(page, "og:image")));
        Assert.Equal(["https://example.org/app/docs/setup"], Values(page, "link[rel=canonical]", "href"));
        Assert.Equal("https://example.org/app/docs/setup", Meta(page, "og:url"));
    }

    [Fact]
    public async Task Styles_and_scripts_come_once_outermost_first()
    {
        var page = (await Site.GetAsync("/app/docs/setup")).Html;
        string[] files =
        [
            .. Values(page, "link[rel=icon], link[rel=stylesheet][href^='/']", "href"),
            .. Values(page, "head script[src]", "src"),
        ];
        Assert.Equal(
            ["/app/icon.svg", "/app/site.css", "/app/docs.css", "/app/docs.js"],
            files.Select(file => Regex.Replace(file, @"\.\w{10}\.", "."))
        );
        await Task.WhenAll(files.Select(file => Site.ExpectAsync(file, 200)));
    }

    [Fact]
    public async Task A_redirect_stays_under_the_base_path_and_keeps_its_encoding() =>
        Assert.Equal("/app/tag/a%2Fb%0D%0A?x=%0A", (await Site.ExpectAsync("/app/label/a%2Fb%0D%0A?x=%0A", 308)).Header("Location"));

    [Fact]
    public Task A_draft_shows_in_development() => Site.ExpectAsync("/app/docs/later", 200, "Later");

    [Fact]
    public async Task Links_images_and_anchors_stay_under_the_base_path()
    {
        var page = (await Site.GetAsync("/app/docs/setup")).Html;
        Assert.Equal(["/app/docs/using#flags", "/app/docs/setup#second-step", "/app/"], Values(page, "#site > p a", "href"));
        Assert.All(Values(page, "#site a", "href"), link => Assert.StartsWith("/app/", link));
        Assert.Equal(["/app/docs/setup"], Values((await Site.GetAsync("/app/docs/mixed")).Html, "#site > p a", "href"));
        var image = await Site.ExpectAsync(Assert.Single(Values(page, "img", "src")), 200, "id=\"shot\"");
        Assert.Equal("image/svg+xml", image.Header("Content-Type"));
        Assert.Equal(304, (await Site.GetAsync("/app/docs/shot.svg", ("If-None-Match", image.Header("ETag")))).Status);
    }

    [Fact]
    public async Task The_sitemap_has_each_public_page_once()
    {
        var urls = XDocument
            .Parse((await Site.ExpectAsync("/app/sitemap.xml", 200)).Text)
            .Root.Elements()
            .Select(url => string.Join(' ', url.Elements().Select(part => part.Value)));
        string[] paths =
        [
            "",
            "docs",
            "docs/coded",
            "docs/headed",
            "docs/mixed",
            "docs/naked",
            "docs/using 2025-03-04",
            "facts",
            "legal/terms",
            "tag/a%26b%20c",
            "tag/listed",
        ];
        Assert.Equal(paths.Select(path => "https://example.org/app/" + path), urls.Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task Eviction_takes_a_link_under_the_base_path()
    {
        var first = Stamp(await Site.GetAsync("/app" + Kept));
        Assert.Equal(first, Stamp(await Site.GetAsync("/app" + Kept)));
        await Site.SendAsync("POST", "/app/evict?url=/app" + Kept);
        Assert.NotEqual(first, Stamp(await Site.GetAsync("/app" + Kept)));
    }

    [Fact]
    public async Task The_public_address_in_a_page_does_not_tie_it_to_a_port() =>
        Assert.Equal(
            Stamp(await Site.GetAsync("/app" + Kept, ("Host", "example.org"))),
            Stamp(await Site.GetAsync("/app" + Kept, ("Host", "EXAMPLE.org:81")))
        );
}
