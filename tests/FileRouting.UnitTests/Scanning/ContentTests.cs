namespace FileRouting.UnitTests.Scanning;

public sealed class ContentTests
{
    [Theory]
    [InlineData("| a |\n|---|\n| b |", "<td>b</td>")]
    [InlineData("- [x] done", "type=\"checkbox\"")]
    [InlineData("a[^1]\n\n[^1]: note", "class=\"footnotes\"")]
    [InlineData("## Two Words", "<h2 id=\"two-words\">Two Words</h2>")]
    [InlineData("## Setup {#start}", "<h2 id=\"start\">Setup</h2>")]
    [InlineData(
        "```csharp{1}\nvar a = \"<b>\";\n```",
        "<code class=\"language-csharp\"><span class=\"keyword\">var</span> a = <span class=\"string\">&quot;&lt;b&gt;&quot;</span>;\n</code>"
    )]
    [InlineData("```unknown\n<b>\n```", "<code class=\"language-unknown\">&lt;b&gt;\n</code>")]
    [InlineData("::: tip\nText\n:::", "<div class=\"tip\">")]
    public void Markdown_has_its_extensions(string markdown, string html) =>
        Assert.Contains(html, Trees.Of(("A.md", markdown)).Clean().File("A.md").Content.Html);

    [Theory]
    [InlineData("./Setup.md#top", "/docs/setup#top")]
    [InlineData("setup", "/docs/setup")]
    [InlineData("Setup.html", "/docs/setup")]
    [InlineData("../(site)/Our%20Team.md", "/our-team")]
    [InlineData("/Docs/Setup.md", "/docs/setup")]
    [InlineData("/our-team?a=1&b=2", "/our-team?a=1&amp;b=2")]
    [InlineData("../blog/hello", "/blog/hello")]
    [InlineData("#top", "/docs/guide#top")]
    [InlineData("?tab=2", "/docs/guide?tab=2")]
    [InlineData("_img/Plan.PNG", "/docs/Plan.PNG")]
    [InlineData("../../wwwroot/logo.svg", "/logo.svg")]
    [InlineData("https://example.org/a.md", "https://example.org/a.md")]
    public void A_link_to_a_file_becomes_its_URL(string written, string url)
    {
        var tree = Trees
            .Of(
                ("Docs/Guide.md", $"[x]({written})"),
                ("Docs/Setup.md", ""),
                ("(site)/Our Team.md", ""),
                ("Blog/[slug].razor", ""),
                ("Docs/_img/Plan.PNG", ""),
                ("/wwwroot/logo.svg", "")
            )
            .Clean();
        var route = Compiled.Table(tree).Resolve("/docs/guide", "");
        Assert.Equal(
            $"<p><a href=\"{url}\">x</a></p>\n",
            ContentLinks.Resolve(route.File.Source.Patterns, route.Match, ((PageFile)route.File).Content.Html)
        );
    }

    [Theory]
    [InlineData("/fr/blog/post", "/fr/blog/cover.png")]
    [InlineData("/blog/post", "/blog/cover.png")]
    [InlineData("/teams/red/about", "/teams/red/logo.png")]
    public void The_image_of_front_matter_has_the_values_of_its_page(string url, string image)
    {
        var tree = Trees.Of(
            ("[[lang=locale]]/Blog/Post.md", "---\nimage: cover.png\n---"),
            ("[[lang=locale]]/Blog/cover.png", ""),
            ("Teams/[team]/About.md", "---\nimage: ./logo.png\n---"),
            ("Teams/[team]/logo.png", "")
        );
        Assert.Equal(image, Compiled.Table(tree.Clean()).Resolve(url, "").Match.FrontMatter["image"]);
    }

    [Fact]
    public void Only_a_linked_image_is_served_and_never_source()
    {
        var tree = Trees.Of(("A.md", "![](a.png) [x](secrets.json)"), ("a.png", ""), ("b.png", ""), ("secrets.json", ""));
        Assert.Equal(["Pages/a.png"], tree.Files.Where(file => file.Kind == Kind.Asset).Select(file => file.Path));
        Assert.Equal("FR2001", Assert.Single(tree.Diagnostics).Code);
    }

