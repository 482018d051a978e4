namespace FileRouting.IntegrationTests;

public sealed class FirstAppTests
{
    [Fact]
    public async Task A_file_that_is_added_is_a_page_in_the_browser()
    {
        var app = await Workshop.BlankAsync();
        await app.DotnetAsync("build", "-warnaserror");
        app.Write("Pages/Team/[name].razor", "<h1>Hello @Name</h1>");
        await app.DotnetAsync("build", "-warnaserror", "--no-restore");

        using var site = await app.RunAsync();
        await using var context = await (await Tools.BrowserAsync()).NewContextAsync();
        var page = await context.NewPageAsync();
        await page.GotoAsync(site.Origin + "/team/Ada");
        Assert.Equal("Hello Ada", await page.InnerTextAsync("h1"));
    }
}
