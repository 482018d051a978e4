using System.Net.Http.Json;

namespace FileRouting.IntegrationTests.Server;

public sealed class CatchAllTests
{
    [Fact]
    public async Task A_root_catch_all_takes_only_what_nothing_else_answers()
    {
        var app = (await Workshop.BlankAsync()).CopyIn("HandWritten").CopyIn("CatchAll");
        await app.PublishAsync("-c", "Debug");
        using var production = await app.ServeAsync();
        using var development = await app.RunAsync();
        foreach (var site in (Site[])[production, development])
        {
            await ExpectHandWrittenAsync(site);
            await site.ExpectAsync("/", 200, "caught []");
            await site.ExpectAsync("/notes/other.txt", 200, "caught [notes/other.txt]");
            await site.ExpectAsync("/hand/items/x", 200, "caught [hand/items/x]");
            await site.ExpectAsync("/_framework/nothing.js", 404);
            Assert.Equal(200, (await site.SendAsync("POST", "/_blazor/negotiate?negotiateVersion=1")).Status);
        }

        // The same app without <FileRouter> does not start.
        app.Replace("App.razor", "<FileRouter />", "<p>no router</p>");
        await app.DotnetAsync("build", "--no-restore", "-o", app.Published + ".bare");
        Assert.Contains("<FileRouting.FileRouter />", await app.FailAsync(Path.Combine(app.Published + ".bare", "Demo.dll"), "--urls", "http://127.0.0.1:0"));
    }

    internal static async Task ExpectHandWrittenAsync(Site site)
    {
        await site.ExpectAsync("/hand/items/1", 200, "item one");
        Assert.Empty((await site.ExpectAsync("/hand/items/2", 404)).Text);
        foreach (var target in (string[])["/hand/items", "/hand/boxes/1"])
        {
            Assert.Equal("hat", (await site.SendAsync("POST", target, JsonContent.Create(new { name = "hat" }))).Text);
            Assert.Equal(415, (await site.SendAsync("POST", target, new StringContent("hat"))).Status);
            var wrong = await site.SendAsync("DELETE", target);
            Assert.Equal((405, ""), (wrong.Status, wrong.Text));
        }

        await site.ExpectAsync("/orders/3", 200, "order 3");
        await site.ExpectAsync("/shelf", 200, "shelf index");
        await site.ExpectAsync("/mvc/shelf/show/4", 200, "shelf 4 /mvc/Shelf");
        await site.ExpectAsync("/terms/two", 200, "classic terms two");
        await site.ExpectAsync("/legacy/5", 200, "legacy 5");
        await site.ExpectAsync("/notes/plain.txt", 200, "static text");
        Assert.Equal("text/javascript", (await site.ExpectAsync("/_framework/blazor.web.js", 200)).Header("Content-Type"));
    }
}
