namespace FileRouting.UnitTests.Tree;

public sealed class TenantTests
{
    private const string Page = "[org]/[project]/Index.razor";
    private const string Issue = "[org]/[project]/Issues/[number=int].razor";

    [Theory]
    [InlineData(Page, "@ProjectUrls.IssuesByNumber(7)", "", true)]
    [InlineData("[org]/[project]/_Parts/Row.razor", "@ProjectUrls.Index()", "", true)]
    [InlineData(Page, "@ProjectUrls.\n", "", true)]
    [InlineData(Page, "No links", "", false)]
    [InlineData("[org]/Index.razor", "@ProjectUrls.Index()", "", false)]
    [InlineData(Page, "@ProjectUrls.OfAPackage()", "", false)]
    [InlineData(Page, "@ProjectUrls.Index()", "public static class ProjectUrls { }", false)]
    [InlineData(Page, "@inject Links ProjectUrls\n@ProjectUrls.Index()", "", false)]
    [InlineData(Page, "@ProjectUrls.Index() @code { Links ProjectUrls { get; set; } }", "", false)]
    public void Short_links_are_generated_where_they_are_used_and_the_name_is_free(string path, string text, string code, bool isGenerated)
    {
        (string, string)[] files = [(path, text), (Page, ""), (Issue, ""), ("/Mine.cs", code)];
        Assert.Equal(isGenerated, Trees.Of([.. files.DistinctBy(file => file.Item1)]).Clean().Output().Contains(" ProjectUrls => new("));
    }

    [Theory]
    [InlineData("org", "[slug].razor", null)]
    [InlineData("", "[slug].razor", "FR1001")]
    [InlineData("team", "About.razor", "FR1011")]
    public void A_subdomains_route_clashes_only_with_another_of_its_kind(string subdomain, string other, string code) =>
        Assert.Equal(
            code,
            Trees.Of(new Settings { Subdomain = subdomain }, ("[org]/Index.razor", ""), (other, "")).Diagnostics.SingleOrDefault()?.Code
        );
}
