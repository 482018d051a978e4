namespace FileRouting.ServerTests;

/// <summary>The pages of a large tree are left out of ASP.NET Core's matcher, unless the app has a matcher policy of its own.</summary>
public sealed class LargeTreeTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Its_pages_answer_alike_and_no_policy_is_passed_by(bool hasOwnPolicy)
    {
        await using var site = await TestSite.StartAsync("Crowd", [.. TestSite.Production, ("HideBeta", hasOwnPolicy.ToString())]);

        await site.ExpectAsync("/in-matcher", 200, hasOwnPolicy ? "true" : "false");
        await site.ExpectAsync("/beta", hasOwnPolicy ? 404 : 200);
        await site.ExpectAsync("/many/b/h", 200, "Many</h1>");
        await site.ExpectAsync("/8", 200, "Item 8");
        await site.ExpectAsync("/7", 200, "written by hand");
        await site.ExpectAsync("/staff", 403);
        await site.ExpectAsync("/panel", 404);
        Assert.Equal(200, (await site.GetAsync("/panel", ("Host", "admin.example.org"))).Status);
        Assert.Equal(200, (await site.SendAsync("HEAD", "/8")).Status);
        Assert.Equal(405, (await site.SendAsync("DELETE", "/8")).Status);
    }
}
