namespace FileRouting.UnitTests.Content;

public sealed class DocsStyleTests
{
    private const string Guard = "public static class Deny { public static GuardResult Check() => GuardResult.Forbid; }";

    private static readonly Settings Docs = Trees.Style("Docs");
    private static readonly Settings Mounted = new() { Folders = [new("../site", "/docs", "Docs")] };

    /// <summary>A dash stands for a file that is no page.</summary>
    [Theory]
    [InlineData("README.md a/readme.markdown b/_index.md", "/ /a /b")]
    [InlineData("a/README.md a/_index.md a/index.html", "- - /a")]
    [InlineData("a/README.md a/_index.md", "- /a")]
    [InlineData("a/README.md a.md", "- /a")]
    [InlineData("01-intro.md 02_setup/3.first.md 2024-01-02-hello.md", "/intro /setup/first /hello")]
    [InlineData("01-a.md 02-a.md a.md 03-b.md", "/01-a /02-a /a /b")]
    [InlineData("2023-12-31-news.md 2024-12-31-news.md", "/2023-12-31-news /2024-12-31-news")]
    [InlineData("1-a/x.md 2-a/y.md", "/1-a/x /2-a/y")]
    [InlineData("1-a.md 1-a/x.md 2-b.md b/y.md 3-c.md c/index.md", "/a /a/x /b /b/y /3-c /c")]
    [InlineData("index.md 1-index.md", "/ /1-index")]
    [InlineData("1.2-notes.md 2024-01.md 3d.md 2024-13-01-a.md", "/1.2-notes /2024-01 /3d /2024-13-01-a")]
    [InlineData("MSBuild-Tips.md ContactUs.razor MyDocs/A.md", "/MSBuild-Tips /contact-us /my-docs/A")]
    [InlineData("MyDocs.md MyDocs/a.md", "/my-docs /my-docs/a")]
    [InlineData("_posts/a.md _docs/b.md _drafts/c.md _d.md", "/posts/a /docs/b - -")]
    public void Names_give_their_URLs(string paths, string urls)
    {
        var tree = Trees.Of(Docs, [.. paths.Split(' ').Select(path => (path, ""))]).Clean();
        Assert.Equal(
            urls,
            string.Join(' ', paths.Split(' ').Select(path => tree.File(path).MainPattern?.ToString().Replace("%2D", "-") ?? "-"))
        );
    }

    [Theory]
    [InlineData("01-admin/_Guard.cs", "01-admin/README.md")]
    [InlineData("01-admin/_Guard.cs", "01-admin.md")]
    [InlineData("AdminArea/_Guard.cs", "AdminArea.md")]
    [InlineData("AdminArea/_Guard.cs", "2-AdminArea.md")]
    [InlineData("_posts/_Guard.cs", "_posts/2024-01-02-a.markdown")]
    public void A_guard_covers_its_pages_whatever_becomes_of_their_names(string guard, string page)
    {
        var tree = Trees.Of(Docs, (guard, Guard), (page, ""), ("admin/open.md", "")).Clean();
        Assert.Single(tree.Model.Guards.Covering(tree.File(page)));
    }

    [Fact]
    public void Numbers_and_keys_order_the_tree_and_a_name_gives_a_date()
    {
        var tree = Trees.Of(
            Docs,
            ("10-a.md", ""),
            ("9-z/x.md", ""),
            ("b.md", "+++\nweight = 3\n+++"),
            ("c.md", "---\nsidebar:\n  order: 2\n---"),
            ("20-d.md", "---\nsidebar_position: 1\n---"),
            ("e.md", "---\nnav_order: 0\norder: 11\n---"),
            ("2024-01-02-f/index.md", "")
        );
        var pages = new SiteTree(Compiled.Table(tree.Clean()), Edition.Plain).Root.Children;
        Assert.Equal("/d /c /b /z /a /e /f", string.Join(' ', pages.Select(node => node.Pattern)));
        Assert.Equal(new DateTime(2024, 1, 2), pages[^1].FrontMatter["date"]);
    }

