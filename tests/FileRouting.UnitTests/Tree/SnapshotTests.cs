using System.Globalization;

namespace FileRouting.UnitTests.Tree;

public sealed class SnapshotTests
{
    private static readonly (string, string)[] Site =
    [
        ("/Layouts/Default.razor", "@Body"),
        ("/Layouts/Plain.razor", "@inherits LayoutComponentBase\n@Body"),
        ("Index.razor", ""),
        ("about.razor", "@*\n---\ntitle: \"About \\\"us\\\"\"\norder: 1.5\nlayout: plain\nredirectFrom: /team\n---\n*@"),
        ("_Error.razor", ""),
        ("_NotFound.razor", ""),
        ("+Info.razor", ""),
        (
            "Search.razor",
            "@code { [SupplyParameterFromQuery] int? Page { get; set; } [SupplyParameterFromQuery(Name = \"q\")] string Text { get; set; } }"
        ),
        ("Search.razor.js", ""),
        ("[[lang=locale]]/Items/[id=int].razor", ""),
        ("Blog/_Layout.razor", "@Body"),
        ("Blog/[slug].razor", "@inherits DataPage<string>\n@code {\n    static string Load(string slug, bool? preview) => slug;\n}"),
        ("Docs/_Layout.html", "<main class=\"docs\">{body}</main>"),
        (
            "Docs/Install.md",
            "---\ndate: 2026-01-31\ntags: [a, 2]\n---\n# Install\n\n![plan](./plan.png) [Home](../Index.razor)\n\n```cs\nvar i = 1;\n```"
        ),
        ("Docs/plan.png", ""),
        ("/Counter.razor", ""),
        ("Docs/Live.mdx", "# Live\n\nMail a@b.org. <Counter Start=\"1\" />"),
        ("Admin/_Guard.cs", "namespace App.Admin; [Authorize] public static class AdminGuard { }"),
        (
            "Admin/Items/[id=guid].route.cs",
            "public static class Item { public static void Configure(RouteGroupBuilder group) { } public static string Get(Guid id) => \"\"; public static void DeleteAsync(Guid id) { } }"
        ),
    ];

    [Fact]
    public Task The_route_tree_is_as_reviewed() => Verify(TreeWriter.Write(Trees.Of(Site).Clean()).ToString());

    [Fact]
    public Task The_content_is_as_reviewed() =>
        Verify(
            Trees.Of(Site).Clean() is var tree
                ? ContentWriter.Write(tree).ToString() + string.Concat(tree.Files.Select(file => file.Code.GeneratedRazor))
                : ""
        );

    [Fact]
    public Task The_manifest_is_as_reviewed() => Verify(ManifestWriter.Write(Trees.Of(Site).Clean()).ToString());

    [Fact]
    public Task The_listing_is_as_reviewed() => Verify(Listings.Routes(Trees.Of(Site).Clean()));

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("ar-SA")]
    public void The_culture_changes_nothing(string culture)
    {
        var wanted = Trees.Of(Site).Output();
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = new CultureInfo(culture);
        Assert.Equal(wanted, Trees.Of(Site).Output());
    }
}
