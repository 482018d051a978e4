using System.Reflection;

namespace FileRouting.ServerTests;

/// <summary>Actions over HTTP, as a browser with no script meets them.</summary>
[Collection(nameof(Tracker))]
public sealed class ActionTests(Tracker tracker)
{
    private const string Red = "/teams/red";
    private const string Token = "__RequestVerificationToken";

    private readonly PlainBrowser browser = new(tracker.Site);

    [Theory]
    [InlineData(Red, "1.5")]
    [InlineData("/fr/teams/red?tab=2", "1,5")]
    public async Task Done_is_a_303_to_the_page_and_runs_no_loader(string url, string price)
    {
        var (reply, ran) = await SubmitAsync(
            url,
            "#add",
            ("input.Title", "Tea"),
            ("Price", price),
            ("input.IsUrgent", null),
            ("team", "blue")
        );
        Assert.Equal((303, url, "Write red; add red Tea 1.5 False 7"), (reply.Status, reply.Header("Location"), ran));
    }

    [Fact]
    public async Task A_message_shows_once_as_text_and_neither_a_prefetch_nor_an_image_uses_it_up()
    {
        await SubmitAsync(Red, "#add", ("input.Title", "<b>é</b>"));
        Assert.Equal("", Text(await browser.GetAsync(Red, ("FileRouting-Prefetch", "/")), "#message"));
        Assert.Equal("", Text(await browser.GetAsync("/", ("Sec-Fetch-Dest", "image")), "#message"));
        var shown = await browser.GetAsync("/");
        Assert.Equal("Added <b>é</b>", Text(shown, "#message"));
        Assert.Contains("no-store", shown.Header("Cache-Control"));
        Assert.Equal("", Text(await browser.GetAsync("/"), "#message"));

        browser.Cookies["FileRouting.Message"] = "forged";
        Assert.Equal("", Text(await browser.GetAsync("/"), "#message"));
    }

    [Fact]
    public async Task Invalid_shows_the_page_with_the_text_in_the_form_that_was_sent()
    {
        var (reply, ran) = await SubmitAsync(Red, "#row2", ("Title", "Far too long"));
        Assert.Equal((422, "Write red; load", "red red"), (reply.Status, ran, Text(reply, "h1")));
        Assert.Equal(["Row 1", "Far too long"], Markup.Values(reply.Html, "[name=Title]", "value"));
        Assert.Equal("row2", Assert.Single(reply.Html.QuerySelectorAll(".validation-message:not(:empty)")).ParentElement.Id);
        Assert.Equal("row2", Assert.Single(reply.Html.QuerySelectorAll("[autofocus]")).Id);
    }

    [Theory]
    [InlineData("", "1", ".validation-message:not(:empty)", "Write a title.")]
    [InlineData("Tea", "1,5", ".validation-message:not(:empty)", "The Price field must be a number.")]
    [InlineData("whole", "1", "[data-route-error]", "Not today.")]
    public async Task Each_error_shows_in_its_place(string title, string price, string place, string message)
    {
        var (reply, _) = await SubmitAsync(Red, "#add", ("input.Title", title), ("Price", price));
        Assert.Equal((422, message), (reply.Status, Text(reply, "#add " + place)));
    }

    [Theory]
    [InlineData("forbid", 403, "You may not do this, or you are no longer signed in.")]
    [InlineData("hide", 404, "Nothing here")]
    [InlineData("redirect", 303, null)]
    [InlineData("throws", 500, "The page could not be shown.")]
    public async Task A_guard_refuses_a_write_inside_the_layouts(string team, int status, string heading)
    {
        var (reply, ran) = await SubmitAsync("/teams/" + team, "#add", ("input.Title", "Tea"));
        Assert.Equal((status, heading, "Write " + team), (reply.Status, Text(reply, "main h1"), ran));
    }

