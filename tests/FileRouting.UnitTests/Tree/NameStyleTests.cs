namespace FileRouting.UnitTests.Tree;

public sealed class NameStyleTests
{
    private static readonly string[] Urls =
    [
        "/",
        "/about",
        "/contact-us/team",
        "/index",
        "/404",
        "/page",
        "/route",
        "/docs/index",
        "/v1.2/notes",
        "/.well-known/keys",
        "/über",
        "/blog/[slug]",
        "/items/[id=int]/edit",
        "/[[lang]]/home",
        "/[[page=int]]",
        "/files/[...path]",
        "/files/[[...splat]]",
        "/p-[id].json",
    ];

    public static TheoryData<string> Styles => [.. NameStyle.Names];

    [Theory]
    [MemberData(nameof(Styles))]
    public void The_build_reads_a_written_name_back_as_its_URL(string style)
    {
        foreach (var url in Urls)
        {
            foreach (
                var (kind, text) in new[] { (FileKind.Page, ""), (FileKind.Endpoint, "static class A { public static void Get() { } }") }
            )
            {
                var path = NameStyle.WithDefaults(style).WritePath(UrlPattern.Parse(url), kind);
                Assert.True(path is not null, $"No {kind} has the URL {url}.");
                var file = Trees.Of(Trees.Style(style), (path, text)).Clean().File(path);
                Assert.Equal((url, kind.ToString()), (file.MainPattern?.ToString(), file.Kind.ToString()));
            }
        }
    }

    [Theory]
    [InlineData("Files", "/blog/[slug]", "Blog/[slug].razor", "Blog/[slug].route.cs")]
    [InlineData("Files", "/index", "Index/Index.razor", "Index/Index.route.cs")]
    [InlineData("Files", "/-docs/a", "-Docs/A.razor", "-Docs/A.route.cs")]
    [InlineData("Flat", "/-docs/a", null, null)]
    [InlineData("Folders", "/blog/[slug]", "Blog/[slug]/Page.razor", "Blog/[slug]/Route.cs")]
    [InlineData("Flat", "/blog/[slug]", "blog.$slug.razor", "blog.$slug.route.cs")]
    [InlineData("Flat", "/", "index.razor", "index.route.cs")]
    public void A_style_writes_its_own_spelling(string style, string url, string page, string endpoint)
    {
        Assert.Equal(page, NameStyle.WithDefaults(style).WritePath(UrlPattern.Parse(url), FileKind.Page));
        Assert.Equal(endpoint, NameStyle.WithDefaults(style).WritePath(UrlPattern.Parse(url), FileKind.Endpoint));
    }

    [Theory]
    [MemberData(nameof(Styles))]
    public void A_URL_that_no_name_gives_has_none(string style) =>
        Assert.All(["/_private/a", "/a b", "/a:b", "/[id=unknown]"], url =>
            Assert.Null(NameStyle.WithDefaults(style).WritePath(UrlPattern.Parse(url), FileKind.Page))
        );
}
