using System.Text;
using System.Text.Json;

namespace FileRouting.IntegrationTests;

public sealed class TemplatesApiTests
{
    [Fact]
    public async Task The_API_publishes_with_Native_AOT_and_its_binary_answers()
    {
        var app = await Workshop.NewAsync("filerouted-api");
        Assert.DoesNotContain("warning", await app.PublishAsync("-warnaserror", "-p:TrimmerSingleWarn=false"));
        Assert.False(File.Exists(Path.Combine(app.Published, "Demo.dll")), "The app was not compiled to native code.");

        var binary = Path.Combine(app.Published, OperatingSystem.IsWindows() ? "Demo.exe" : "Demo");
        using var site = await Site.StartAsync(binary, [], app.Published, ("AdminKey", "open sesame"));
        await site.ExpectAsync("/", 200, "\"/todos\"");

        var created = await site.SendAsync("POST", "/todos", Json("""{ "title": "Two" }"""));
        Assert.Equal((201, "/todos/2"), (created.Status, created.Header("Location")));
        Assert.Equal(204, (await site.SendAsync("PUT", "/todos/2", Json("""{ "title": "Too", "isDone": true }"""))).Status);
        await site.ExpectAsync("/todos/2", 200, "Too");
        Assert.Equal(400, (await site.SendAsync("POST", "/todos", Json("{}"))).Status);
        Assert.Equal(405, (await site.SendAsync("PATCH", "/todos/2")).Status);
        Assert.Equal(204, (await site.SendAsync("DELETE", "/todos/1")).Status);
        await site.ExpectAsync("/todos/1", 404);

        await site.ExpectAsync("/admin/stats", 403);
        Assert.Equal(403, (await site.GetAsync("/admin/stats", ("X-Admin-Key", "wrong"))).Status);
        Assert.Equal("""{"total":1,"done":1}""", (await site.GetAsync("/admin/stats", ("X-Admin-Key", "open sesame"))).Text);

        using var document = JsonDocument.Parse((await site.ExpectAsync("/openapi/v1.json", 200)).Text);
        Assert.Equal(
            ["/", "/admin/stats", "/todos", "/todos/{id}"],
            document.RootElement.GetProperty("paths").EnumerateObject().Select(path => path.Name).Order(StringComparer.Ordinal)
        );

        using var keyless = await Site.StartAsync(binary, [], app.Published);
        await keyless.ExpectAsync("/admin/stats", 403);
    }

    private static StringContent Json(string text) => new(text, Encoding.UTF8, "application/json");
}
