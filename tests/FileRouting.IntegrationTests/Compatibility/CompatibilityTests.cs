namespace FileRouting.IntegrationTests.Compatibility;

/// <summary>Like its app, this list may grow and never changes.</summary>
public sealed class CompatibilityTests
{
    [Fact]
    public async Task An_app_that_uses_every_released_feature_builds_and_answers()
    {
        var solution = new TestApp(Workshop.NewFolder()).CopyIn("Compatibility");
        var app = await new TestApp(solution.PathOf("Demo")).AddPackageAsync();
        await new TestApp(solution.PathOf("Flat")).AddPackageAsync("FileRouting");
        await new TestApp(solution.PathOf("Folders")).AddPackageAsync("FileRouting");
        await app.DotnetAsync("build", "-warnaserror");
        using var site = await app.RunAsync(("FileRouting__SiteUrl", "https://example.org"));

        await site.ExpectAsync(
            "/",
            200,
            "<title>Home | Site</title>",
            "default frame",
            "aria-current=\"page\"",
            "/fr/items/7?page=2 /users/@a%20b/c/d /docs/start /flat/posts/x /?modal=info",
            "Guide /docs/start Handbook/Guide.md /docs/start False 3 / True False",
            "2 first First How 1 2026",
            "href=\"/site.css\"",
            "src=\"/site.js\"",
            "Site/Index.razor.js"
        );
        await site.ExpectAsync("/?modal=info", 200, "<dialog", "a modal");
        await site.ExpectAsync("/fr/items/7", 200, "shop example.org item", "item fr 7 example.org 7 200 /fr/items/7");
        await site.ExpectAsync("/items/0", 404, "nothing here");
        await site.ExpectAsync("/items/1", 302);
        await site.ExpectAsync("/items/7?page=10", 400, "sorry");
        await site.ExpectAsync("/@ada/a/b", 200, "plain frame", "user ada at a/b");
        await site.ExpectAsync("/panel", 200, "First</h2>");
        await site.ExpectAsync("/manual", 200, "<article>", "href=\"/docs/live\"", "https://example.org/docs/plan.svg", "noindex");
        await site.ExpectAsync("/old-guide", 308);
        await site.ExpectAsync("/docs/live", 200, "plain frame", "<b>badge</b>");
        await site.ExpectAsync("/docs/soon", 200, "soon");
        await site.ExpectAsync("/parts/badge", 404);
        await site.ExpectAsync("/teams/red", 200, "team red");
        await site.ExpectAsync("/teams/blue", 403);
        await site.ExpectAsync("/teams/old", 302);
        await site.ExpectAsync("/teams/none", 404);
        await site.ExpectAsync("/flat/posts/3", 200, "default frame", "posts frame", "post 3");
        await site.ExpectAsync("/ourwork", 200, "work frame", "at /OurWork");
        await site.ExpectAsync("/sitemap.xml", 200, "https://example.org/items/7");
        Assert.Equal(200, (await site.SendAsync("DELETE", "/teams/red")).Status);
    }
}
