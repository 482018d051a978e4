namespace FileRouting.IntegrationTests;

public sealed class TemplatesWasmTests
{
    [Fact]
    public async Task The_WebAssembly_app_works_trimmed_under_a_sub_path()
    {
        var app = await Workshop.NewAsync("filerouted-wasm");
        app.Replace("wwwroot/index.html", "<base href=\"/\"", "<base href=\"/shop/\"");
        await app.PublishAsync("-warnaserror", "-p:CompressionEnabled=false");

        File.WriteAllText(Path.Combine(app.Published, "wwwroot", ".nojekyll"), "");
        await using var server = await StaticHost.StartAsync(Path.Combine(app.Published, "wwwroot"), "/shop");
        await using var visitor = await Visitor.OpenAsync(server.Urls.Single());
        await visitor.Page.GotoAsync("/shop/");
        await visitor.SeeAsync("h1", "Add a file");
        await visitor.InspectAsync("wasm");

        await visitor.FollowAsync("Catch-all", "beach");
        await visitor.FollowAsync("Planets", "Planets");
        await visitor.FollowAsync("Venus", "Venus");
        Assert.EndsWith("/shop/planets/venus", visitor.Page.Url);
        await visitor.Page.WaitForFunctionAsync("document.title === 'Venus · Demo'");
        await visitor.FollowAsync("Counter", "Counter");
        await visitor.Page.ClickAsync("button");
        await visitor.SeeAsync(".count", "1");
        await visitor.FollowAsync("Open a modal", "A modal");
        visitor.AssertNoFaults();
        Assert.DoesNotContain("RegexParser", RegexAssemblyOf(app));
    }

    [Fact]
    public async Task A_trimmed_app_keeps_the_regular_expression_of_a_route_and_no_feature_that_it_lacks()
    {
        var app = await Workshop.NewAsync("filerouted-wasm", "--empty");
        app.Write(
            "Parts/Code.razor",
            "@attribute [Route(\"/code/{Text:\" + \"Regex(^a+$)}\")]\n<h1>Code @Text</h1>\n@code { [Parameter] public string? Text { get; set; } }"
        );
        app.Write("Pages/Index.razor", "<h1>Home</h1><a href=\"code/aaa\">Go</a>");
        await app.PublishAsync("-p:CompressionEnabled=false");
        Assert.Contains("RegexParser", RegexAssemblyOf(app));

        // The app has no locales, no actions and no Markdown. An assembly holds the names of its types and methods as text.
        var ours = AssemblyOf(app, "FileRouting");
        Assert.Contains("UrlTrie", ours);
        Assert.All(["LocaleRoutes", "IsSetByCode", "ActionStep", "ReadHeadings", "ContentText"], name => Assert.DoesNotContain(name, ours));

        File.WriteAllText(Path.Combine(app.Published, "wwwroot", ".nojekyll"), "");
        await using var server = await StaticHost.StartAsync(Path.Combine(app.Published, "wwwroot"), "");
        await using var visitor = await Visitor.OpenAsync(server.Urls.Single());
        await visitor.Page.GotoAsync("/");
        await visitor.FollowAsync("Go", "Code aaa");
    }

    private static string RegexAssemblyOf(TestApp app) => AssemblyOf(app, "System.Text.RegularExpressions");

    private static string AssemblyOf(TestApp app, string name) =>
        File.ReadAllText(Directory.GetFiles(Path.Combine(app.Published, "wwwroot", "_framework"), name + ".*wasm").Single());
}
