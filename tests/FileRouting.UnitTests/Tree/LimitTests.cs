namespace FileRouting.UnitTests.Tree;

public sealed class LimitTests
{
    public static TheoryData<string, int> Bounds => new()
    {
        { "routes", Limits.Routes },
        { "levels", Limits.Levels },
        { "optional parts", Limits.OptionalParts },
        { "shapes", Limits.Shapes / 256 },
        { "front matter levels", Limits.FrontMatterLevels },
        { "front matter size", Limits.FrontMatterChars - 10 },
        { "markup levels", Limits.MarkupLevels },
    };

    [Theory]
    [MemberData(nameof(Bounds))]
    public void A_tree_at_a_limit_builds_and_one_past_it_is_refused(string limit, int size)
    {
        Assert.DoesNotContain(Trees.Of(Sized(limit, size)).Problems.All, problem => problem.IsError);
        Assert.Contains(Trees.Of(Sized(limit, limit == "front matter size" ? size + 20 : size + 1)).Problems.All, problem => problem.Code == "FR1008");
    }

    [Fact]
    public void Aliases_that_expand_without_bound_are_refused()
    {
        var yaml = "a0: &a0 [x, x]\n" + string.Concat(Enumerable.Range(1, 30).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"));
        Assert.Equal("FR1008", Assert.Single(Trees.Of(("A.md", $"---\n{yaml}---")).Problems.All).Code);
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
        var thread = new Thread(() => output = Trees.Of((file, start + string.Concat(Enumerable.Repeat(level, 20_000)) + "{body}\n---\n")).Output(), 256 * 1024);
        thread.Start();
        thread.Join();
        Assert.Contains("class RouteSource", output);
    }

    private static (string, string)[] Sized(string limit, int size) => limit switch
    {
        "routes" => [.. Enumerable.Range(0, size).Select(i => ($"F{i / 100}/P{i}.razor", ""))],
        "levels" => [(string.Concat(Enumerable.Repeat("A/", size)) + "Index.razor", "")],
        "optional parts" => [(Optional(size) + "Index.razor", "")],
        "shapes" => [.. Enumerable.Range(0, size).Select(i => ($"{Optional(8)}P{i}.razor", ""))],
        "front matter levels" => [("A.md", $"---\na: {new string('[', size)}{new string(']', size)}\n---")],
        "front matter size" => [("A.md", $"---\na: {new string('x', size)}\n---")],
        _ => [("_Layout.html", string.Concat(Enumerable.Repeat("<div>", size)) + "{body}")],
    };

    private static string Optional(int count) => string.Concat(Enumerable.Range(0, count).Select(i => $"[[v{i}]]/"));
}
