namespace FileRouting.UnitTests.Tree;

/// <summary>A diagnostic points at its cause. In each text, <c>^</c> marks the place.</summary>
public sealed class LocationTests
{
    [Theory]
    [InlineData("FR1002", "A.razor", "<p></p>\n  ^@page \"/{\"")]
    [InlineData("FR1003", "A.razor", "\n^@page \"/{a}/{a}\"")]
    [InlineData("FR1003", "_Error.razor", "@attribute [^Route(\"/{a}/{a}\")]")]
    [InlineData("FR1004", "A.razor", "@attribute [Obsolete, ^Route(\"/{a:nope}\")]")]
    [InlineData("FR1006", "_Error.razor", "<p></p>\n^@rendermode InteractiveServer")]
    [InlineData("FR1006", "/Layouts/Own.html", "---\n^layout: own\n---\n{body}")]
    [InlineData("FR1007", "A.md", "---\na: 1\nbad: a^: b\n---")]
    [InlineData("FR1007", "A.razor", "@* ^---\ntitle: a\n*@")]
    [InlineData("FR1009", "_Layout.razor", "@Body\n@attribute [^Authorize]")]
    [InlineData("FR1009", "_Guard.cs", "\nstatic class ^Empty { }")]
    [InlineData("FR1010", "_Layout.razor", "@Body\n^@page \"/a\"")]
    [InlineData("FR1010", "A.razor", "\n^@inherits DataLayout<int>")]
    [InlineData("FR1010", "[id].razor", "@code {\n    int ^Id { get; set; }\n}")]
    [InlineData("FR1010", "[id].route.cs", "static class A {\n    public static void Get(int ^key) { }\n}")]
    [InlineData("FR2001", "A.razor", "\n<a href=\"^/gone\">a</a>")]
    [InlineData("FR2001", "A.md", "---\na: 1\n---\n\nSee [this](^/gone).")]
    [InlineData("FR2004", "A.razor", "\n^@typeparam T")]
    [InlineData("FR2005", "A.md", "---\ntitle: a\n^order: first\n---")]
    [InlineData("FR2005", "A.razor", "@*\n  ---\n  title: a\n  ^order: first\n  ---\n*@")]
    [InlineData("FR2006", "A.razor", "\n@attribute [^ResponseCache]")]
    [InlineData("FR2006", "A.route.cs", "static class A {\n    [^HttpGet]\n    public static void Get() { }\n}")]
    public void A_diagnostic_has_the_line_and_column_of_its_cause(string code, string file, string marked)
    {
        var linesBefore = marked.Split('^')[0].Split('\n');
        var diagnostic = Assert.Single(Trees.Of((file, marked.Replace("^", ""))).Diagnostics);
        Assert.Equal((code, linesBefore.Length, linesBefore[^1].Length + 1), (diagnostic.Code, diagnostic.Line, diagnostic.Column));
    }

    [Fact]
    public void A_clash_points_at_the_key_that_gives_the_URL()
    {
        var diagnostic = Assert.Single(Trees.Of(("A.md", ""), ("B.md", "---\ntitle: b\naliases: /a\n---")).Diagnostics);
        Assert.StartsWith("Pages/B.md(3,1) : error FR1001:", diagnostic.ToString());
    }

    [Fact]
    public void A_fault_in_a_name_has_no_line() =>
        Assert.StartsWith("Pages/[id.razor : error FR1002:", Assert.Single(Trees.Of(("[id.razor", "")).Diagnostics).ToString());
}
