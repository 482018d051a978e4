using System.Text.RegularExpressions;
using System.Xml.Linq;
using AngleSharp.Html.Dom;

namespace FileRouting.IntegrationTests.Server;

[Collection(nameof(Magazine))]
public sealed class ContentTests(Magazine magazine)
{
    private Site Site => magazine.Site;

    [Theory]
    [InlineData("/", "Home · Mag")]
    [InlineData("/docs", "Manual | Docs · Mag")]
    [InlineData("/docs/setup", "Setup <b> & \"more\" | Docs · Mag")]
    [InlineData("/docs/coded", "From code | Docs · Mag")]
    [InlineData("/docs/headed", "</title><i> | Docs · Mag")]
    [InlineData("/docs/naked", "Naked")]
    [InlineData("/legal/terms", "Terms · Mag")]
    [InlineData("/tag/%3C%2Ftitle%3E%25s%7Bname%7D", "Tag </title>%s{name} · Mag")]
    [InlineData("/nothing", "Not found · Mag")]
    [InlineData("/closed/plan", "Not allowed · Mag")]
    public async Task There_is_one_title_inside_its_templates(string target, string title) =>
        Assert.Equal(title, Assert.Single((await Site.GetAsync(target)).Html.QuerySelectorAll("title")).TextContent);

    [Fact]
    public async Task A_page_wins_over_its_layouts_and_code_wins_over_front_matter()
    {
        var page = (await magazine.Moved.ExpectAsync("/app/start", 200)).Html;
        Assert.Equal(("inner", "inner", "noindex", "Desk"), (Meta(page, "description"), Meta(page, "og:description"), Meta(page, "robots"), Meta(page, "author")));
        Assert.Equal(("Setup <b> & \"more\"", "https://example.org/app/docs/shot.svg"), (Meta(page, "og:title"), Meta(page, "og:image")));
        Assert.Equal(["https://example.org/app/docs/setup"], Values(page, "link[rel=canonical]", "href"));
        Assert.Equal("https://example.org/app/docs/setup", Meta(page, "og:url"));

        var coded = (await Site.GetAsync("/docs/headed")).Html;
        Assert.Equal(("from \" code", "article"), (Meta(coded, "description"), Meta(coded, "og:type")));
        Assert.Equal("kept", Meta((await Site.GetAsync("/docs/coded")).Html, "extra"));
    }

    [Fact]
    public async Task Styles_and_scripts_come_once_outermost_first_and_only_where_named()
    {
        var page = (await magazine.Moved.GetAsync("/app/docs/setup")).Html;
        string[] files = [.. Values(page, "link[rel=icon], link[rel=stylesheet][href^='/']", "href"), .. Values(page, "head script[src]", "src")];
        Assert.Equal(["/app/icon.svg", "/app/site.css", "/app/docs.css", "/app/docs.js"], files.Select(file => Regex.Replace(file, @"\.\w{10}\.", ".")));
        await Task.WhenAll(files.Select(file => magazine.Moved.ExpectAsync(file, 200)));
        Assert.Empty((await Site.GetAsync("/")).Html.QuerySelectorAll("link[href*=docs], script[src*=docs]"));
    }

    [Fact]
    public async Task A_route_value_stays_text_in_head_tags()
    {
        var page = (await Site.GetAsync("/tag/%22%3E%3Cscript%3E")).Html;
        Assert.Equal(("All about \"><script>", Site.Origin + "/cards/%22%3E%3Cscript%3E.png"), (Meta(page, "description"), Meta(page, "og:image")));
        Assert.Equal(["/tag/%22%3E%3Cscript%3E"], Values(page, "link[rel=canonical]", "href"));
    }

    [Fact]
    public async Task Front_matter_moves_adds_and_redirects_urls()
    {
        await Site.ExpectAsync("/docs/using", 200, "Flags");
        await Site.ExpectAsync("/docs/usage", 404);
        await Site.ExpectAsync("/docs/install", 200, "Setting up");
        Assert.Equal("/docs/setup?a=1", (await Site.ExpectAsync("/old/setup?a=1", 308)).Header("Location"));
        Assert.Equal("/app/tag/a%2Fb%0D%0A?x=%0A", (await magazine.Moved.ExpectAsync("/app/label/a%2Fb%0D%0A?x=%0A", 308)).Header("Location"));
        await Site.ExpectAsync("/docs/later", 404);
        await magazine.Moved.ExpectAsync("/app/docs/later", 200, "Later");
    }

