namespace FileRouting.IntegrationTests;

/// <summary>Clicks through every sample of <c>filerouted-app</c>. The same tour must work with any options.</summary>
internal static class TemplatesTour
{
    public static async Task TakeAsync(Site site, bool hasCounter, bool hasClient = false)
    {
        await using var visitor = await Visitor.OpenAsync(site.Origin);
        var page = visitor.Page;
        await page.GotoAsync("/");

        // The counter comes first: once it counts, an interactive router has started, and no later input can be lost to that.
        if (hasCounter)
        {
            await page.GotoAsync("/counter");
            await page.ClickAsync("button:text('Add one')");
            await visitor.SeeAsync(".count", "1");
        }

        await OpenAsync("Dynamic page", "Mars");
        await OpenAsync("Catch-all", "beach");
        await OpenAsync("Markdown blog", "Hello, world");
        await visitor.FollowAsync("Writing in Markdown", "Front matter");
        await visitor.FollowAsync("the first post", "Hello, world");
        await OpenAsync("Add your first page", "Your first page");
        await visitor.FollowAsync("Layouts", "Layouts");
        await visitor.FollowAsync("loader", "Data and guards");
        await visitor.SeeAsync("nav[aria-label=Docs] [aria-current=page]", "Data and guards");
        await OpenAsync("Loading state", "A slow page");

        await OpenAsync("Typed query", "Moons");
        await page.FillAsync("[name='diameter.min']", "1000");
        await page.ClickAsync("button:text('Filter')");
        await page.ClickAsync("th a[href*='min=1000']:text('Diameter')");
        await page.ClickAsync("[rel=next][href$='/moons?diameter.min=1000&sort=Diameter&page=2']");
        await visitor.SeeAsync("td", "Ganymede");

        await OpenAsync("Loader and form", "Guestbook");
        await page.FillAsync("label input", "<b>A note</b>");
        await page.ClickAsync("button:text('Add')");
        await visitor.SeeAsync("li", "<b>A note</b>");
        await site.ExpectAsync("/api/notes", 200, "A note");
        if (hasClient)
        {
            await OpenAsync("Server loader", "Notes in the guestbook");
            await page.RunAndWaitForRequestFinishedAsync(
                () => page.ClickAsync("button:text('Count again')"),
                new() { Predicate = request => request.Url.Contains("/note-count?", StringComparison.Ordinal) }
            );
            await visitor.SeeAsync(".count", "1");
        }

        await OpenAsync("One file protects", "Sign in");
        await page.ClickAsync("button:text('Sign in')");
        await visitor.SeeAsync("h1", "Hello, Guest");
        await visitor.SeeAsync("nav[aria-label=Main] [aria-current=page]", "Account");
        await page.ClickAsync("button:text('Sign out')");
        await visitor.SeeAsync("h1", "Sign in");
        await page.GotoAsync("/account");
        await visitor.SeeAsync("h1", "Sign in");
        Assert.DoesNotContain("Account", (await site.ExpectAsync("/", 200)).Html.QuerySelector("nav[aria-label=Main]").TextContent);
        visitor.AssertNoFaults();

        async Task OpenAsync(string link, string heading)
        {
            await visitor.FollowAsync("Demo", "See how it works");
            await visitor.FollowAsync(link, heading);
        }
    }
}
