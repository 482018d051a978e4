using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace FileRouting.ServerTests.Access;

/// <summary><c>/_routes/recent</c>, <c>Server-Timing</c>, the spans, and the errors of a tree that is being edited.</summary>
public sealed class TraceTests
{
    [Fact]
    public async Task Each_request_shows_with_its_steps_and_what_the_cache_did()
    {
        await using var app = await StartAsync("Development");
        await app.GetAsync("/cached");
        await app.GetAsync("/cached");
        await app.GetAsync("/b");
        await app.GetAsync("/teams/blue");
        var page = await app.GetAsync("/teams/red");
        await app.PostActionAsync("a", "/teams/red", typeof(Wipe));
        Assert.Matches(
            """^guard;desc="%C3%89quipes/_Guard.cs";dur=[\d.]+, loader;desc="Team.razor";dur=[\d.]+$""",
            page.Header("Server-Timing")
        );
        Assert.Equal(
            [
                "303 POST /teams/red Team.razor guard Équipes/_Guard.cs allowed authorize Team.razor allowed action Team.razor done",
                "200 GET /teams/red Team.razor guard Équipes/_Guard.cs allowed loader Team.razor loaded Not cached: it is guarded.",
                "403 GET /teams/blue Team.razor guard Équipes/_Guard.cs forbidden",
                "401 GET /b B.razor Middleware answered before any guard ran, as it does when [Authorize] refuses.",
                "200 GET /cached Cached.razor Served from the cache.",
                "200 GET /cached Cached.razor loader Cached.razor loaded Rendered, and stored in the cache.",
            ],
            await RecentAsync(app)
        );
    }

    [Fact]
    public async Task It_is_bounded_and_holds_no_value_of_a_query_a_header_or_a_cookie()
    {
        await using var app = await StartAsync("Development");
        for (var i = 0; i < 55; i++)
        {
            await app.GetAsync(
                $"/teams/%3Cimg%20src=x%3E{new string('x', i * 10)}?pin=secret&secret",
                ("Cookie", "c=secret"),
                ("X-User", "secret")
            );
        }

        await app.GetAsync("/teams/red?pin=secret&<img>=1");
        var page = await app.GetAsync("/_routes/recent");
        Assert.Equal(50, page.Html.QuerySelectorAll("article").Length);
        Assert.DoesNotContain("secret", page.Text);
        Assert.DoesNotContain(new string('x', 301), page.Text);
        Assert.Empty(page.Html.QuerySelectorAll("main img"));
    }

    [Fact]
    public async Task In_Production_there_are_only_spans()
    {
        await using var app = await StartAsync("Production");
        var spans = new ConcurrentQueue<string>();
        using var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "FileRouting",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = span => spans.Enqueue($"{span.DisplayName} {span.GetTagItem("filerouting.outcome")}"),
        };
        ActivitySource.AddActivityListener(listener);
        var page = await app.ExpectAsync("/teams/red", 200);
        Assert.Equal(["guard Équipes/_Guard.cs allowed", "loader Team.razor loaded"], spans);
        Assert.Null(page.Header("Server-Timing"));
        Assert.DoesNotContain("FR1001", page.Text);
        await app.ExpectAsync("/_routes/recent", 404);
    }

    [Fact]
    public async Task A_clash_shows_on_each_page_and_in_the_explorer()
    {
        await using var app = await StartAsync("Development");
        Assert.Contains("FR1001: <two>", (await app.GetAsync("/teams/red")).Html.QuerySelector("[data-route-faults]").TextContent);
        var explorer = (await app.GetAsync("/_routes?url=localhost:5000/twice")).Html;
        Assert.Contains("FR1001: <two>", explorer.QuerySelector("[role=alert]").TextContent);
        Assert.StartsWith(
            "Clash. /twice is claimed by Twice.razor and Twice/Index.razor",
            explorer.QuerySelector("#answer .miss").TextContent
        );
        Assert.Empty(explorer.QuerySelectorAll(".matched"));
        await app.ExpectAsync("/_routes?url=/about-us/contact-us", 200, "Pages/AboutUs/ContactUs.razor");
    }

    private static async Task<IEnumerable<string>> RecentAsync(AccessApp app) =>
        (await app.GetAsync("/_routes/recent"))
            .Html.QuerySelectorAll("article")
            .Select(entry => Regex.Replace(Regex.Replace(entry.TextContent, @"\d\d:\d\d:\d\d|[\d.]+ ms", " "), @"\s+", " ").Trim());

    private static Task<AccessApp> StartAsync(string environment) =>
        AccessApp.StartAsync(
            DescribedTree.Create(tree =>
            {
                tree.Fault("FR1001: <two>");
                tree.Page("Twice.razor", "/twice", typeof(Crumbs)).At("/twice");
                tree.Page("Twice/Index.razor", "/twice", typeof(Crumbs)).At("/twice");
                tree.Page("Cached.razor", "/cached", typeof(OpenPage)).At("/cached").With("""{"cache": "1h"}""");
                tree.Page("B.razor", "/b", typeof(PageForB)).At("/b");
                tree.Guard("Équipes/_Guard.cs", "/teams/[team]", typeof(Guards.Team));
                tree.Page("Team.razor", "/teams/[team]", typeof(OpenPage)).At("/teams/[team]");
            }),
            environment: environment
        );
}
