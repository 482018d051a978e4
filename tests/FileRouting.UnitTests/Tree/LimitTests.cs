namespace FileRouting.UnitTests.Tree;

public sealed class LimitTests
{
    public static TheoryData<string> Light => [.. LimitCase.Light.Select(limit => limit.What)];

    [Theory]
    [MemberData(nameof(Light))]
    [Trait("Speed", "Slow")]
    public void A_tree_at_a_limit_builds_and_one_past_it_is_refused(string what)
    {
        var limit = LimitCase.Light.Single(limit => limit.What == what);
        Trees.Of([.. limit.Files(limit.Under.Value)]).Clean();
        AssertRefused(what, [.. limit.Files(limit.Past)]);
    }

    [Fact]
    public void Every_limit_has_a_case_and_a_row_in_the_manual()
    {
        var limits = typeof(Limits).GetFields().Select(field => ((Limit)field.GetValue(null)).What).Order().ToList();
        using var manual = new StreamReader(typeof(LimitTests).Assembly.GetManifestResourceStream("diagnostics.md"));
        var text = manual.ReadToEnd();
        Assert.Equal(limits, LimitCase.Light.Concat(LimitCase.Heavy).Select(limit => limit.What).Order());
        Assert.All(limits, what => Assert.Contains($"| {what} |", text));
    }

    [Fact]
    public void URLs_from_aliases_and_from_page_directives_count_too()
    {
        var aliases = Enumerable.Range(0, 500).Select(i => $"- /{i}/[[a]]/[[b]]/[[c]]/[[d]]/[[e]]/[[f]]/[[g]]/[[h]]\n");
        AssertRefused(
            "500,000 URL shapes",
            [.. Enumerable.Range(0, 4).Select(i => ($"P{i}.md", $"---\naliases:\n{string.Concat(aliases)}---"))]
        );
        AssertRefused("1,000 URLs of one file", ("A.razor", string.Concat(Enumerable.Range(0, 1_001).Select(i => $"@page \"/a{i}\"\n"))));
    }

    [Fact]
    public void The_rows_of_a_table_count_as_wide_as_its_widest() =>
        AssertRefused(
            "200,000 lines and table cells",
            ("A.md", $"a|b\n-|-\n{new string('|', 500)}\n{string.Concat(Enumerable.Repeat("a|\n", 500))}")
        );

    [Fact]
    [Trait("Speed", "Slow")]
    public void Markdown_that_would_take_hours_is_refused() =>
        Assert.All(LimitCase.Heavy.Where(limit => limit.Under is null), limit => AssertRefused(limit.What, [.. limit.Files(limit.Past)]));

    [Fact]
    [Trait("Speed", "Slow")]
    public void Markdown_that_gives_too_much_HTML_in_all_is_refused()
    {
        var limit = LimitCase.Heavy.Single(limit => limit.What == Limits.TotalHtml.What);
        AssertRefused(limit.What, [.. limit.Files(limit.Past)]);
    }

    [Fact]
    public void A_file_with_the_most_URLs_compiles_and_answers() =>
        Assert.NotNull(
            Compiled
                .Table(Trees.Of([.. LimitCase.Light.Single(limit => limit.What == Limits.UrlsOfFile.What).Files(1_000)]))
                .Resolve("/a998", "")
        );

    [Fact]
    [Trait("Speed", "Slow")]
    public void The_most_pages_need_no_more_UTF8_literals_than_the_runtime_can_load()
    {
        var tree = Trees.Of([.. Enumerable.Range(0, 50_000).Select(i => ($"{i}.html", $"---\nn: {i}\n---\n{i}"))]).Clean();
        Assert.InRange((TreeWriter.Write(tree).ToString() + ContentWriter.Write(tree).ToString()).Split("\"u8").Length, 50_000, 51_000);
    }

    [Fact]
    public void Front_matter_that_is_packed_together_reads_back_whole()
    {
        var pages = Enumerable.Range(0, 300).Select(i => ($"P{i}.html", $"---\ntitle: é😀 \"{i}\" \\ \uD800\n---"));
        var tree = Trees.Of([("Big.html", new string('a', 3_000_001)), .. pages]).Clean();
        Assert.Contains("MatterFrom250[", TreeWriter.Write(tree).ToString());
        var table = Compiled.Table(tree);
        Assert.All(Enumerable.Range(0, 300), i =>
            Assert.Equal($"é😀 \"{i}\" \\ \uFFFD", table.Resolve($"/p{i}", "").Match.FrontMatter.Title)
        );
    }

    [Theory]
    [InlineData("A.md", "[a](/x{0})\n\n")]
    [InlineData("A.razor", "<a href=\"/x{0}\">\n\n")]
    public void Only_the_first_hundred_dead_links_of_a_file_are_reported(string file, string link)
    {
        var text = string.Concat(Enumerable.Range(100, 300).Select(i => string.Format(null, link, i)));
        Assert.Equal(
            Enumerable.Range(0, 100).Select(i => (2 * i) + 1),
            Trees.Of((file, text)).Diagnostics.Select(diagnostic => diagnostic.Line)
        );
    }

    [Fact]
    public void Aliases_that_expand_without_bound_are_refused()
    {
        var yaml = "a0: &a0 [x, x]\n" + string.Concat(Enumerable.Range(1, 30).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"));
        Assert.Equal("FR1008", Assert.Single(Trees.Of(("A.md", $"---\n{yaml}---")).Diagnostics).Code);
    }

    [Theory]
    [InlineData("A.md", "", "> ")]
    [InlineData("A.md", "", "- ")]
    [InlineData("A.md", "", "[")]
    [InlineData("A.md", "", "*a ")]
    [InlineData("A.md", "---\na: ", "[")]
    [InlineData("A.mdx", "", "<A>")]
    [InlineData("_Layout.html", "", "<div>")]
    [InlineData("A.razor", "", "@{")]
    [InlineData("A.razor", "", "@(")]
    [InlineData("A.razor", "@code {", "class A {")]
    [InlineData("A.razor", "@code {", "$\"{")]
    [InlineData("A.route.cs", "", "namespace A {")]
    [InlineData("A.route.cs", "#if ", "(!")]
    public void Deep_nesting_never_overflows_a_small_stack(string file, string start, string level)
    {
        string output = null;
        var thread = new Thread(
            () => output = Trees.Of((file, start + string.Concat(Enumerable.Repeat(level, 20_000)) + "{body}\n---\n")).Output(),
            256 * 1024
        );
        thread.Start();
        thread.Join();
        Assert.Contains("class RouteSource", output);
    }

    private static void AssertRefused(string what, params (string, string)[] files) =>
        Assert.Contains(Trees.Of(files).Diagnostics, diagnostic => diagnostic.Code == "FR1008" && diagnostic.Message.Contains(what));
}
