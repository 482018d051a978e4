using System.Globalization;

namespace FileRouting.UnitTests.Content;

public sealed class DocFxTests
{
    private const string Guard = "public static class Closed { public static GuardResult Check() => GuardResult.Forbid; }";
    private const string Sample =
        "class A {\n    #region Core\n    int one;\n    // <Inner>\n    int two;\n    // </Inner>\n    #endregion\n    int three;\n}";

    [Theory]
    [InlineData("[it](xref:kit.target)", "<a href=\"/guide/target\">it</a>")]
    [InlineData("<xref:kit.target#part>", "<a href=\"/guide/target#part\">The target</a>")]
    [InlineData("<xref:System.Collections.Generic.List`1>", "<code>List</code>")]
    [InlineData("[a list](xref:System.List)", "<p>a list</p>")]
    [InlineData("<xref:kit.secret>", ">kit.secret</a>")]
    public void A_cross_reference_is_a_link_or_plain_text(string markdown, string html) =>
        Assert.Contains(
            html,
            Docs(
                    ("a.md", markdown),
                    ("guide/target.md", "---\nuid: kit.target\n---\n# The target\n\n## Part"),
                    ("hr/pay.md", "---\nuid: kit.secret\n---\n# Secret"),
                    ("hr/_Guard.cs", Guard)
                )
                .Clean()
                .Html("a.md")
        );

    [Theory]
    [InlineData("[!code-csharp[](../samples/A.cs#Core)]", "int one; int two;")]
    [InlineData("[!code-csharp[Main](../Samples/a.cs?name=Inner&highlight=1)]", "int two;")]
    [InlineData("[!code[](../samples/A.cs#L8-L8)]", "int three;")]
    [InlineData(":::code language=\"csharp\" source=\"../samples/A.cs\" range=\"3,8\":::", "int one; int three;")]
    [InlineData("- item\n\n  :::code source=\"../samples/A.cs\" id=\"Inner\":::", "item\nint two;")]
    [InlineData("Say [!INCLUDE [x](_parts/word.md)].", "Say hello.")]
    [InlineData("`[!INCLUDE [x](none.md)]`", "[!INCLUDE [x](none.md)]")]
    public void An_include_gives_the_text_that_it_names(string markdown, string text) =>
        Assert.Equal(
            text,
            FileRouting.Content.ContentText.Of(
                Docs(("a.md", markdown), ("/samples/A.cs", Sample), ("_parts/word.md", "---\nauthor: x\n---\nhello")).Clean().Html("a.md")
            )
        );

    [Theory]
    [InlineData("[b](../b.md)", "href=\"/guide/b\"")]
    [InlineData("[b][r]\n\n[r]: ../b.md", "href=\"/guide/b\"")]
    [InlineData("<a href='../b.md'>b</a>", "/guide/b")]
    [InlineData("<img srcset=\"../c.png 1x, ../c.png 2x\">", "srcset=\"/guide/c.png 1x, /guide/c.png 2x\"")]
    [InlineData("<img srcset=\"../c.png, ../c.png 2x\">", "srcset=\"/guide/c.png, /guide/c.png 2x\"")]
    [InlineData("[b][r]\n\n[r]: ../b.md \"Title\"", "href=\"/guide/b\"")]
    [InlineData("[Required]: the field must be set", "[Required]: the field")]
    [InlineData("b[^1]\n\n[^1]: a note", "<p>a note")]
    public void A_link_of_an_included_file_starts_from_that_file(string included, string html) =>
        Assert.Contains(
            html,
            Docs(("a.md", "[!INCLUDE[](guide/_parts/x.md)]"), ("guide/_parts/x.md", included), ("guide/b.md", "B"), ("guide/c.png", ""))
                .Clean()
                .Html("a.md")
        );

    [Theory]
    [InlineData("hr/pay.md")]
    [InlineData("HR/_parts/pay.md")]
    [InlineData("draft.md")]
    [InlineData("../../outside.md")]
    [InlineData("../.env")]
    [InlineData("_loop.md")]
    [InlineData("missing.md")]
    public void An_include_never_publishes_a_private_file_and_never_loops(string path)
    {
        var tree = Docs(
            ("a.md", $"# A\n\n[!INCLUDE[]({path})]"),
            ("hr/_Guard.cs", Guard),
            ("hr/pay.md", "Secret\n\n[!INCLUDE[](_parts/pay.md)]"),
            ("hr/_parts/pay.md", "Secret too"),
            ("draft.md", "---\ndraft: true\n---\nSecret"),
            ("_loop.md", "[!INCLUDE[](_loop.md)]"),
            ("/../outside.md", "Secret"),
            ("/.env", "Secret")
        );

        Assert.Equal("a.md:3 FR2010", tree.Problems());
        Assert.DoesNotContain("Secret", tree.Html("a.md"));
        Assert.Contains("Secret too", tree.Html("hr/pay.md"));
    }