    [Fact]
    public void The_keys_of_a_mount_start_from_that_mount_and_the_rest_of_the_tree_keeps_its_style()
    {
        var tree = Trees.Of(
            Mounted,
            ("/../site/intro.md", "---\nslug: /\n---"),
            ("/../site/a/b.md", "---\nslug: c\nredirect_from: [/old/]\n---"),
            ("/../site/hidden.md", "---\npublished: no\ndraft: false\n---"),
            ("01-plain.md", "---\nslug: other\n---"),
            ("README.md", "")
        );
        var urls = tree.Clean().Files.SelectMany(file => file.Urls).Select(url => url.Pattern.ToString().Replace("%2D", "-"));
        Assert.Equal("/docs/a/c /docs/old /docs/hidden /docs /01-plain", string.Join(' ', urls));
        Assert.True(tree.File("/../site/hidden.md").IsDraft);
    }

    [Fact]
    public void A_README_and_an_old_URL_give_way_to_a_page()
    {
        var tree = Trees.Of(
            Mounted,
            ("Docs/Index.razor", ""),
            ("/../site/README.md", ""),
            ("/../site/a.md", "---\nredirect_from: [/old, /b]\n---"),
            ("/../site/b.md", "---\nredirect_from: /old\n---")
        );
        Assert.Equal("a.md:2 FR2005, b.md:2 FR2005", tree.Problems());
        Assert.Equal(
            "/docs/a /docs/old /docs/b /docs",
            string.Join(' ', tree.Files.SelectMany(file => file.Urls).Select(url => url.Pattern))
        );
    }

    [Fact]
    public void A_key_that_cannot_be_used_is_named_as_it_was_written() =>
        Assert.StartsWith(
            "'permalink' has no effect",
            Assert.Single(Trees.Of(Docs, ("a.md", "---\npermalink: /:title/\n---")).Diagnostics).Message
        );

    [Fact]
    public void A_mount_with_an_unknown_style_is_an_error_and_serves_nothing()
    {
        var tree = Trees.Of(new Settings { Folders = [new("site", "/docs", "Hugo")] }, ("/site/a.md", ""));
        Assert.Equal(":0 FR1011", tree.Problems());
        Assert.False(tree.File("/site/a.md").IsPage);
    }

    [Theory]
    [InlineData("../02-api/", "/docs/api")]
    [InlineData("../02-api/index.html", "/docs/api")]
    [InlineData("../02-api/README.md#top", "/docs/api#top")]
    [InlineData("setup", "/docs/guide/setup")]
    [InlineData("../setup/", "/docs/guide/setup")]
    [InlineData("../2-setup/", "/docs/guide/setup")]
    [InlineData("/01-guide/2-setup/", "/docs/guide/setup")]
    [InlineData("/guide/setup/", "/docs/guide/setup")]
    [InlineData("/docs/guide/setup", "/docs/guide/setup")]
    [InlineData("@/01-guide/2-setup.md", "/docs/guide/setup")]
    [InlineData("~/02-api/README.md", "/docs/api")]
    [InlineData("/img/a.png", "/docs/img/a.png")]
    [InlineData("/pricing", "/pricing")]
    public void A_link_as_another_tool_takes_it_leads_to_its_page(string written, string url)
    {
        var tree = Trees.Of(
            Mounted,
            ("/../site/01-guide/1-start.md", $"[x]({written})"),
            ("/../site/01-guide/2-setup.md", ""),
            ("/../site/02-api/README.md", ""),
            ("/../site/img/a.png", ""),
            ("Pricing.razor", "")
        );
        Assert.Equal($"<p><a href=\"{url}\">x</a></p>\n", tree.Clean().Html("/../site/01-guide/1-start.md"));
    }

