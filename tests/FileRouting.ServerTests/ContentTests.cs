using static FileRouting.ServerTests.Harness.Markup;

namespace FileRouting.ServerTests;

[Collection(nameof(Magazine))]
public sealed class ContentTests(Magazine magazine)
{
    private TestSite Site => magazine.Site;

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
    public async Task A_route_value_stays_text_in_head_tags()
    {
        var page = (await Site.GetAsync("/tag/%22%3E%3Cscript%3E")).Html;
        Assert.Equal(
            ("All about \"><script>", Site.Origin + "/cards/%22%3E%3Cscript%3E.png"),
            (Meta(page, "description"), Meta(page, "og:image"))
        );
        Assert.Equal(["/tag/%22%3E%3Cscript%3E"], Values(page, "link[rel=canonical]", "href"));
    }

    [Fact]
    public async Task Front_matter_moves_adds_and_redirects_urls()
    {
        await Site.ExpectAsync("/docs/using", 200, "Flags");
        await Site.ExpectAsync("/docs/usage", 404);
        await Site.ExpectAsync("/docs/install", 200, "Setting up");
        Assert.Equal("/docs/setup?a=1", (await Site.ExpectAsync("/old/setup?a=1", 308)).Header("Location"));
        await Site.ExpectAsync("/docs/later", 404);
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
    public async Task Code_wins_over_front_matter()
    {
        var coded = (await Site.GetAsync("/docs/headed")).Html;
        Assert.Equal(("from \" code", "article"), (Meta(coded, "description"), Meta(coded, "og:type")));
        Assert.Equal("kept", Meta((await Site.GetAsync("/docs/coded")).Html, "extra"));
    }

    [Fact]
    public async Task Styles_and_scripts_come_only_where_named() =>
        Assert.Empty((await Site.GetAsync("/")).Html.QuerySelectorAll("link[href*=docs], script[src*=docs]"));

    [Fact]
    public Task The_source_of_a_page_is_not_served() => Site.ExpectAsync("/docs/setup.md", 404);

    [Fact]
    public async Task A_small_sitemap_is_one_file_with_the_address_of_the_request()
    {
        await Site.ExpectAsync("/sitemap.xml", 200, $"<loc>{Site.Origin}/docs</loc>");
        await Site.ExpectAsync("/sitemap-1.xml", 404);
    }
}
