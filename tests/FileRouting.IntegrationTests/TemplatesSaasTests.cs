using Microsoft.Playwright;

namespace FileRouting.IntegrationTests;

/// <summary>The app that <c>dotnet new filerouted-saas</c> makes, as two users of two organisations use it.</summary>
public sealed class TemplatesSaasTests
{
    private const string Password = "a long enough phrase";
    private const string Markup = "<img src=x onerror=alert(1)>";

    [Fact]
    public async Task On_paths_and_SQLite_two_users_do_every_job_and_stay_apart()
    {
        var app = (await Workshop.NewAsync("filerouted-saas")).AddStrictPolicy();
        await app.DotnetAsync("test", "Tests", "-warnaserror", "-p:FileRoutingLockedMode=true");
        using var site = await app.RunAsync();
        await TourAsync(site.Origin, org => $"{site.Origin}/{org}", takesPictures: true);
        await site.ExpectAsync("/openapi/v1.json", 200, "\"/{org}/api/issues\"", "\"name\": \"org\"", "\"403\"");
    }

    [Fact]
    [Trait(NextFramework.Trait, NextFramework.Name)]
    public async Task On_subdomains_and_PostgreSQL_they_do_the_same_and_move_between_two_instances()
    {
        var app = await Workshop.NewAsync("filerouted-saas", "--subdomains");
        await app.DotnetAsync("test", "Tests", "-warnaserror", "-p:FileRoutingLockedMode=true");
        await using var database = await Postgres.StartAsync();
        var port = Site.FreePort();
        (string, string)[] settings =
        [
            ("ConnectionStrings__Tracker", database.ConnectionString),
            ("FileRouting__SiteUrl", $"http://tracker.localhost:{port}"),
        ];
        using var first = await app.RunAsync([.. settings, ("ASPNETCORE_URLS", $"http://127.0.0.1:{port}")]);
        using var second = await app.RunAsync([.. settings, ("HOME", Workshop.NewFolder())]);
        var cookies = await TourAsync(
            $"http://tracker.localhost:{port}",
            org => $"http://{org}.tracker.localhost:{port}",
            takesPictures: false
        );

        var reply = await second.GetAsync("/issues/1", ("Host", "acme.tracker.localhost"), ("Cookie", cookies));
        Assert.Equal("Fix the login", reply.Html.QuerySelector("h1").TextContent);
        await second.ExpectAsync("/openapi/v1.json", 200, "\"/api/issues\"");
    }