    [Theory]
    [InlineData(Token, null, 400, "This form has expired. Reload the page, and try again.", "Read red")]
    [InlineData("_action", "Demo.Star", 400, "This page cannot do that. Reload it, and try again.", "Write red")]
    [InlineData("_action", "Demo.Member", 400, "This page cannot do that. Reload it, and try again.", "Write red")]
    [InlineData("a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a", "", 400, "A field of the form is nested more than 16 levels deep.", "Write red")]
    [InlineData("input.Title", "conflict", 409, "Somebody was quicker.", "Write red; add red conflict 2.5 True 7")]
    [InlineData("input.Title", "throws", 500, "The page could not be shown.", "Write red; add red throws 2.5 True 7")]
    public async Task A_refusal_has_its_true_status_and_cause(string field, string value, int status, string heading, string wanted)
    {
        var (reply, ran) = await SubmitAsync(Red, "#add", ("input.Title", "Tea"), (field, value));
        Assert.Equal((status, heading, wanted), (reply.Status, Text(reply, "main h1"), ran));
        Assert.DoesNotContain("a secret", reply.Text);
    }

    [Theory]
    [InlineData("#add")]
    [InlineData("#stock")]
    public async Task A_form_past_a_limit_or_with_no_token_is_told_why_and_so_is_one_of_Blazors(string form)
    {
        var (large, ran) = await SubmitAsync(Red, form, ("Note", new string('x', 10_001)));
        var (many, _) = await SubmitAsync(Red, form, [.. Enumerable.Range(0, 1_025).Select(i => ($"f{i}", ""))]);
        var (stale, _) = await SubmitAsync(Red, form, (Token, "stale"));
        var (refused, _) = await SubmitAsync("/teams/forbid", form);
        Assert.Equal((413, "What you have sent is too large.", "Read red"), (large.Status, Text(large, "main h1"), ran));
        Assert.Equal((413, "The form has too many fields."), (many.Status, Text(many, "main h1")));
        Assert.Equal((400, "This form has expired. Reload the page, and try again."), (stale.Status, Text(stale, "main h1")));
        Assert.Equal((403, true), (refused.Status, Text(refused, "main h1") is not null));
    }

    [Fact]
    public async Task Only_a_post_with_a_token_to_its_own_page_runs_an_action()
    {
        var fields = await browser.FillAsync(Red, "#row1");
        var query = await new FormUrlEncodedContent(fields).ReadAsStringAsync();
        await RanAsync();
        Assert.Equal(200, (await browser.GetAsync($"{Red}?{query}", ("FileRouting-Action", "data"))).Status);
        Assert.Equal(400, (await browser.PostAsync("/", fields)).Status);
        Assert.Equal(400, (await new PlainBrowser(tracker.Site).PostAsync(Red, fields)).Status);
        Assert.DoesNotContain("rename", await RanAsync());

        Assert.Equal("", (await SubmitAsync("/unchecked", "#poke", (Token, null))).Ran);
        Assert.Equal("poked", (await SubmitAsync("/unchecked", "#poke")).Ran);
    }

    [Theory]
    [InlineData("", 302, "Write red")]
    [InlineData("guest", 302, "Write red")]
    [InlineData("admin", 303, "Write red; purge")]
    public async Task An_action_has_its_own_authorization(string role, int status, string wanted)
    {
        browser.Cookies["role"] = role;
        var (reply, ran) = await SubmitAsync(Red, "#purge");
        Assert.Equal((status, wanted), (reply.Status, ran));
    }

    [Theory]
    [InlineData(Red, "/")]
    [InlineData("/fr/missing", "/fr")]
    public async Task A_layouts_action_works_on_every_page_inside_it(string url, string home)
    {
        var (reply, _) = await SubmitAsync(url, "#leave");
        Assert.Equal((303, home), (reply.Status, reply.Header("Location")));
        Assert.Equal("Goodbye", Text(await browser.GetAsync(home), "#message"));
    }

    [Fact]
    public async Task A_redirect_stays_one_header()
    {
        var (reply, _) = await SubmitAsync(Red, "#add", ("input.Title", "away"));
        Assert.Equal((303, "/a%20b%0D%0AX-Injected:%201"), (reply.Status, reply.Header("Location")));
    }

