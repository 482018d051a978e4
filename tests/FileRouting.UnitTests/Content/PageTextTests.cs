using FileRouting.Sitemap;

namespace FileRouting.UnitTests.Content;

/// <summary>What the running app makes of content: its nodes, its placeholders, the sitemap and the export.</summary>
public sealed class PageTextTests
{
    [Fact]
    public void A_node_has_the_body_of_its_page()
    {
        var tree = Trees.Of(
            (
                "A.md",
                "# A\n\n:::tip[Tip]\n:::\n\nOne &amp; *two*\nthree [b](B.mdx#b) [up](#a).\n\n<script>x</script>\n\n| c | d |\n|-|-|\n\n```\n<e>\n```"
            ),
            ("B.mdx", "# B\n\nOne\n\nTwo\n\n{/* truncate */}\n\nThree"),
            ("C.razor", "<p>C</p>")
        );
        var site = new SiteTree(Compiled.Table(tree.Clean()), Edition.Plain);
        RouteNode a = site.Find("/a"),
            b = site.Find("/b"),
            c = site.Find("/c");

        Assert.Contains("<a href=\"/b#b\">b</a> <a href=\"/a#a\">up</a>", a.Html);
        Assert.Equal("A\nTip\nOne & two three b up.\nc d\n<e>", a.Text);
        Assert.Equal("One & two three b up.", a.Excerpt);
        Assert.Equal(("One\nTwo", "B"), (b.Excerpt, Assert.Single(b.Headings).Text));
        Assert.Equal((null, null, null), (c.Html, c.Text, c.Excerpt));
    }

    [Fact]
    public void A_placeholder_is_text_and_only_in_text()
    {
        const string Untouched =
            "<SCRIPT>`${route.name}`</SCRIPT><pre><b>${route.name}</b></pre><code>${page.title}</code><!-- ${page.title} --><style>/*${page.title}*/</style>";
        var tree = Trees.Of(
            (
                "[name].html",
                "---\ntitle: \"<i>{name}\"\ntags: [a, b]\nby: { team: Docs }\n---\n<p title=\"${route.name}\">${route.name} ${ page.title } ${page.tags} ${page.by.team} ${other}</p>"
                    + Untouched
            )
        );
        var route = Compiled.Table(tree.Clean()).Resolve("/%3Cb%3E%01r%02", "");
        Assert.Equal(
            "<p title=\"${route.name}\">&lt;b&gt;\u0001r\u0002 &lt;i&gt;&lt;b&gt;\u0001r\u0002 a, b Docs ${other}</p>" + Untouched,
            ContentLinks.Resolve(route.File.Source.Patterns, route.Match, ((PageFile)route.File).Content.Html)
        );
    }

    [Theory]
    [InlineData("A.html", "\n${page.nope} ${route.nope}", "A.html:2 FR2005")]
    [InlineData("A.md", "${page.nope}", "")]
    [InlineData("_Layout.html", "${page.nope} {body}", "")]
    public void A_page_is_told_of_a_placeholder_that_has_no_value(string path, string text, string problems) =>
        Assert.Equal(problems, Trees.Of((path, text)).Problems());

    [Fact]
    public void The_sitemap_leaves_out_what_robots_are_not_to_index_and_dates_that_are_unsure()
    {
        var table = Compiled.Table(
            Trees.Of(
                ("A.md", "---\nmeta: { robots: noindex }\n---"),
                ("B.md", "---\nmeta: [{ name: robots, content: 'nofollow, NoIndex' }]\n---"),
                ("C/_Layout.html", "---\nmeta: { robots: none }\n---\n{body}"),
                ("C/D.md", ""),
                ("C/E.md", "---\nmeta: { robots: index }\ndate: 2024-03-05 23:30 -0800\n---"),
                ("F.md", "---\nmeta: { robots: nofollow }\ndate: 05.03.2024\n---")
            )
        );
        var pages = "/a /b /c/d /c/e /f".Split(' ').Select(url => table.Resolve(url, "")).ToList();
        Assert.EndsWith(
            "0.9\">\n<url><loc>/c/e</loc><lastmod>2024-03-05</lastmod></url>\n<url><loc>/f</loc></url>\n</urlset>\n",
            Assert.Single(SitemapEndpoint.Write(pages, ""))
        );
    }

    [Fact]
    public void An_export_has_no_route_at_or_below_one_that_opts_out()
    {
        const string Out = "---\nexport: false\n---\n";
        var assembly = Compiled.Assembly(
            Trees
                .Of(
                    ("Index.md", Out),
                    ("Kept.md", ""),
                    ("Shop.md", Out),
                    ("Shop/Cart.md", ""),
                    ("(live)/_Layout.html", Out + "{body}"),
                    ("(live)/Chat.md", "---\nlayout: none\n---"),
                    ("(live)/feed.xml.route.cs", "public static class Feed { public static void Get() { } }"),
                    ("/Layouts/Live.html", Out + "{body}"),
                    ("Named.md", "---\nlayout: live\n---")
                )
                .Clean()
        );
        Assert.Equal(["Pages/Kept.md"], RoutesOf(exporting: true));
        Assert.Equal(7, RoutesOf(exporting: false).Count);

        List<string> RoutesOf(bool exporting) =>
            [
                .. TableBuilder
                    .Build(
                        [new Mount("App", "/") { Assembly = assembly }],
                        [],
                        new AppHost
                        {
                            HasServer = true,
                            IsDevelopment = false,
                            IsExporting = exporting,
                        }
                    )
                    .Files.Where(file => file.Patterns.Count > 0)
                    .Select(file => file.Path),
            ];
    }
}
