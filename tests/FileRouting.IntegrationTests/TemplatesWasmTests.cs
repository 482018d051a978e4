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
    }
}