    [Theory]
    [InlineData(16, "")]
    [InlineData(17, "a.md:1 FR2010")]
    public void Includes_go_16_deep(int depth, string problems)
    {
        var parts = Enumerable.Range(1, depth).Select(level => ($"_{level}.md", level == depth ? "End" : $"[!INCLUDE[](_{level + 1}.md)]"));
        Assert.Equal(problems, Docs([("a.md", "[!INCLUDE[](_1.md)]"), .. parts]).Problems());
    }

    [Theory]
    [InlineData(":::image type=\"content\" source=\"c.png\" alt-text=\"A cat\":::", "<img src=\"/c.png\" alt=\"A cat\"")]
    [InlineData("Use :::no-loc text=\"Blazor\":::.", "<p>Use Blazor.</p>")]
    public void An_image_and_untranslated_text_show(string markdown, string html) =>
        Assert.Contains(html, Docs(("a.md", markdown), ("c.png", "")).Clean().Html("a.md"));

    [Theory]
    [InlineData("launch.fr.md")]
    [InlineData("fr/launch.md")]
    public void The_translation_of_a_draft_is_not_included(string path) =>
        Assert.Equal(
            "a.md:1 FR2010",
            Trees
                .Of(
                    new Settings { Style = "Docs", Locales = ["en", "fr"] },
                    ("a.md", $"[!INCLUDE[]({path})]"),
                    ("launch.md", "---\ndraft: true\n---\n"),
                    (path, "Secret")
                )
                .Problems()
        );

    [Fact]
    public void A_table_of_contents_gives_order_and_labels()
    {
        var tree = Docs(
                (
                    "toc.yml",
                    "- name: Last\n  href: z.md\n- name: The guide\n  items:\n  - name: One\n    href: guide/one.md\n- name: First\n  href: a.md\n"
                ),
                ("a.md", "---\nsidebar_label: Own\n---\n"),
                ("z.md", ""),
                ("guide/one.md", "")
            )
            .Clean();

        Assert.Equal(["1 Last", "2 One", "3 Own"], ((string[])["z.md", "guide/one.md", "a.md"]).Select(Place));
        Assert.Contains("tree.Order(\"/guide\", 2, \"The guide\")", tree.Output());

        string Place(string path) =>
            $"{tree.File(path).FrontMatter.Find("order").Text} {tree.File(path).FrontMatter.Find("sidebar_label").Text}";
    }

    [Fact]
    public void No_text_makes_the_readers_throw()
    {
        string[] pieces =
        [
            .. "[!INCLUDE[](|[!code-cs[](|:::code source=\"|:::image source=\"|\" id=\"|\" range=\"|\":::|)]|a.md|b.md|_p.md|s.cs|toc.yml|../|~/|#|?name=|?range=|&start=|L1-L|-|,|99999999999|%|%2F|\\|<xref:|](xref:|>|u|`|```|\n|\n\n|> |- |  |{|}|\"|: |- name: x\n|  href: |  items:\n|#region u\n|#endregion\n|// <u>\n|// </u>\n|<img srcset=\"| 2x,|mdx-code-block|{/* #u */}|<iframe />|import |{\"title\": \"|+++\ndate = 2024-01-02T03:04:05.123456789|Z\n+++\n|[r]: |---\nuid: u\n---\n|\uD800".Split(
                '|'
            ),
        ];
        var inputs = int.Parse(Environment.GetEnvironmentVariable("FILEROUTING_FUZZ") ?? "3000", CultureInfo.InvariantCulture);
        for (var seed = 0; seed < inputs / 6; seed++)
        {
            var random = new Random(seed);
            var files = ((string[])["a.md", "b.md", "c.mdx", "_p.md", "s.cs", "toc.yml"]).Select(path =>
                (path, string.Concat(random.GetItems(pieces, random.Next(16))))
            );
            Assert.DoesNotContain(Docs([.. files]).Diagnostics, diagnostic => diagnostic.Message.Contains("Exception"));
        }
    }

    private static CompiledTree Docs(params (string Path, string Text)[] files) => Trees.Of(Trees.Style("Docs"), files);
}
