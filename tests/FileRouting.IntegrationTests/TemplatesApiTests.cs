using System.Text;
using System.Text.Json;

namespace FileRouting.IntegrationTests;

public sealed class TemplatesApiTests
{
    [Fact]
    public async Task The_API_publishes_with_Native_AOT_and_its_binary_answers()
    {
        var app = AddOwnTypes(await Workshop.NewAsync("filerouted-api"));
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

        await site.ExpectAsync("/orders/o7?range.days=monday&via=o1", 200, "any 3 7 /orders/o7?range.days=Friday");
        await site.ExpectAsync("/orders/o7?range.days=sunday", 403);
        await site.ExpectAsync("/orders/o7?as=guest", 403);
        await site.ExpectAsync("/orders/o7?as=staff&size=2", 200, "staff 5 7");
        await site.ExpectAsync("/orders/o7?via=x", 400);
        await site.ExpectAsync("/orders/o7?size=0", 400);
        await site.ExpectAsync("/orders/7", 404);
        await site.ExpectAsync("/openapi/v1.json", 200, "\"range.days\"");

        using var document = JsonDocument.Parse((await site.ExpectAsync("/openapi/v1.json", 200)).Text);
        Assert.Equal(
            ["/", "/admin/stats", "/orders/{id}", "/todos", "/todos/{id}"],
            document.RootElement.GetProperty("paths").EnumerateObject().Select(path => path.Name).Order(StringComparer.Ordinal)
        );

        using var keyless = await Site.StartAsync(binary, [], app.Published);
        await keyless.ExpectAsync("/admin/stats", 403);
    }

    /// <summary>A typed matcher, and a guard that takes a parsable type, a record and a renamed query value of another parsable type. Two guards pass on values.</summary>
    private static TestApp AddOwnTypes(TestApp app) =>
        app.AddToProject("""<ItemGroup><FileRoutingMatcher Include="order" Type="Demo.OrderId" /></ItemGroup>""")
            .Replace(
                "ApiJson.cs",
                "[JsonSerializable(typeof(Stats))]",
                "[JsonSerializable(typeof(Stats))][JsonSerializable(typeof(OrderId))]"
            )
            .Write(
                "Types.cs",
                """
                namespace Demo;

                public sealed record Range(DayOfWeek[] Days);

                public sealed record Window(Range? Range = null, [System.ComponentModel.DataAnnotations.Range(1, 9)] int Size = 1);

                public sealed record Role(string Name) : IParsable<Role>
                {
                    public static Role Parse(string text, IFormatProvider? provider) => new(text);

                    public static bool TryParse(string? text, IFormatProvider? provider, out Role role) => (role = new(text!)).Name.Length > 0;
                }

                public readonly record struct OrderId(int Number) : IParsable<OrderId>
                {
                    public static OrderId Parse(string text, IFormatProvider? provider) => new(int.Parse(text[1..], provider));

                    public static bool TryParse(string? text, IFormatProvider? provider, out OrderId id) => (id = Parse(text!, provider)).Number > 0;

                    public override string ToString() => $"o{Number}";
                }
                """
            )
            .Write(
                "Pages/Orders/[id=order].route.cs",
                """
                namespace Demo;

                public static class Order
                {
                    public static string Get(OrderId id, [FromGuard] Role role, [FromGuard] int size) => $"{role.Name} {size} {id.Number} {Urls.OrdersById(id, new Window(new([DayOfWeek.Friday])))}";
                }
                """
            )
            .Write(
                "Pages/Orders/_Guard.cs",
                """
                namespace Demo;

                public static class OrderGuard
                {
                    public static async Task<GuardResult<Role>> Check([RouteQuery] Window window, OrderId? via, [Microsoft.AspNetCore.Mvc.FromQuery(Name = "as")] Role? role = null) =>
                        window.Range is { Days: [DayOfWeek.Sunday] } || role?.Name == "guest" ? GuardResult.Forbid : await Task.FromResult(role ?? new Role("any"));
                }

                public static class SizeGuard
                {
                    public static ValueTask<GuardResult<int>> Check([FromGuard] Role role) => new(role.Name.Length);
                }
                """
            );

    private static StringContent Json(string text) => new(text, Encoding.UTF8, "application/json");
}