    [Fact]
    public void Front_matter_keeps_its_types()
    {
        const string Yaml =
            "title: 1.10\nn: 3\nbig: 9999999999\nx: 1.5\non: true\nday: 2026-01-31\nat: 2026-01-31 10:00:00 +02:00\nquoted: \"3\"\nnone:\nbase: &b {a: 1}\nmap: {<<: *b, c: [d]}\ndescription: {slug}";
        var matter = Compiled.Table(Trees.Of(("A.md", $"---\n{Yaml}\n---")).Clean()).Resolve("/a", "").Match.FrontMatter;
        object[] wanted = ["1.10", 3, 9999999999, 1.5, true, new DateTime(2026, 1, 31), new DateTime(2026, 1, 31, 10, 0, 0), "3", null];

        Assert.Equal(wanted, matter.Values.Take(wanted.Length));
        Assert.Equal(1, matter.Get<FrontMatter>("map")["a"]);
        Assert.Equal(["d"], matter.Get<FrontMatter>("MAP").Get<string[]>("c"));
        Assert.Equal((new DateOnly(2026, 1, 31), "{slug}"), (matter.Get<DateOnly>("day"), matter.Description));
    }

    [Fact]
    public void Broken_YAML_is_reported_at_its_line()
    {
        var diagnostic = Assert.Single(Trees.Of(("A.razor", "@inherits X\n@*\n---\ntitle: fine\nbad: a: b\n---\n*@")).Diagnostics);
        Assert.Equal(("FR1007", 5), (diagnostic.Code, diagnostic.Line));
    }

    [Fact]
    public void A_file_that_only_drafts_link_to_is_a_draft()
    {
        var table = Compiled.Table(
            Trees.Of(("A.md", "---\ndraft: true\n---\n![](a.png) ![](b.png)"), ("B.md", "![](b.png)"), ("a.png", ""), ("b.png", "")).Clean()
        );
        Assert.Null(table.Resolve("/a.png", ""));
        Assert.NotNull(table.Resolve("/b.png", ""));
    }

    [Theory]
    [InlineData("razor")]
    [InlineData("md")]
    public void A_dead_link_that_is_named_like_an_extension_is_only_dead(string name) =>
        Assert.Equal("FR2001", Assert.Single(Trees.Of(("A.md", $"[x]({name})")).Diagnostics).Code);

    [Theory]
    [InlineData("A.md", "a &#1; b")]
    [InlineData("_Layout.html", "<div title=\"&#1;\">{body}</div>")]
    public void An_entity_cannot_spell_a_mark(string file, string text)
    {
        var output = Trees.Of((file, text)).Clean().Output();
        Assert.Contains(@"\ufffd", output);
        Assert.DoesNotContain(@"\u0001", output);
    }

    [Fact]
    public void Much_MDX_is_kept_out_of_the_compilers_strings_in_one_literal()
    {
        var razor = Trees
            .Of(("A.mdx", "é <Badge /> " + new string('a', 3_000_001)), ("/Badge.razor", ""))
            .Clean()
            .File("A.mdx")
            .Code.GeneratedRazor;
        Assert.Contains("GetString(FileRoutingText[0..3])", razor);
        Assert.Equal(2, razor.Split("\"u8").Length);
    }

    [Theory]
    [InlineData("<!-- pages go in {body} --><main>{body}</main>", 1)]
    [InlineData("<!-- {body} --><script>'{body}'</script><p title=\"{body}\"></p>", 0)]
    public void Only_a_body_among_the_text_of_a_layout_shows_the_page(string html, int slots)
    {
        var tree = Trees.Of(("_Layout.html", html));
        Assert.Equal(slots, tree.File("_Layout.html").Code.GeneratedRazor.Split(RazorFromHtml.Slot).Length - 1);
        Assert.Equal(slots == 0 ? "FR1010" : null, tree.Diagnostics.SingleOrDefault()?.Code);
    }
}
