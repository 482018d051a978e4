namespace FileRouting.IntegrationTests.Server;

[Collection(nameof(Magazine))]
public sealed class ExportTests(Magazine magazine)
{
    private readonly string folder = Path.Combine(Workshop.NewFolder(), "site");

    [Fact]
    [Trait(NextFramework.Trait, NextFramework.Name)]
    public async Task An_export_has_what_is_public_and_a_failed_one_changes_nothing()
    {
        Directory.CreateDirectory(folder);
        File.WriteAllText(Path.Combine(folder, "CNAME"), "mine");

        // The app's own endpoints are not for the export to open.
        (string, string) endpoint = ("Kestrel__Endpoints__Secure__Url", $"https://127.0.0.1:{Site.FreePort()}");
        var output = await ExportAsync(
            fails: false,
            ("FileRouting__BasePath", "/app"),
            ("FileRouting__SiteUrl", "https://example.org/app"),
            endpoint
        );
        Assert.Contains("Exported 17 pages", output);
        Assert.Contains("/tag/LISTED is exported only as /tag/listed", output);

        var files = Snapshot();
        Assert.Superset(
            new HashSet<string>
            {
                "CNAME",
                "index.html",
                "404.html",
                "sitemap.xml",
                "feed.xml",
                "site.css",
                "_framework/blazor.web.js",
                "docs/setup/index.html",
                "docs/shot.svg",
                "start/index.html",
                "tag/linked/index.html",
                "tag/listed/index.html",
                "tag/a&b c/index.html",
            },
            files.Keys.ToHashSet()
        );
        Assert.DoesNotContain(files, file =>
            file.Key.StartsWith("closed", StringComparison.Ordinal)
            || file.Key.Contains("later")
            || file.Value.Contains("SECRET")
            || file.Value.Contains("127.0.0.1")
        );
        Assert.Contains("<h1>lost</h1>", files["404.html"]);
        Assert.Contains("url=/app/docs/setup", files["old/setup/index.html"]);
        Assert.Contains("<loc>https://example.org/app/tag/listed</loc>", files["sitemap.xml"]);
        Assert.Contains("href=\"https://example.org/app/\">here", files["index.html"]);

        Assert.Contains(
            "Pages/Tag/[name].razor : error FR1013: /tag/linked answers 500",
            await ExportAsync(fails: true, ("BrokenTag", "linked"))
        );
        Assert.Equal(files, Snapshot());

        await CrawlAsync(fails: false, ("Tags", "fresh"));
        Assert.Equal(["fresh", "linked", "LISTED"], Directory.GetDirectories(Path.Combine(folder, "tag")).Select(Path.GetFileName).Order());
        Assert.Equal("mine", Snapshot()["CNAME"]);
        Assert.DoesNotContain("sitemap.xml", Snapshot().Keys);
    }

    [Theory]
    [InlineData("Tags", "../../escaped", "cannot be a file")]
    [InlineData("Tags", "stray", "Paths() returned '/feed.xml', which is no page")]
    [InlineData("https_port", "443", "The app redirects to HTTPS")]
    public async Task An_export_that_cannot_be_right_writes_nothing(string setting, string value, string message)
    {
        Assert.Contains(message, await CrawlAsync(fails: true, (setting, value)));
        Assert.Empty(Directory.GetFileSystemEntries(Path.GetDirectoryName(folder)));
    }

    [Theory]
    [InlineData("wwwroot/404.html", "mine")]
    [InlineData("Pages/404.html.route.cs", """public static class Lost { public static string Get() => "mine"; }""")]
    public async Task An_app_keeps_a_404_html_of_its_own(string file, string text)
    {
        var app = (await Workshop.BlankAsync()).Write(file, text).Write("Pages/[slug].razor", "<h1>@Slug</h1>");
        await app.DotnetAsync("build", "-t:ExportSite", $"-p:FileRoutingExportDir={folder}");
        Assert.Equal("mine", Snapshot()["404.html"]);
    }

    [Fact]
    public void A_published_app_carries_no_Markdown_or_YAML_parser() =>
        Assert.DoesNotContain(Directory.GetFiles(magazine.App.Published), file => file.Contains("Markdig") || file.Contains("YamlDotNet"));

    private async Task<string> ExportAsync(bool fails, params (string, string)[] variables)
    {
        using var export = magazine.App.Start(["build", "--no-restore", "-t:ExportSite", $"-p:FileRoutingExportDir={folder}"], variables);
        return await export.FinishAsync(fails);
    }

    /// <summary>The second half of the target, without its slow publish.</summary>
    private async Task<string> CrawlAsync(bool fails, (string, string) variable)
    {
        using var export = new Command(
            magazine.App.Host,
            ["Demo.dll", "--urls", "http://127.0.0.1:0"],
            magazine.App.Published,
            [("FileRouting__ExportTo", folder), variable]
        );
        return await export.FinishAsync(fails);
    }

    private Dictionary<string, string> Snapshot() =>
        Directory
            .EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .ToDictionary(path => Path.GetRelativePath(folder, path).Replace('\\', '/'), File.ReadAllText);
}