    [Theory]
    [InlineData("/docs/printed", "body > #print > h1", "Printed")]
    [InlineData("/docs/naked", "body > h1", "Naked")]
    [InlineData("/legal/terms", "#site > #legal > p", "@Code {{ stays }}")]
    [InlineData("/docs/mixed", "#site p", "Mail a@b.org about 42 things, and see setup.")]
    [InlineData("/docs/setup", "tbody td", "{{ x }}")]
    [InlineData("/docs/setup", "tbody td + td", "@DateTime.Now")]
    [InlineData("/docs/setup", "pre span", "var")]
    [InlineData("/docs/setup", "li:has(input[type=checkbox][checked]) sup", "1")]
    [InlineData("/docs/setup", "aside", "1 setting-up, 2 second-step")]
    [InlineData("/docs/setup", "nav", "Setup <b> & \"more\", Usage, Coded, Headed, Mixed, Naked, Printed")]
    [InlineData("/facts", "p", "Manual;2025;a+b;Int32;Pages/Closed/plan.md")]
    public async Task Content_renders_in_its_layouts(string target, string selector, string text) =>
        Assert.Equal(text, (await Site.ExpectAsync(target, 200)).Html.QuerySelector(selector)?.TextContent);

    [Fact]
    public async Task Links_images_and_anchors_stay_under_the_base_path()
    {
        var page = (await magazine.Moved.GetAsync("/app/docs/setup")).Html;
        Assert.Equal(["/app/docs/using#flags", "/app/docs/setup#second-step", "/app/"], Values(page, "#site > p a", "href"));
        Assert.All(Values(page, "#site a", "href"), link => Assert.StartsWith("/app/", link));
        Assert.Equal(["/app/docs/setup"], Values((await magazine.Moved.GetAsync("/app/docs/mixed")).Html, "#site > p a", "href"));
        var image = await magazine.Moved.ExpectAsync(Assert.Single(Values(page, "img", "src")), 200, "id=\"shot\"");
        Assert.Equal("image/svg+xml", image.Header("Content-Type"));
        Assert.Equal(304, (await magazine.Moved.GetAsync("/app/docs/shot.svg", ("If-None-Match", image.Header("ETag")))).Status);
        await Site.ExpectAsync("/docs/setup.md", 404);
        Assert.DoesNotContain(Directory.GetFiles(magazine.App.Published), file => file.Contains("Markdig") || file.Contains("YamlDotNet"));
    }

    [Fact]
    public async Task The_sitemap_has_each_public_page_once()
    {
        var urls = XDocument.Parse((await magazine.Moved.ExpectAsync("/app/sitemap.xml", 200)).Text).Root.Elements().Select(url => string.Join(' ', url.Elements().Select(part => part.Value)));
        string[] paths = ["", "docs", "docs/coded", "docs/headed", "docs/mixed", "docs/naked", "docs/setup 2025-03-04", "docs/using", "facts", "legal/terms", "tag/a%26b%20c", "tag/listed"];
        Assert.Equal(paths.Select(path => "https://example.org/app/" + path), urls.Order(StringComparer.Ordinal));
        await Site.ExpectAsync("/sitemap.xml", 200, $"<loc>{Site.Origin}/docs</loc>");
        await Site.ExpectAsync("/sitemap-1.xml", 404);
    }

    [Fact]
    public async Task A_path_that_is_no_page_is_logged_and_left_out_of_the_sitemap()
    {
        using var site = await magazine.App.ServeAsync(("Tags", "stray,kept"));
        Assert.DoesNotContain("feed.xml", (await site.ExpectAsync("/sitemap.xml", 200, "/tag/kept")).Text);
        await site.WaitAsync("/", _ => site.Server.Output.Contains("returned '/feed.xml', which is no page"));
    }

    private static string Meta(IHtmlDocument page, string name) => Assert.Single(page.QuerySelectorAll($"head meta[{(name.StartsWith("og:", StringComparison.Ordinal) ? "property" : "name")}='{name}']")).GetAttribute("content");

    private static string[] Values(IHtmlDocument page, string selector, string attribute) => [.. page.QuerySelectorAll(selector).Select(element => element.GetAttribute(attribute))];
}
