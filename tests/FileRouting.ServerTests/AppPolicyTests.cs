namespace FileRouting.ServerTests;

/// <summary>Apps that ask for authorization in <c>Program.cs</c>, for many routes at once.</summary>
public sealed class AppPolicyTests
{
    [Theory]
    [InlineData("Required")]
    [InlineData("Fallback")]
    public async Task A_policy_for_the_whole_app_covers_pages_endpoints_modals_panels_and_not_found(string how)
    {
        await using var site = await TestSite.StartAsync("Backend", [.. TestSite.Production, Backend.Database, ("Closed", how)]);
        foreach (
            var target in (string[])
                ["/plain", "/feed.xml", "/teams/other", "/teams/other/echo", "/teams/other/office", "/nothing", "/legacy/1"]
        )
        {
            Assert.Empty((await site.ExpectAsync(target, 401)).Text);
        }

        Assert.DoesNotContain("SECRET", (await site.ExpectAsync("/open?modal=note", 200)).Text);
        Assert.Contains("SECRET", (await site.GetAsync("/open?modal=note", ("X-User", "ada"))).Text);
        Assert.Equal("Not allowed", (await site.ExpectAsync("/desk", 200)).Html.QuerySelector("[data-route-local] h1").TextContent);
        Assert.Equal("plain", (await site.GetAsync("/desk", ("X-User", "ada"))).Html.QuerySelector("[data-route-local] h1").TextContent);
        Assert.Equal(
            [site.Origin + "/desk", site.Origin + "/open"],
            (await site.ExpectAsync("/sitemap.xml", 200)).Html.QuerySelectorAll("loc").Select(url => url.TextContent)
        );
    }

    [Theory]
    [InlineData("private", 200)]
    [InlineData("components", 302)]
    public async Task A_convention_that_closes_every_page_closes_a_handler_unless_it_spares_that_URL(string closed, int status)
    {
        await using var site = await TestSite.StartAsync("Wiring", [.. TestSite.Development, ("CLOSE", closed)]);
        await site.ExpectAsync("/login", 302);
        await site.ExpectAsync("/login/token", 302);
        await site.ExpectAsync("/public/ping", status);
    }
}
