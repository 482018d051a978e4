namespace FileRouting.IntegrationTests.Parity;

/// <summary>An app whose middleware comes in another order than that of the <see cref="Twins"/>, and whose conventions go further.</summary>
public sealed class WiringTests(WiringTests.Wired wired) : IClassFixture<WiringTests.Wired>
{
    [Theory]
    [InlineData("/members", 302)]
    [InlineData("/app/members", 500)]
    [InlineData("/app/own", 500)]
    [InlineData("/nothing?run=/own", 500)]
    [InlineData("/nothing?run=/vault/key", 500)]
    public async Task A_route_that_is_chosen_after_authorization_has_run_is_not_served_unchecked(string url, int status) =>
        Assert.DoesNotContain("secret", (await wired.Site.ExpectAsync(url, status)).Text);

    [Fact]
    public async Task Middleware_reads_a_form_that_has_no_token()
    {
        using var form = new FormUrlEncodedContent([new("event", "push")]);
        Assert.Equal("hook push", (await wired.Site.SendAsync("POST", "/hook", form)).Text);
    }

    [Theory]
    [InlineData("/limited")]
    [InlineData("/login")]
    [InlineData("/old-login")]
    [InlineData("/login/token")]
    public async Task A_limit_for_the_whole_app_does_not_replace_that_of_a_guard_or_a_page(string url)
    {
        await wired.Site.ExpectAsync(url, 200);
        await wired.Site.ExpectAsync(url, 503);
    }

    [Fact]
    public Task A_convention_sees_the_attributes_of_an_endpoint_class() => wired.Site.ExpectAsync("/marked", 302);

    [Fact]
    public Task An_error_boundary_beside_the_router_leaves_the_built_in_error_page() => wired.Site.ExpectAsync("/boom", 500, "Beside the router", "<h1");

    [Theory]
    [InlineData("private", 200)]
    [InlineData("components", 302)]
    public async Task A_convention_that_closes_every_page_closes_a_handler_unless_it_spares_that_URL(string closed, int status)
    {
        using var site = await wired.App.RunAsync(("CLOSE", closed));
        await site.ExpectAsync("/login", 302);
        await site.ExpectAsync("/login/token", 302);
        await site.ExpectAsync("/public/ping", status);
    }

    public sealed class Wired : IAsyncLifetime
    {
        public TestApp App { get; private set; }

        public Site Site { get; private set; }

        public async Task InitializeAsync()
        {
            App = (await Workshop.BlankAsync()).CopyIn("Wiring");
            await App.DotnetAsync("build");
            Site = await App.RunAsync(("ASPNETCORE_ENVIRONMENT", "Production"));
        }

        public Task DisposeAsync()
        {
            Site?.Dispose();
            return Task.CompletedTask;
        }
    }
}
