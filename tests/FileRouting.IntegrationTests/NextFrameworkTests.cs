using System.Text.RegularExpressions;

namespace FileRouting.IntegrationTests;

/// <summary>An app for .NET 11, with no antiforgery middleware. SDK 10 builds it from that version's reference packs.</summary>
public sealed class NextFrameworkTests(NextFrameworkTests.Sample sample) : IClassFixture<NextFrameworkTests.Sample>
{
    private Site Site => sample.Site;

    [Theory]
    [InlineData("GET", "/version", 200, "on 11")]
    [InlineData("GET", "/closed", 403, "")]
    [InlineData("GET", "/closed/quick", 403, "")]
    [InlineData("GET", "/quick", 200, "quick")]
    [InlineData("GET", "/env", 200, "")]
    [InlineData("QUERY", "/find", 200, "found")]
    [InlineData("GET", "/openapi/v1.json", 200, "\"query\"")]
    [InlineData("GET", "/checked", 200, "Write something.")]
    public async Task What_is_new_works_on_a_file_route_and_opens_nothing(string method, string url, int status, string text)
    {
        var reply = await Site.SendAsync(method, url, null);
        Assert.Equal(status, reply.Status);
        Assert.Contains(text, reply.Text);
        Assert.DoesNotMatch("Secret|Only here", reply.Text);
    }

    [Fact]
    public async Task A_form_needs_no_token_from_its_own_site_and_is_refused_from_another()
    {
        Assert.Contains("sent True", (await PostAsync("/nothing", "same-origin", "_handler", "report")).Text);
        Assert.DoesNotContain("sent True", (await PostAsync("/nothing", "cross-site", "_handler", "report")).Text);
        var action = (await Site.GetAsync("/save")).Html.QuerySelector("[name=_action]").GetAttribute("value");
        Assert.Equal(303, (await PostAsync("/save", "same-origin", "_action", action)).Status);
        Assert.Equal(400, (await PostAsync("/save", "cross-site", "_action", action)).Status);

        async Task<Reply> PostAsync(string url, string sender, string field, string value)
        {
            using var form = new FormUrlEncodedContent([new(field, value)]);
            return await Site.SendAsync("POST", url, form, ("Sec-Fetch-Site", sender));
        }
    }

    [Fact]
    public async Task A_CacheView_varies_by_our_route_values_and_locales()
    {
        var first = await TextAsync("/teams/red");
        Assert.StartsWith("blue /version", await TextAsync("/teams/blue"));
        Assert.StartsWith("red /fr/version", await TextAsync("/fr/teams/red"));
        Assert.Equal(first, await TextAsync("/teams/red"));

        async Task<string> TextAsync(string url) => (await Site.ExpectAsync(url, 200)).Html.QuerySelector("main p:last-child").TextContent;
    }

    [Fact]
    public async Task TempData_is_saved_by_a_page_whose_loader_is_slow()
    {
        var cookie = TempDataOf(await Site.ExpectAsync("/notes/leave", 200));
        var reply = await Site.GetAsync("/notes/read", ("Cookie", cookie));
        Assert.Contains("Loaded: Left for you!<", reply.Text);
        Assert.Contains("Loaded: Left for you!!<", (await Site.GetAsync("/notes/read", ("Cookie", TempDataOf(reply)))).Text);

        static string TempDataOf(Reply reply) => Regex.Match(reply.Header("Set-Cookie") ?? "", @"\S*TempData=[^;]*").Value;
    }

    public sealed class Sample : IAsyncLifetime
    {
        public Site Site { get; private set; }

        public async Task InitializeAsync()
        {
            var app = (await Workshop.NewAsync("filerouted-app", "--framework", "net11.0", "--empty", "--locales", "en,fr"))
                .CopyIn("Next")
                .Write("../Directory.Build.targets", NextFramework.Targets)
                .AddToProject("<ItemGroup><PackageReference Include='Microsoft.AspNetCore.OpenApi' Version='11.0.0' /></ItemGroup>")
                .Replace("Program.cs", "AddFileRouting();", "AddFileRouting().AddOpenApi();")
                .Replace("Program.cs", "app.UseAntiforgery();", "app.MapOpenApi();");
            await app.DotnetAsync("build", "-warnaserror");
            Site = await app.RunAsync(("ASPNETCORE_ENVIRONMENT", "Production"));
        }

        public Task DisposeAsync()
        {
            Site?.Dispose();
            return Task.CompletedTask;
        }
    }
}
