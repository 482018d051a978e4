namespace FileRouting.IntegrationTests;

public sealed class LocaleTests
{
    [Fact]
    public async Task A_switch_of_language_takes_effect_in_every_render_mode()
    {
        var made = await Workshop.NewAsync(
            "filerouted-app",
            "--empty",
            "--interactivity",
            "Auto",
            "--all-interactive",
            "--locales",
            "en,fr,ar"
        );
        var (server, client) = (new TestApp(made.CopyIn("Locales").PathOf("Demo")), new TestApp(made.PathOf("Demo.Client")));
        client.AddToProject(
            """<ItemGroup><PackageReference Include="Microsoft.Extensions.Localization" Version="10.0.12" /></ItemGroup>"""
        );
        client.Replace("Program.cs", "builder.Services.AddFileRouting(", "builder.Services.AddLocalization().AddFileRouting(");
        server.Replace("Program.cs", "builder.Services.AddFileRouting(", "builder.Services.AddLocalization().AddFileRouting(");
        server.Replace(
            "App.razor",
            "InteractiveAuto",
            """(HttpContext.Request.Cookies["router"] switch { "Server" => InteractiveServer, "WebAssembly" => (IComponentRenderMode?)InteractiveWebAssembly, _ => null })"""
        );
        await made.DotnetAsync("build", "-warnaserror");
        using var site = await server.RunAsync();

        await SwitchAsync(site, "Static", "/on-server", "Server");
        await SwitchAsync(site, "Static", "/in-browser", "WebAssembly");
        await SwitchAsync(site, "Server", "/plain", "Server");
        await SwitchAsync(site, "WebAssembly", "/plain", "WebAssembly");
    }

    [Fact]
    public async Task A_docs_site_has_a_switcher_a_search_and_a_feed_for_each_locale_also_when_exported()
    {
        var app = await Workshop.NewAsync("filerouted-docs", "--locales", "en,fr,ar");
        app.Write("Pages/01-guide/02-writing.fr.md", "---\nslug: ecrire\n---\n# Écrire\n\nUne citrouille.");
        app.Write("Pages/ar/01-guide/02-writing.md", "# الكتابة\n\nهذه صفحة من الدليل.");
        await app.DotnetAsync("build", "-warnaserror");
        await app.DotnetAsync("bin/Debug/net10.0/Demo.dll", "--FileRouting:ExportTo=site", "--FileRouting:SiteUrl=https://example.org");

        Assert.Contains("citrouille", app.Read("site/fr/guide/ecrire/index.html"));
        Assert.Contains("citrouille", app.Read("site/search.fr.json"));
        Assert.DoesNotContain("citrouille", app.Read("site/search.en.json"));
        Assert.Contains("https://example.org/fr/blog/hello-world", app.Read("site/blog/feed.fr.xml"));
        Assert.DoesNotContain("/fr/guide/publishing", app.Read("site/sitemap.xml"));

        using var site = await app.RunAsync();
        await using var visitor = await Visitor.OpenAsync(site.Origin);
        await visitor.Page.GotoAsync("/guide/writing");
        await visitor.FollowAsync("العربية", "الكتابة");
        await visitor.SeeAsync("html[lang=ar][dir=rtl]", "الدليل");
        await visitor.InspectAsync("docs-right-to-left");
        await visitor.FollowAsync("français", "Écrire");
        await visitor.Page.ClickAsync("a[rel=next]");
        await visitor.SeeAsync("html[lang=fr] .languages", "pas encore traduite");
        await visitor.Page.GotoAsync("/fr/search?q=citrouille");
        await visitor.SeeAsync("#search-results a[href^='/fr/guide/ecrire']", "Écrire");
        visitor.AssertNoFaults();
    }

    private static async Task SwitchAsync(Site site, string router, string path, string renderer)
    {
        await using var visitor = await Visitor.OpenAsync(site.Origin);
        var page = visitor.Page;
        await page.Context.AddCookiesAsync([
            new()
            {
                Name = "router",
                Value = router,
                Url = site.Origin,
            },
        ]);
        await page.GotoAsync(path);
        await visitor.SeeAsync("#greeting", $"Hello en 0.5 {renderer}");

        await page.ClickAsync(".languages [hreflang=fr]");
        await visitor.SeeAsync("html[lang=fr] #greeting", $"Bonjour fr 0,5 {renderer}");
        await page.ClickAsync("button:text('Add')");
        await visitor.SeeAsync("#greeting", $"Bonjour fr 1,5 {renderer}");

        await page.ClickAsync("#next[href='/fr/suite']");
        await visitor.SeeAsync("h1", "Suite fr");
        await page.ClickAsync(".languages [hreflang=ar][href='/ar/next']");
        await visitor.SeeAsync("html[lang=ar][dir=rtl] h1", "Next");
    }
}
