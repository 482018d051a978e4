namespace FileRouting.ServerTests;

/// <summary>An app whose middleware comes in another order than that of the stock template, and whose conventions go further.</summary>
[Collection(nameof(Wiring))]
public sealed class WiringTests(Wiring wiring)
{
    [Theory]
    [InlineData("/members", 302)]
    [InlineData("/app/members", 500)]
    [InlineData("/app/own", 500)]
    [InlineData("/nothing?run=/own", 500)]
    [InlineData("/nothing?run=/vault/key", 500)]
    public async Task A_route_that_is_chosen_after_authorization_has_run_is_not_served_unchecked(string url, int status) =>
        Assert.DoesNotContain("secret", (await wiring.Site.ExpectAsync(url, status)).Text);

    [Fact]
    public async Task Middleware_reads_a_form_that_has_no_token()
    {
        using var form = new FormUrlEncodedContent([new("event", "push")]);
        Assert.Equal("hook push", (await wiring.Site.SendAsync("POST", "/hook", form)).Text);
    }

    [Theory]
    [InlineData("/limited")]
    [InlineData("/login")]
    [InlineData("/old-login")]
    [InlineData("/login/token")]
    public async Task A_limit_for_the_whole_app_does_not_replace_that_of_a_guard_or_a_page(string url)
    {
        await wiring.Site.ExpectAsync(url, 200);
        await wiring.Site.ExpectAsync(url, 503);
    }

    [Fact]
    public Task A_convention_sees_the_attributes_of_an_endpoint_class() => wiring.Site.ExpectAsync("/marked", 302);

    [Fact]
    public Task An_error_boundary_beside_the_router_leaves_the_built_in_error_page() =>
        wiring.Site.ExpectAsync("/boom", 500, "Beside the router", "<h1");
}