    /// <summary>Returns the cookies of the first user.</summary>
    private static async Task<string> TourAsync(string home, Func<string, string> urlOf, bool takesPictures)
    {
        await using var one = await Visitor.OpenAsync(home);
        await using var two = await Visitor.OpenAsync(home);
        var (acme, zeta) = (urlOf("acme"), urlOf("zeta"));
        await JoinAsync(one, "one@example.test", "acme");
        await JoinAsync(two, "two@example.test", "zeta");
        await WorkOnIssuesAsync(one, acme, Inspect);

        // The other user sees none of it, and changes none of it.
        foreach (var path in (string[])["", "/issues/1", "/issues/1/files/1", "/api/issues", "/members"])
        {
            Assert.Equal(404, (await two.Page.GotoAsync(acme + path)).Status);
        }

        Assert.Equal(404, await PostIssueAsync(two, acme, "Intruder"));
        await one.Page.GotoAsync(acme + "/issues/1");
        var close = await one.Page.GetAttributeAsync("[data-route-button] [name=_action]", "value");
        await two.Page.GotoAsync(acme + "/members");
        Assert.Equal(404, await CloseIssueAsync(two, acme, close));
        Assert.Equal(404, (await two.Page.GotoAsync(zeta + "/issues/1")).Status);

        await one.FollowAsync("Members", "Members");
        await one.Page.FillAsync("[name$=Email]", "two@example.test");
        await one.Page.SelectOptionAsync("select", "Viewer");
        await one.Page.ClickAsync("button:text('Add or change')");
        await one.SeeAsync("[data-route-message]", "has the role Viewer");
        await Inspect("members");

        await two.Page.GotoAsync(acme + "/issues/1");
        await two.SeeAsync(".comment", Markup);
        Assert.Equal(0, await two.Page.Locator("main form, .tabs a:text('Members')").CountAsync());
        Assert.Equal(403, await PostIssueAsync(two, acme, "By a viewer"));
        Assert.Equal(403, await CloseIssueAsync(two, acme, close));

        await one.Page.FillAsync("[name$=Email]", "two@example.test");
        await one.Page.SelectOptionAsync("select", "Editor");
        await one.Page.ClickAsync("button:text('Add or change')");
        await one.SeeAsync("[data-route-message]", "has the role Editor");
        await two.Page.ReloadAsync();
        await two.Page.ClickAsync("button:text('Reopen issue')");
        await two.SeeAsync(".badge", "Open");
        Assert.Equal(200, await CloseIssueAsync(two, acme, close));
        Assert.Equal(["Organisations", "ACME", "Issues", "#1"], await two.Page.Locator(".crumbs a").AllTextContentsAsync());

        await one.Page.ClickAsync("button:text('Remove')");
        await Assertions.Expect(one.Page.Locator(".rows li")).ToHaveCountAsync(1, new() { Timeout = 90_000 });
        Assert.Equal(404, (await two.Page.ReloadAsync()).Status);

        await two.FollowAsync("Account", "Account");
        await two.Page.ClickAsync("button:text('Sign out')");
        await two.SeeAsync("h1", "Every issue");
        await two.Page.GotoAsync(zeta + "/issues?sort=title");
        await SendCredentialsAsync(two, "two@example.test");
        await two.SeeAsync("h1", "Issues");
        Assert.Equal(zeta + "/issues?sort=title", two.Page.Url);
        await two.Page.GotoAsync("/sign-in?ReturnUrl=//evil.test/");
        await SendCredentialsAsync(two, "two@example.test");
        await two.SeeAsync("h1", "Your organisations");

        // Someone with no account signs up on the way to a page, and arrives there.
        await two.Page.Context.ClearCookiesAsync();
        await two.Page.GotoAsync("/account");
        await two.Page.ClickAsync("main a:text('Sign up')");
        await two.SeeAsync("h1", "Sign up");
        await SendCredentialsAsync(two, "three@example.test");
        await two.SeeAsync("h1", "Account");

        // A refused form is a 422, the empty title was a 400, and an organisation may have a host of its own.
        Assert.DoesNotContain(one.Faults, fault =>
            !fault.Contains(" 422 ")
            && !fault.Contains(" 400 ")
            && !((fault.Contains(": 20") || fault.Contains(": 304 ")) && fault.Contains(acme))
        );
        return string.Join("; ", (await one.Page.Context.CookiesAsync()).Select(cookie => $"{cookie.Name}={cookie.Value}"));

        Task Inspect(string name) => takesPictures ? one.InspectAsync("saas-" + name) : Task.CompletedTask;
    }

    private static async Task JoinAsync(Visitor visitor, string email, string org)
    {
        await visitor.Page.GotoAsync("/");
        await visitor.FollowAsync("Sign up", "Sign up");
        await SendCredentialsAsync(visitor, email);
        await visitor.FollowAsync("New organisation", "New organisation");
        await visitor.Page.FillAsync("dialog [name$=Name]", org.ToUpperInvariant());
        await visitor.Page.FillAsync("dialog [name$=Address]", org == "acme" ? "sign-in" : "acme");
        await visitor.Page.ClickAsync("dialog button");
        await visitor.SeeAsync("dialog:modal .validation-message", "That address is taken.");
        await visitor.Page.FillAsync("dialog [name$=Address]", org);
        await visitor.Page.ClickAsync("dialog button");
        await visitor.SeeAsync(".tiles", "0 Open issues");
    }

