namespace FileRouting.UnitTests.Content;

/// <summary>What Markdown and HTML pages mean in every style.</summary>
public sealed class MarkdownTests
{
    [Theory]
    [InlineData(
        ":::tip[Read *this*]\nOne\n:::",
        "<div class=\"tip\"><p class=\"container-title\">Read <em>this</em></p>\n<p>One</p>\n</div>"
    )]
    [InlineData(
        ":::warning Mind a < b\nOne\n:::",
        "<div class=\"warning\"><p class=\"container-title\">Mind a &lt; b</p>\n<p>One</p>\n</div>"
    )]
    [InlineData("::: details More\nOne\n:::", "<details class=\"details\"><summary>More</summary>\n<p>One</p>\n</details>")]
    [InlineData("::: details {open}\n:::", "<details class=\"details\" open><summary>Details</summary>\n</details>")]
    [InlineData(":::note[A]{#a .wide}\n:::", "<div id=\"a\" class=\"wide note\"><p class=\"container-title\">A</p>\n</div>")]
    [InlineData("::::a\n:::b\nOne\n:::\n::::", "<div class=\"a\">\n<div class=\"b\"><p>One</p>\n</div>\n</div>")]
    [InlineData("std::fmt::Debug", "<p>std::fmt::Debug</p>")]
    [InlineData("a {#b} {.c} {{ d }}", "<p>a {#b} {.c} {{ d }}</p>")]
    public void A_container_has_its_kind_and_its_title(string markdown, string html) =>
        Assert.Equal(html, Trees.Of(("A.md", markdown)).Clean().Html("A.md").Trim());

    [Theory]
    [InlineData("# हिंदी भाषा", "हिंदी-भाषा")]
    [InlineData("# ภาษาไทยที่ดี", "ภาษาไทยที่ดี")]
    [InlineData("# தமிழ்", "தமிழ்")]
    [InlineData("# 𠮷野家", "𠮷野家")]
    [InlineData("# C# & `a_b`, Über!", "c--a_b-über")]
    [InlineData("# A\n# A\n# A-1\n# A", "a a-1 a-1-1 a-2")]
    [InlineData("# A\n# B {#a}", "a-1 a")]
    [InlineData("# ?", "section")]
    public void A_heading_has_the_id_that_GitHub_gives_it(string markdown, string ids)
    {
        var tags = HtmlTags.Find(Trees.Of(("A.md", markdown)).Clean().Html("A.md"));
        Assert.Equal(ids, string.Join(' ', tags.Select(tag => System.Net.WebUtility.HtmlDecode(tag.Find("id")?.Value)).OfType<string>()));
    }

    [Theory]
    [InlineData("two.md#nope", true)]
    [InlineData("/two#nope", true)]
    [InlineData("#nope", true)]
    [InlineData("two.md#Set-up", true)]
    [InlineData("two.md?a=1#set-up", false)]
    [InlineData("two.md#café", false)]
    [InlineData("two.md#old", false)]
    [InlineData("two.md#comments", false)]
    [InlineData("two.md#top", false)]
    [InlineData("Three.razor#any", false)]
    [InlineData("four.html#any", false)]
    public void A_link_to_an_anchor_that_is_not_there_is_reported(string href, bool isDead)
    {
        var tree = Trees.Of(
            ("one.md", $"# One\n\n[x]({href})"),
            ("two.md", "# Set up\n## Café\n<a name=\"old\"></a>"),
            ("Three.razor", ""),
            ("four.html", "<script src=\"https://example.org/a.js\"></script>"),
            ("/Parts/Comments.razor", "<div id=\"comments\">@Text</div>")
        );
        Assert.Equal(isDead ? "one.md:3 FR2001" : "", tree.Problems());
    }

    [Theory]
    [InlineData("Files", "a\n{% include b.html %}\n\n{% if c %}", "A.md:2 FR2008")]
    [InlineData("Files", "{{< figure src=\"a\" >}}", "A.md:1 FR2008")]
    [InlineData("Files", "a\n\n!!! note\n\n    b", "A.md:3 FR2008")]
    [InlineData("Files", "[!INCLUDE [a](https://example.org/b.md)]", "A.md:1 FR2008")]
    [InlineData("Files", "::: my.module\n\n# Next", "A.md:1 FR2008")]
    [InlineData("Files", "{{ a }} `{% b %}` Look!!! here\n```\n{% c %}\n{{#include d}}\n```", "")]
    [InlineData("Docs", "a\n\n{{ site.name }}", "A.md:3 FR2008")]
    [InlineData("Docs", "```\n{{#include a.rs}}\n```", "A.md:2 FR2008")]
    [InlineData("Docs", "[!code-csharp[A](a.cs)]\n\n[!code-csharp[](b.cs)]", "A.md:1 FR2010, A.md:3 FR2010")]
    [InlineData("Docs", "[a](xref:System.String)", "")]
    [InlineData("Docs", "<img src=\"{{ base }}/a.png\">", "A.md:1 FR2008")]
    [InlineData("Docs", "`{{ a }}` `{{#b}}`\n```\n{% c %}\n```", "")]
    public void Syntax_of_another_tool_gives_one_warning_for_its_file(string style, string markdown, string problems) =>
        Assert.Equal(problems, Trees.Of(Trees.Style(style), ("A.md", markdown)).Problems());

    [Theory]
    [InlineData("Old.markdown", "", "Old.markdown:0 FR2008")]
    [InlineData("Guide/_index.md", "", "_index.md:0 FR2008")]
    [InlineData("A.md", "---\npublished: false\n---", "A.md:2 FR2005")]
    [InlineData("A.md", "---\npublished: false\ndraft: true\n---", "")]
    [InlineData("A.md", "---\npublished: 2024-01-02\n---", "")]
    [InlineData("README.markdown", "", "")]
    [InlineData("_private/Old.markdown", "", "")]
    public void What_only_the_Docs_style_reads_is_reported_in_any_other(string path, string text, string problems)
    {
        var tree = Trees.Of((path, text));
        Assert.Equal(problems, tree.Problems());
        Assert.Equal(path == "A.md", tree.File(path).IsPage);
    }
}