    [Fact]
    public async Task A_modal_of_another_team_opens_and_acts_in_a_scope_of_its_own()
    {
        const string Url = Red + "?modal=teams/blue/peek";
        var page = await browser.GetAsync(Url);
        Assert.Equal(("red red", "blue blue"), (Text(page, "h1"), Text(page, "dialog h2")));
        Assert.Equal("Write red; Write blue; star blue blue", (await SubmitAsync(Url, "dialog")).Ran);
        Assert.Equal("Write red; Write forbid", (await SubmitAsync(Red + "?modal=teams/forbid/peek", "dialog")).Ran);
        Assert.Equal("Write forbid", (await SubmitAsync("/teams/forbid?modal=teams/blue/peek", "dialog")).Ran);
    }

    [Theory]
    [InlineData("some", 303, "Write red; a.txt some")]
    [InlineData("more than eight", 413, "Write red")]
    [InlineData(null, 422, "Write red; load")]
    public async Task An_upload_is_a_member(string text, int status, string wanted)
    {
        Assert.Equal(["multipart/form-data"], Markup.Values((await browser.GetAsync(Red)).Html, "form[enctype]", "enctype"));
        using var content = new MultipartFormDataContent();
        foreach (var (name, value) in await browser.FillAsync(Red, "#attach"))
        {
            content.Add(new StringContent(value), name);
        }

        if (text is not null)
        {
            content.Add(new StringContent(text), "File", "../a.txt");
        }

        await RanAsync();
        Assert.Equal((status, wanted), ((await browser.SendAsync("POST", Red, content)).Status, await RanAsync()));
    }

    [Fact]
    public async Task A_test_submits_an_input_with_one_call()
    {
        using var client = tracker.Site.NewClient();
        var rename = Assembly.Load("Tracker").GetTypes().Single(type => type.Name == "Rename");
        var done = await client.SubmitAsync(Red, Activator.CreateInstance(rename, 4, "a\r\nb"));
        Assert.True(done.Succeeded);
        Assert.EndsWith("rename 4 a\r\nb", await RanAsync());

        var invalid = await client.SubmitAsync(Red, Activator.CreateInstance(rename, 4, "Far too long"));
        Assert.Equal((false, 422, "Title"), (invalid.Succeeded, invalid.StatusCode, Assert.Single(invalid.Errors).Key));
        Assert.Equal(403, (await client.SubmitAsync("/teams/forbid", Activator.CreateInstance(rename, 4, ""))).StatusCode);
    }

    [Fact]
    public async Task A_handler_takes_a_guards_value_and_never_one_from_the_request()
    {
        await tracker.Site.ExpectAsync(Red + "/seats?seats=99&member=x", 200, "red 3");
        var reply = await tracker.Site.SendAsync("PUT", Red + "/seats", new StringContent("""{"team":"sent"}""", null, "application/json"));
        Assert.Equal("red sent", reply.Text);
        await tracker.Site.ExpectAsync("/teams/forbid/seats", 200);
        Assert.Equal(
            403,
            (await tracker.Site.SendAsync("PUT", "/teams/forbid/seats", new StringContent("{}", null, "application/json"))).Status
        );
    }

    [Theory]
    [InlineData("empty")]
    [InlineData("null")]
    public async Task A_guard_that_allows_with_no_value_denies(string team)
    {
        await RanAsync();
        await tracker.Site.ExpectAsync("/teams/" + team, 500);
        Assert.Equal("Read " + team, await RanAsync());
    }

    private static string Text(Reply reply, string selector) => reply.Html.QuerySelector(selector)?.TextContent;

    private async Task<string> RanAsync() => (await tracker.Site.GetAsync("/test/journal")).Text;

    private async Task<(Reply Reply, string Ran)> SubmitAsync(string url, string form, params (string Name, string Value)[] changes)
    {
        var fields = await browser.FillAsync(url, form, changes);
        await RanAsync();
        return (await browser.PostAsync(url, fields), await RanAsync());
    }
}
