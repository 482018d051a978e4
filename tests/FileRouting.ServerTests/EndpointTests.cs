using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace FileRouting.ServerTests;

/// <summary>Each test runs in both environments, through the two nested classes.</summary>
public abstract class EndpointTests(TestSite site, bool inProduction)
{
    [Fact]
    public async Task A_handler_binds_values_and_services_and_keeps_its_own_status()
    {
        Assert.Equal("ran", (await site.ExpectAsync("/API/products/42/?suffix=s", 200, "\"towels\"")).Header("X-Filter"));
        Assert.Empty((await site.ExpectAsync("/api/products/7", 404)).Text);
        Assert.Equal(204, (await site.SendAsync("DELETE", "/api/products/7")).Status);
        await site.ExpectAsync("/api/products/towel", 404, "root not found");
        await site.ExpectAsync("/api/files/a/b%2520c", 200, "[a/b%20c]");
        await site.ExpectAsync("/api/files?path=smuggled", 200, "[]");
        await site.ExpectAsync("/feed.xml", 200, "<feed/>");
        await site.ExpectAsync("/links", 200, "/api/products/42 /feed.xml /teams/a%2Fb/echo");
    }

    [Fact]
    public async Task Bodies_and_queries_are_validated()
    {
        var made = await site.SendAsync("POST", "/api/products", JsonContent.Create(new { name = "hat" }));
        Assert.Equal((201, "/api/products/7"), (made.Status, made.Header("Location")));
        var refused = await site.SendAsync("POST", "/api/products", JsonContent.Create(new { }));
        Assert.Equal(400, refused.Status);
        Assert.Contains("The Name field is required.", refused.Text);
        Assert.Equal(415, (await site.SendAsync("POST", "/api/products", new StringContent("hat"))).Status);
        await site.ExpectAsync("/api/products?page=10", 400, "between 1 and 9");
        await site.ExpectAsync("/api/products?page=x", 400);
    }

    [Fact]
    public async Task Get_answers_head_and_another_method_is_405_with_allow()
    {
        foreach (var target in (string[])["/feed.xml", "/api/products/42", "/plain"])
        {
            var head = await site.SendAsync("HEAD", target);
            Assert.Equal((200, ""), (head.Status, head.Text));
        }

        foreach (
            var (method, target, allow) in ((string, string, string)[])
                [
                    ("PUT", "/api/products/42", "GET, HEAD, DELETE"),
                    ("GET", "/api/upload", "POST"),
                    ("POST", "/feed.xml", "GET, HEAD"),
                    ("PUT", "/contact", "GET, HEAD, POST, DELETE"),
                ]
        )
        {
            var reply = await site.SendAsync(method, target);
            Assert.Equal((405, allow, ""), (reply.Status, reply.Header("Allow"), reply.Text));
        }
    }

    [Fact]
    public async Task A_page_and_an_endpoint_share_a_url()
    {
        await site.ExpectAsync("/contact", 200, "contact page");
        Assert.StartsWith("text/html", (await site.SendAsync("HEAD", "/contact")).Header("Content-Type"));
        Assert.Equal("contact posted", (await site.SendAsync("POST", "/contact")).Text);
        Assert.Equal("contact deleted", (await site.SendAsync("DELETE", "/contact")).Text);
    }

    [Fact]
    public async Task A_streamed_body_and_an_optional_service_bind_as_in_any_minimal_API() =>
        Assert.Equal(
            "2 rows, True",
            (await site.SendAsync("POST", "/api/rows", new StringContent("[1,2]", null, "application/json"))).Text
        );

    [Fact]
    public async Task A_preflight_is_answered_by_the_policy_and_runs_no_handler()
    {
        (string, string)[] asking = [("Origin", "https://friend.example"), ("Access-Control-Request-Method", "DELETE")];
        var allowed = await site.SendAsync("OPTIONS", "/api/products/42", null, asking);
        Assert.Equal(
            (204, "https://friend.example", null),
            (allowed.Status, allowed.Header("Access-Control-Allow-Origin"), allowed.Header("X-Filter"))
        );
        var other = await site.SendAsync("OPTIONS", "/contact", null, asking);
        Assert.Equal(("", null), (other.Text, other.Header("Access-Control-Allow-Origin")));
    }

    [Fact]
    public async Task OpenApi_lists_clean_paths()
    {
        var paths = JsonNode.Parse((await site.ExpectAsync("/openapi/v1.json", 200)).Text)["paths"].AsObject();
        Assert.Superset(
            new HashSet<string> { "/api/products", "/api/products/{id}", "/api/files/{path}", "/feed.xml", "/teams/{team}/echo" },
            paths.Select(path => path.Key).ToHashSet()
        );
        Assert.DoesNotContain(paths, path =>
            path.Key.EndsWith('/') || path.Key is "/{path}" or "/plain" || path.Key.StartsWith("/sitemap", StringComparison.Ordinal)
        );
        var product = paths["/api/products/{id}"].AsObject();
        Assert.Equal(["delete", "get"], product.Select(operation => operation.Key).Order());
        Assert.Equal(("Products", "path"), ((string)product["get"]["tags"][0], (string)product["get"]["parameters"][0]["in"]));
    }

    [Fact]
    public async Task An_upload_needs_its_antiforgery_token()
    {
        static HttpContent Form(string token) =>
            new MultipartFormDataContent
            {
                { new StringContent(token), "__RequestVerificationToken" },
                { new ByteArrayContent(new byte[100_000]), "file", "a.bin" },
            };
        Assert.Equal("a.bin 100000", (await site.PostWithTokenAsync("/api/upload", Form)).Text);
        Assert.Equal(400, (await site.PostWithTokenAsync("/api/upload", _ => Form("wrong"))).Status);
    }

    [Fact]
    public async Task Server_sent_events_arrive_one_by_one()
    {
        var target = "/api/signal/" + Traces.NewId();
        using var events = await site.OpenAsync(target);
        Assert.DoesNotContain("second", await events.ReadUntilAsync("data: first"));
        await site.SendAsync("POST", target);
        await events.ReadUntilAsync("data: second");
    }

    [Fact]
    public async Task The_rest_of_the_app_keeps_working()
    {
        await HandWritten.ExpectWorkingAsync(site);

        // In Development, the fallback of MapStaticAssets takes every GET, with or without file routes.
        var wrong = await site.SendAsync(inProduction ? "GET" : "PUT", "/hand/items");
        Assert.Equal((405, inProduction ? "POST" : "GET, HEAD, POST", ""), (wrong.Status, wrong.Header("Allow"), wrong.Text));
        await site.ExpectAsync("/nothing/v1.2", 404, "root not found");
        Assert.Empty((await site.GetAsync("/nothing", ("Accept", "application/json"))).Text);
    }

    [Collection(nameof(Backend))]
    public sealed class InProduction(Backend backend) : EndpointTests(backend.Site, inProduction: true);

    [Collection(nameof(BackendInDevelopment))]
    public sealed class InDevelopment(BackendInDevelopment backend) : EndpointTests(backend.Site, inProduction: false);
}
