namespace FileRouting.IntegrationTests;

public sealed class LocaleTests
{
    [Fact]
    [Trait(NextFramework.Trait, NextFramework.Name)]
    public async Task The_language_and_the_tenant_follow_the_URL_in_every_render_mode()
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
        Array.ForEach([server, client], project =>
            project.AddToProject("<PropertyGroup><FileRoutingSubdomain>org</FileRoutingSubdomain></PropertyGroup>")
        );
        client.Replace("Program.cs", "builder.Services.AddFileRouting(", "builder.Services.AddLocalization().AddFileRouting(");
        server.Replace("Program.cs", "builder.Services.AddFileRouting(", "builder.Services.AddLocalization().AddFileRouting(");
        server.Replace(
            "App.razor",
            "InteractiveAuto",
            """(HttpContext.Request.Cookies["router"] switch { "Server" => InteractiveServer, "WebAssembly" => (IComponentRenderMode?)InteractiveWebAssembly, _ => null })"""
        );
        await made.DotnetAsync("build", "-warnaserror");
        var port = Site.FreePort();
        (string, string)[] settings =
        [
            ("ASPNETCORE_URLS", $"http://127.0.0.1:{port}"),
            ("FileRouting__SiteUrl", $"http://desks.localhost:{port}"),
        ];
        using var site = await server.RunAsync(settings);

        await SwitchAsync(site, "Static", "/on-server", "Server");
        await SwitchAsync(site, "Static", "/in-browser", "WebAssembly");
        await SwitchAsync(site, "Server", "/plain", "Server");
        await SwitchAsync(site, "WebAssembly", "/plain", "WebAssembly");
        await WorkOnSubdomainAsync(port, "Server");
        await WorkOnSubdomainAsync(port, "WebAssembly");
    }

    /// <summary>The page is the client's, and its loader and its action are the server's.</summary>
    private static async Task WorkOnSubdomainAsync(int port, string router)
    {
        var origin = $"http://acme.desks.localhost:{port}";
        await using var visitor = await OpenAsync(origin, router);
        await visitor.Page.GotoAsync("/fr/desk/1");
        await visitor.SeeAsync("h1", $"acme fr 1 {router}");
        await visitor.Page.ClickAsync("#next[href='/fr/desk/2']");
        await visitor.SeeAsync("h1", $"acme fr 2 {router}");
        await visitor.Page.ClickAsync("button:text('Stamp')");
        await visitor.SeeAsync("[data-route-message]", "Stamped by acme");
        await visitor.Page.ClickAsync($"#other[href='http://zeta.desks.localhost:{port}/fr/desk/1']");
        await visitor.SeeAsync("h1", "zeta fr 1");

        await visitor.Page.GotoAsync(origin + "/fr/hall");
        await visitor.SeeAsync("#door", "/fr/hall Server");
    }

    private static async Task<Visitor> OpenAsync(string origin, string router)
    {
        var visitor = await Visitor.OpenAsync(origin);
        await visitor.Page.Context.AddCookiesAsync([
            new()
            {
                Name = "router",
                Value = router,
                Url = origin,
            },
        ]);
        return visitor;
    }

    private static async Task SwitchAsync(Site site, string router, string path, string renderer)
    {
        await using var visitor = await OpenAsync(site.Origin, router);
        var page = visitor.Page;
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
