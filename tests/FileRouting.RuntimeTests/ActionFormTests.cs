using Bunit;
using FileRouting.Testing;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;
using BunitContext = Bunit.BunitContext;

namespace FileRouting.RuntimeTests;

/// <summary>An interactive form under bUnit, whose JS mode is strict.</summary>
public sealed class ActionFormTests : BunitContext
{
    private readonly Journal journal = new();

    static ActionFormTests() => DefaultWaitTimeout = TimeSpan.FromMinutes(1);

    [Fact]
    public async Task Done_runs_the_guard_and_the_loader_again_and_the_form_starts_from_the_new_data()
    {
        var page = RenderAt("/notes/one");
        await SubmitAsync(page, "tea");
        page.WaitForAssertion(() =>
            Assert.Equal(("TEA", "TEA", "Saved"), (Text(page, "h1"), page.Find("input").GetAttribute("value"), Text(page, "[role=status]")))
        );
    }

    [Theory]
    [InlineData("one", "", ".validation-message", "The Title field is required.")]
    [InlineData("locked", "tea", "[role=alert]", "You may not do this, or you are no longer signed in.")]
    public async Task A_form_that_is_invalid_or_refused_keeps_its_text(string id, string title, string place, string message)
    {
        var page = RenderAt("/notes/" + id);
        await SubmitAsync(page, title);
        page.WaitForAssertion(() => Assert.Equal((message, title), (Text(page, place), page.Find("input").GetAttribute("value"))));
        Assert.Empty(journal.Lines);
    }

    [Fact]
    public async Task A_draft_outlives_new_data_and_not_its_page()
    {
        var page = RenderAt("/notes/one");
        await page.Find("input").ChangeAsync("draft");
        await page.InvokeAsync(() => Services.GetRequiredService<RouteActions>().RunAsync(new NotePage.Rename { Title = "other" }));
        page.WaitForAssertion(() => Assert.Equal(("OTHER", "draft"), (Text(page, "h1"), page.Find("input").GetAttribute("value"))));

        journal.Lines.Clear();
        Services.GetRequiredService<NavigationManager>().NavigateTo("/notes/two");
        page.WaitForAssertion(() => Assert.Equal("two", page.Find("input").GetAttribute("value")));
    }

    [Fact]
    public async Task A_layouts_action_runs_around_a_not_found_page_which_stays()
    {
        var page = RenderAt("/nope");
        var result = await page.InvokeAsync(() => Services.GetRequiredService<RouteActions>().RunAsync(new Ping()));
        Assert.Equal(
            (true, "ping", 404),
            (result.Succeeded, Assert.Single(journal.Lines), Services.GetRequiredService<RouteState>().Current.StatusCode)
        );
    }

    [Fact]
    public async Task Another_pages_action_cannot_be_run()
    {
        var page = RenderAt("/about");
        var result = await page.InvokeAsync(() =>
            Services.GetRequiredService<RouteActions>().RunAsync(new NotePage.Rename { Title = "tea" })
        );
        Assert.Equal((400, 0), (result.StatusCode, journal.Lines.Count));
    }

    [Fact]
    public async Task A_page_with_no_router_around_it_runs_the_action_of_the_address()
    {
        GoTo("/notes/one");
        await SubmitAsync(Render<NotePage>(parameters => parameters.Add(note => note.Data, "one")), "tea");
        Assert.Equal(["TEA"], journal.Lines);
    }

    private static string Text(IRenderedComponent<IComponent> page, string selector) => page.Find(selector).TextContent;

    private static async Task SubmitAsync(IRenderedComponent<IComponent> page, string title)
    {
        await page.Find("input").ChangeAsync(title);
        await page.Find("form").SubmitAsync();
    }

    private void GoTo(string url)
    {
        Services.AddFileRoutingForTests(typeof(NotePage).Assembly).AddSingleton(journal);
        Services.GetRequiredService<NavigationManager>().NavigateTo(url);
    }

    private IRenderedComponent<FileRouter> RenderAt(string url)
    {
        GoTo(url);
        return Render<FileRouter>();
    }
}
