using System.Text.Json.Nodes;

namespace FileRouting.IntegrationTests.Compatibility;

/// <summary>These lists may grow and never change.</summary>
[Collection(nameof(PlainApp))]
public sealed class ConventionTests(PlainApp plain)
{
    [Theory]
    [InlineData("/contact-us", 200, "contact us", "sizes=\"32x32\"", "apple-touch-icon", "name=\"author\"")]
    [InlineData("/about-us", 200, "Plain.Pages.About_us")]
    [InlineData("/.well-known/security", 200, "security</h1>")]
    [InlineData("/readme", 404, "lost")]
    [InlineData("/_private/hidden", 404)]
    [InlineData("/~Draft", 404)]
    [InlineData("/feed.xml?page=1", 200, "feed 1/feed.xml?page=2")]
    [InlineData("/declared/x", 200, "declared x")]
    [InlineData("/outside/3", 200, "outside 3", "id=\"mode\"")]
    [InlineData(
        "/types/1/1.5/2.5/00000000-0000-0000-0000-000000000001/true/2026-01-31/abc",
        200,
        "Int64 Decimal Double Guid Boolean DateTime String"
    )]
    [InlineData("/parts/x", 200, "post x page 1")]
    [InlineData("/parts/x/2", 200, "post x page 2")]
    [InlineData("/parts/x-y.json", 200, "x and y")]
    [InlineData("/tree/a/b/edit", 200, "edit a/b")]
    [InlineData("/extra/note", 200, "grouped frame", "extra note")]
    [InlineData("/notes", 200, "all notes", "id=\"stamp\"")]
    [InlineData(
        "/notes/5?tag=t",
        200,
        "<title>Note 5 - Notes | Plain</title>",
        "note 5 t /keyed /to",
        "Note {id} True red 4 4 title",
        "aria-current=\"true\""
    )]
    [InlineData("/n/5", 200, "note 5")]
    [InlineData("/old/5", 308)]
    [InlineData("/notes/0", 500, "note error")]
    [InlineData("/notes/x", 404, "no such note")]
    [InlineData("/guide", 200, "<i>start</i>", "<del>gone</del>", "class=\"keyword\"", "class=\"string\"", "class=\"comment\"")]
    [InlineData("/members", 302)]
    [InlineData("/sitemap.xml", 200, "/notes/5</loc>", "<lastmod>2026-02-03")]
    [InlineData("/_routes?url=/notes/5", 200, "Pages/Notes/[id=int]/Index.razor")]
    [InlineData("/flat", 200, "root frame", "flat home")]
    [InlineData("/flat/inside", 200, "auth frame", "inside")]
    [InlineData("/flat/fr/about", 200, "about in fr")]
    [InlineData("/flat/files/a/b", 200, "file a/b")]
    [InlineData("/flat/robots.txt", 200, "robots")]
    [InlineData("/flat/posts", 200, "posts frame", "<h1>posts</h1>")]
    [InlineData("/flat/posts/3/edit", 200, "edit 3")]
    [InlineData("/flat/posts/shut", 403, "posts error")]
    [InlineData("/flat/part", 404)]
    [InlineData("/folders", 200, "folders home")]
    [InlineData("/folders/mixed", 200, "<b>card</b>")]
    [InlineData("/folders/api", 200, "folders api")]
    [InlineData("/folders/shut", 403, "folders error")]
    [InlineData("/folders/card", 404, "folders lost")]
    [InlineData("/folders/mixed/x", 404, "mixed lost")]
    public Task A_name_gives_its_URL(string target, int status, params string[] texts) => plain.Site.ExpectAsync(target, status, texts);

    [Theory]
    [InlineData("POST", "/contact-us", 200)]
    [InlineData("POST", "/kept/drop", 200)]
    [InlineData("PUT", "/verbs", 201)]
    [InlineData("PATCH", "/verbs", 202)]
    [InlineData("HEAD", "/verbs", 203)]
    [InlineData("OPTIONS", "/verbs", 204)]
    public async Task A_handler_answers_its_method(string method, string target, int status) =>
        Assert.Equal(status, (await plain.Site.SendAsync(method, target)).Status);

    [Theory]
    [InlineData("/guide")]
    [InlineData("/kept/minutes")]
    [InlineData("/kept/hours")]
    [InlineData("/kept/days")]
    public async Task A_cached_page_sets_no_cookie(string target) =>
        Assert.Null((await plain.Site.ExpectAsync(target, 200)).Header("Set-Cookie"));

    [Fact]
    public async Task A_guard_limits_the_rate_and_a_prefetch_runs_no_endpoint()
    {
        Assert.Equal(204, (await plain.Site.GetAsync("/feed.xml", ("FileRouting-Prefetch", "1"))).Status);
        await plain.Site.ExpectAsync("/limited", 200, "once");
        await plain.Site.ExpectAsync("/limited", 503);
    }

    [Fact]
    public async Task The_targets_list_describe_and_export_the_tree()
    {
        Assert.Contains("Urls.ContactUs", await plain.App.DotnetAsync("msbuild", "-t:GenerateRouteTree;ListRoutes"));
        var manifest = JsonNode.Parse(plain.App.Read("obj/Debug/net10.0/FileRouting/routes.json"));
        var note = manifest["routes"].AsArray().Single(route => (string)route["link"] == "Urls.NotesById").AsObject();
        Assert.Equal(1, (int)manifest["version"]);
        Assert.Superset(
            new HashSet<string>
            {
                "kind",
                "file",
                "urls",
                "redirectFrom",
                "class",
                "methods",
                "values",
                "layouts",
                "guards",
                "frontMatter",
            },
            note.Select(field => field.Key).ToHashSet()
        );

        using var export = plain.App.Start(["build", "--no-restore", "-t:ExportSite"], ("FileRouting__BasePath", "/app"));
        await export.FinishAsync();
        Assert.Contains("href=\"/app/notes\"", plain.App.Read("bin/exported/notes/5/index.html"));
    }

    [Fact]
    public async Task An_app_with_no_pages_maps_its_endpoints()
    {
        var api = await plain.ProjectAsync("Api");
        await api.DotnetAsync("build", "-warnaserror");
        using var site = await api.RunAsync();
        await site.ExpectAsync("/ada", 200, "hello ada");
    }
}