    private static async Task WorkOnIssuesAsync(Visitor visitor, string acme, Func<string, Task> inspect)
    {
        var page = visitor.Page;
        await inspect("overview");
        await page.ClickAsync(".tabs a:text('Issues')");
        await visitor.FollowAsync("New issue", "New issue");
        await page.FillAsync("dialog [name$=Title]", "Fix the login");
        await page.DblClickAsync("dialog button");
        await visitor.SeeAsync("[data-route-message]", "Issue #1 was created.");

        await visitor.FollowAsync("Fix the login", "Fix the login");
        await page.FillAsync("dialog textarea", Markup);
        await page.SetInputFilesAsync(
            "dialog [type=file]",
            new FilePayload
            {
                Name = "big.bin",
                MimeType = "text/plain",
                Buffer = new byte[3 << 20],
            }
        );
        await page.ClickAsync("dialog button:text('Add comment')");
        await visitor.SeeAsync("dialog:modal .validation-message", "larger than 2 MB");
        await page.SetInputFilesAsync(
            "dialog [type=file]",
            new FilePayload
            {
                Name = "page.html",
                MimeType = "text/html",
                Buffer = "<script></script>"u8.ToArray(),
            }
        );
        await page.ClickAsync("dialog button:text('Add comment')");
        await visitor.SeeAsync("dialog:modal .comment .text", Markup);
        Assert.Equal((acme + "/issues/1", "Issues"), (page.Url, await page.TextContentAsync("main h1")));
        await inspect("issue");
        Assert.Equal("page.html", (await page.RunAndWaitForDownloadAsync(() => page.ClickAsync("dialog .comment a"))).SuggestedFilename);

        Assert.StartsWith(
            "application/octet-stream nosniff attachment",
            await page.EvaluateAsync<string>(
                "url => fetch(url).then(reply => ['content-type', 'x-content-type-options', 'content-disposition'].map(name => reply.headers.get(name)).join(' '))",
                acme + "/issues/1/files/1"
            )
        );

        // The list behind the dialog shows what has changed.
        await page.ClickAsync("dialog button:text('Close issue')");
        await visitor.SeeAsync("dialog:modal .badge", "Closed");
        await page.Keyboard.PressAsync("Escape");
        await visitor.SeeAsync(".rows", "No issue fits.");

        foreach (var letter in "BACDEFGHIJK")
        {
            Assert.Equal(201, await PostIssueAsync(visitor, acme, "Task " + letter));
        }

        Assert.Equal(400, await PostIssueAsync(visitor, acme, ""));
        await page.SelectOptionAsync("[name=sort]", "Title");
        await visitor.SeeAsync(".rows li:first-child", "Task A");
        await inspect("list");
        await page.ClickAsync("a[rel=next]");
        await visitor.SeeAsync(".rows li:only-child", "Task K");
        await page.FillAsync("[name=text]", " task c");
        await visitor.SeeAsync(".rows li:only-child", "Task C");
        await page.FillAsync("[name=text]", "");
        await visitor.SeeAsync(".rows li:first-child", "Task A");
        await page.SelectOptionAsync("[name=state]", "Closed");
        await visitor.SeeAsync(".rows li:only-child", "Fix the login");

        // Each database has its own trouble with these two characters.
        Assert.Equal(201, await PostIssueAsync(visitor, acme, "Éclair\0"));
        Assert.Equal(
            13,
            await page.EvaluateAsync<int>(
                "url => fetch(url).then(reply => reply.json()).then(found => found[0].number)",
                acme + "/api/issues?text=éclair%00"
            )
        );
    }

    private static async Task SendCredentialsAsync(Visitor visitor, string email)
    {
        await visitor.Page.FillAsync("[type=email]", email);
        await visitor.Page.FillAsync("[type=password]", Password);
        await visitor.Page.ClickAsync("main button");
    }

    /// <summary>Posts the page's action, with a valid token, as its form would if it were shown.</summary>
    private static Task<int> CloseIssueAsync(Visitor visitor, string org, string action) =>
        visitor.Page.EvaluateAsync<int>(
            """
            async ([url, _action]) => {
                const account = new DOMParser().parseFromString(await (await fetch('/account')).text(), 'text/html');
                const { name, value } = account.querySelector('[name=__RequestVerificationToken]');
                return (await fetch(url, { method: 'POST', body: new URLSearchParams({ _action, [name]: value, State: 'Closed' }) })).status;
            }
            """,
            new[] { org + "/issues/1", action }
        );

    private static Task<int> PostIssueAsync(Visitor visitor, string org, string title) =>
        visitor.Page.EvaluateAsync<int>(
            "([url, title]) => fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ title }) }).then(reply => reply.status)",
            new[] { org + "/api/issues", title }
        );
}