    [Theory]
    [InlineData(
        "!!! note \"Take *care*\"\n\n    One\n\nTwo",
        "<div class=\"note\"><p class=\"container-title\">Take <em>care</em></p><p>One</p></div><p>Two</p>"
    )]
    [InlineData(
        "!!! tip inline\n    ```\n    a\n    ```",
        "<div class=\"tip inline\"><p class=\"container-title\">Tip</p><pre tabindex=\"0\"><code>a</code></pre></div>"
    )]
    [InlineData("!!! note \"\"\n    One", "<div class=\"note\"><p>One</p></div>")]
    [InlineData(
        "???+ note\n\n    ??? bug \"B\"\n\n        One",
        "<details class=\"note\" open><summary>Note</summary><details class=\"bug\"><summary>B</summary><p>One</p></details></details>"
    )]
    [InlineData(":::tip\nOne\n:::", "<div class=\"tip\"><p class=\"container-title\">Tip</p><p>One</p></div>")]
    [InlineData("## A { #b }", "<h2 id=\"b\">A</h2>")]
    [InlineData("## A { id=\"1.0\" .c }", "<h2 id=\"1.0\" class=\"c\">A</h2>")]
    [InlineData(
        "[a](https://example.org){ .button title='\"' }",
        "<p><a href=\"https://example.org\" class=\"button\" title=\"&quot;\">a</a></p>"
    )]
    [InlineData("{: .note}\nOne\n\nTwo\n{: #b }", "<p class=\"note\">One</p><p id=\"b\">Two</p>")]
    [InlineData("## A\n{: .c}", "<h2 id=\"a\" class=\"c\">A</h2>")]
    [InlineData("a { b } { c=1 } d", "<p>a { b } { c=1 } d</p>")]
    [InlineData("<figure markdown>\n*a*\n</figure>", "<figure markdown><p><em>a</em></p></figure>")]
    [InlineData("Term\n:   Meaning :tada:", "<dl><dt>Term</dt><dd>Meaning 🎉</dd></dl>")]
    [InlineData("++ctrl+c++ C++ or C++ ++ a", "<p><kbd>Ctrl</kbd>+<kbd>C</kbd> C++ or C++ ++ a</p>")]
    [InlineData("import A from './a';\n\nOne", "<p>One</p>")]
    public void The_syntax_of_other_tools_is_rendered(string markdown, string html) =>
        Assert.Equal(html, Trees.Of(Docs, ("a.md", markdown)).Clean().Html("a.md").Replace("\n", ""));

    [Theory]
    [InlineData("=== \"A\"\n\n    ```\n    1\n    ```\n\n=== \"B\"\n\n    ```\n    2\n    ```\n\nEnd")]
    [InlineData("# [A](#tab/a)\n\n```\n1\n```\n\n# [B](#tab/b)\n\n```\n2\n```\n\n---\n\nEnd")]
    [InlineData("::: code-group\n```x [A]\n1\n```\n```x [B]\n2\n```\n:::\nEnd")]
    [InlineData(
        "import { Tabs, TabItem } from 'theme';\n\n<Tabs>\n  <TabItem label=\"A\">\n    ```\n    1\n    ```\n  </TabItem>\n  <TabItem label=\"B\" a={1}>\n    ```\n    2\n    ```\n  </TabItem>\n</Tabs>\n\nEnd"
    )]
    public void The_tabs_of_every_tool_are_one_group_whose_first_is_open(string markdown) =>
        Assert.Matches(
            """
            <div class="tabs"><details class="tab" name="([\w-]+)" open><summary>A</summary><pre[^>]*><code[^>]*>1</code></pre></details><details class="tab" name="\1"><summary>B</summary><pre[^>]*><code[^>]*>2</code></pre></details>(</div>)+<p>End</p>$
            """,
            Trees.Of(Docs, ("a.md", markdown)).Clean().Html("a.md").Replace("\n", "")
        );

    [Fact]
    public void Only_code_that_is_a_part_of_the_tree_is_compiled()
    {
        var tree = Trees.Of(
            Docs,
            ("samples/Program.cs", "class {"),
            ("_snippets/A.cs", ""),
            ("a/_Guard.cs", Guard),
            ("B.razor", ""),
            ("B.razor.cs", ""),
            ("C.route.cs", "public static class C { public static void Get() { } }")
        );
        Assert.Equal(
            ["Pages/_snippets/A.cs", "Pages/samples/Program.cs"],
            tree.Clean().Files.Where(file => file.Discovered.IsSample).Select(file => file.Path)
        );
    }
}
