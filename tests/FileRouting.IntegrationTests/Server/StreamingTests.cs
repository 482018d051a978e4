using Microsoft.Playwright;

namespace FileRouting.IntegrationTests.Server;

/// <summary>What the browser shows when a response has started, and its page ends later.</summary>
[Collection(nameof(Backend))]
public sealed class StreamingTests(Backend backend)
{
    private Site Site => backend.Production;

    [Theory]
    [InlineData("slow/fine", "loaded fine", "loaded fine")]
    [InlineData("slow/missing", "load not found", "Sorry")]
    [InlineData("slow/broken", "load error 500", "Sorry")]
    [InlineData("slow/crashing", "load error 500", "Sorry")]
    [InlineData("slow/moved", "open", null)]
    [InlineData("streamed/gone", "load not found", "Sorry")]
    [InlineData("streamed/broken", "load error 500", "Sorry")]
    [Trait(NextFramework.Trait, NextFramework.Name)]
    public async Task What_comes_late_replaces_what_has_streamed_with_either_outlet(string target, string heading, string title)
    {
        foreach (var outlet in (string[])["ours", "stock"])
        {
            await using var visitor = await FinishAsync(target, outlet);
            var page = visitor.Page;
            await page.WaitForSelectorAsync($"h1:text-is('{heading}'), :text('unhandled exception')");
            Assert.Equal([heading], await page.Locator("h1").AllInnerTextsAsync());
            Assert.Equal(1, await page.Locator("h1, #loading").CountAsync());
            Assert.DoesNotContain("private detail", await page.ContentAsync());
            if (title is not null && outlet == "ours")
            {
                await page.WaitForFunctionAsync("title => document.title === title", title);
                Assert.Equal(1, await page.Locator("title").CountAsync());
            }
        }
    }

    [Fact]
    public async Task Head_tags_that_come_late_arrive_and_the_innermost_wins()
    {
        await using var visitor = await FinishAsync("slow/headed", "ours");
        await visitor.SeeAsync("h2", "Slow: loaded headed");
        await visitor.Page.WaitForFunctionAsync(
            "document.title === 'part' && document.querySelector('meta[name=description]')?.content === 'late'"
        );
        Assert.Equal("part", await visitor.Page.Locator("meta[name=from]").GetAttributeAsync("content"));
    }

    [Fact]
    public async Task A_part_that_throws_after_the_start_shows_a_failure_and_no_detail()
    {
        await using var visitor = await FinishAsync("slow/part", "ours");
        await visitor.Page.WaitForSelectorAsync("h1:text-is('load error 500'), :text('unhandled exception')");
        Assert.DoesNotContain("private detail", await visitor.Page.ContentAsync());
        await Site.WaitAsync("/open", _ => Site.Server.Output.Contains("The route Pages/Load/Slow/[how].razor failed."));
    }

    /// <summary>Opens a page, sees it start, and lets it go on.</summary>
    private async Task<Visitor> FinishAsync(string target, string outlet)
    {
        var (visitor, signal) = (await Visitor.OpenAsync(Site.Origin), Traces.NewId());
        var response = await visitor.Page.GotoAsync(
            $"/load/{target}?signal={signal}&outlet={outlet}",
            new() { WaitUntil = WaitUntilState.Commit }
        );
        Assert.Equal(200, response.Status);
        await visitor.SeeAsync("#load", target.StartsWith("slow", StringComparison.Ordinal) ? "waiting for Slow" : "streamed page");
        await Site.SendAsync("POST", "/api/signal/" + signal);
        return visitor;
    }
}
