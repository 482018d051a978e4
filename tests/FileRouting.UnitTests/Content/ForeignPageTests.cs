namespace FileRouting.UnitTests.Content;

/// <summary>Pages that were written for another tool lose no text.</summary>
public sealed class ForeignPageTests
{
    private const string Tabs = "import Tabs from '@theme/Tabs';\nimport TabItem from '@theme/TabItem';\n\n";

    [Theory]
    [InlineData("<iframe src=\"https://a.test\" />\n\nAfter", "></iframe>")]
    [InlineData("A module can\nexport functions, and\nimport them from 'there'.", "can\nexport functions, and\nimport them")]
    [InlineData("<b>A module</b> can <i>also</i>\nexport const things.", "</i>\nexport const things.")]
    [InlineData("## Install {/* #setup */}", "<h2 id=\"setup\">Install</h2>")]
    [InlineData("<div className=\"box\">x</div>", "<div class=\"box\">")]
    [InlineData("```mdx-code-block\n**bold**\n```", "<strong>bold</strong>")]
    [InlineData(
        Tabs + "<Tabs>\n<TabItem value=\"a\">\n1\n</TabItem>\n<TabItem value=\"b\" default>\n2\n</TabItem>\n</Tabs>",
        " open><summary>b"
    )]
    [InlineData("```toml title=\"<a>.toml\"\na = 1\n```", "<figcaption>&lt;a&gt;.toml</figcaption>")]
    [InlineData("| A |\n|--:|\n| 1 |", "<td align=\"right\">")]
    [InlineData("<img srcset=\"x.png 1x, x.png 2x\">", "srcset=\"/x.png 1x, /x.png 2x\"")]
    public void MDX_is_read_as_Docusaurus_reads_it(string text, string html) =>
        Assert.Contains(html, Trees.Of(Trees.Style("Docs"), ("a.mdx", text), ("x.png", "")).Clean().Html("a.mdx"));

    [Theory]
    [InlineData("{\n\t\"title\": \"a } b\",\n\t\"draft\": true\n}\nText")]
    [InlineData("+++\ndate = 2024-01-02T03:04:05.123456789Z\ndraft = true\n+++\nText")]
    public void A_draft_of_Hugo_stays_a_draft(string text)
    {
        var tree = Trees.Of(Trees.Style("Docs"), ("a.md", text)).Clean();
        Assert.True(tree.File("a.md").IsDraft);
        Assert.Equal("<p>Text</p>", tree.Html("a.md").Trim());
    }

    [Theory]
    [InlineData("NavigationManager")]
    [InlineData("InputGroup")]
    public void A_name_that_only_looks_like_one_of_Blazors_components_is_reported(string name) =>
        Assert.Equal("a.mdx:1 FR2008", Trees.Of(("a.mdx", $"<{name} />")).Problems());

    [Fact]
    public void Two_posts_with_one_slug_keep_the_URLs_of_their_names()
    {
        var tree = Trees.Of(Trees.Style("Docs"), ("a.md", "---\nslug: same\n---\n"), ("b.md", "---\nslug: same\n---\n"));
        Assert.Equal("a.md:2 FR2005, b.md:2 FR2005", tree.Problems());
        Assert.Equal("/b", tree.File("b.md").MainPattern.ToString());
    }

    [Fact]
    public void Each_dead_link_is_reported_at_its_own_line() =>
        Assert.Equal("a.md:1 FR2001, a.md:3 FR2001", Trees.Of(("a.md", "[x](gone.md)\n\n[y](gone.md#part)")).Problems());

    [Fact]
    public void Numbers_in_names_sort_as_numbers() =>
        Assert.Equal(
            ["1.2", "1.10", "a02", "A3", "b"],
            ((string[])["b", "A3", "1.10", "a02", "1.2"]).Order(Comparer<string>.Create(Links.NumericOrder.Compare))
        );

    [Theory]
    [InlineData("Blog/a.md", "# No date", "a.md:0 FR1016")]
    [InlineData("Blog/a.md", "---\ndate: 2024-01-02\n---\n", "")]
    [InlineData("Blog/2024-01-02-a.md", "", "")]
    [InlineData("Other/a.md", "", "")]
    public void A_page_that_lacks_a_required_key_is_an_error(string path, string text, string problems) =>
        Assert.Equal(
            problems,
            Trees.Of(new Settings { Style = "Docs", RequiredKeys = [new("Pages/Blog", "date")] }, (path, text)).Problems()
        );
}
