using System.Text;
using Microsoft.Playwright;

namespace FileRouting.IntegrationTests.Browser;

/// <summary>A list with create, edit in place, delete and upload, whose actions use EF Core on the server.</summary>
[Collection(nameof(DemoApp))]
public sealed class ActionTests(DemoApp app)
{
    private const string Added = "Added <b>only-the-server-says-this</b>";

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task A_list_is_kept_alike_in_every_mode(Mode mode)
    {
        var tab = await OpenAsync(mode, "list");
        await tab.Page.ClickAsync("#add button");
        await tab.ShowsAsync("Write a title.", "#add .validation-message");
        await tab.UntilAsync("document.activeElement.id == 'title' && !document.querySelector('[data-pending]')");

        var loads = await app.CountAsync(mode, tab, "jobs load list");
        await tab.Page.FillAsync("#title", "slow");
        await tab.Page.DblClickAsync("#add button");
        await tab.UntilAsync("document.querySelector('#add[data-pending][aria-busy=true]')");
        await tab.Page.PressAsync("#title", "Enter");
        await (await app.SiteAsync(mode)).SendAsync("POST", "/test/finish-job");
        await HasAsync(tab, "slow");
        await tab.ShowsAsync(Added, "#message");
        await tab.UntilAsync("document.activeElement.id == 'title' && document.activeElement.value == ''");
        Assert.Equal((1, loads + 1), (await app.CountAsync(mode, tab, "jobs add list"), await app.CountAsync(mode, tab, "jobs load list")));

        // The file is larger than one message of a circuit.
        await tab.Page.FillAsync("#title", "two");
        await tab.Page.UncheckAsync("[name=IsUrgent]");
        await tab.Page.SetInputFilesAsync(
            "[name=Brief]",
            new FilePayload
            {
                Name = "é.txt",
                MimeType = "text/plain",
                Buffer = Encoding.ASCII.GetBytes(new string('x', 50_000)),
            }
        );
        await tab.Page.ClickAsync("#add button");
        await HasAsync(tab, "slow, two later é.txt 50000");

        var second = tab.Page.Locator(".job [name=Title]").Last;
        await second.FillAsync("much too long for it");
        await second.PressAsync("Enter");
        await tab.ShowsAsync("Too long.", ".job + .job .validation-message");
        await tab.ShowsAsync("", "#message");
        await tab.UntilAsync("!document.querySelector('[data-pending]')");

        // Text in other forms stays, and with its own row.
        await second.FillAsync("renamed");
        await tab.Page.FillAsync("#title", "half");
        await tab.Page.ClickAsync(".job button");
        await HasAsync(tab, "two later é.txt 50000");
        Assert.Equal(("renamed", "half"), (await second.InputValueAsync(), await tab.Page.InputValueAsync("#title")));
        await second.PressAsync("Enter");
        await HasAsync(tab, "renamed");

        await AddAsync(tab, "away");
        await DemoApp.ArriveAsync(tab, mode, "Jobs of elsewhere");
        await tab.ShowsAsync(Added, "#message");
        await tab.Page.GoBackAsync();
        await HasAsync(tab, "renamed, away");
        await tab.ShowsAsync("", "#message");
        Assert.DoesNotContain(tab.Console, line => line.StartsWith("Uncaught", StringComparison.Ordinal));
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task Guards_hold_on_actions_and_the_text_stays(Mode mode)
    {
        const string NotAllowed = "You may not do this, or you are no longer signed in.";
        var tab = await app.HomeAsync(mode);
        foreach (
            var (team, message) in new[]
            {
                ("forbid", NotAllowed),
                ("not-found", "This is no longer there."),
                ("throws", "The change could not be made."),
            }
        )
        {
            await GoAsync(tab, mode, team);
            await AddAsync(tab, team);
            await tab.ShowsAsync(message, "#add [data-route-error]");
            Assert.Equal((team, 0), (await tab.Page.InputValueAsync("#title"), await app.CountAsync(mode, tab, "jobs add " + team)));
        }

        // The last team's draft does not follow the user.
        await GoAsync(tab, mode, "open");
        Assert.Equal("", await tab.Page.InputValueAsync("#title"));
        await tab.Page.ClickAsync("#purge button");
        await tab.ShowsAsync(NotAllowed, "#purge [data-route-error]");

        await GoAsync(tab, mode, "redirect");
        await AddAsync(tab, "lost");
        await tab.ShowsAsync("Welcome");
        Assert.Equal((0, 0), (await app.CountAsync(mode, tab, "jobs add redirect"), await app.CountAsync(mode, tab, "jobs purge")));
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task A_modal_acts_and_the_page_behind_it_loads_again(Mode mode)
    {
        var tab = await OpenAsync(mode, "behind");
        await tab.FollowAsync("/jobs/behind?modal=jobs/behind/quick");
        await tab.Page.ClickAsync($"dialog [data-route-form={(mode == Mode.Static ? "static" : "live")}] button");
        await HasAsync(tab, "quick");
    }

    [Theory, MemberData(nameof(Modes.Interactive), MemberType = typeof(Modes))]
    public async Task Code_and_a_panel_run_actions(Mode mode)
    {
        var tab = await OpenAsync(mode, "coded");

        // The tab's cookies have been cleared, so WebAssembly's token is stale and the first post fetches another.
        await tab.Page.ClickAsync("#code");
        await tab.ShowsAsync("200 1", "#code");
        tab.Requests.Clear();
        await tab.Page.ClickAsync("#code");
        await tab.ShowsAsync("200 2", "#code");
        Assert.Equal(
            IsWebAssembly(mode) ? ["POST"] : [],
            tab.Requests.Where(request => request.Url.Contains("/jobs/")).Select(request => request.Method)
        );

        await tab.FollowAsync("/panel?root=/jobs&start=/jobs/panel");
        await tab.ShowsAsync("Jobs of panel", "[data-route-local] h1");
        await tab.UntilAsync("document.querySelector('[data-route-local] [data-route-form=live]')");
        await AddAsync(tab, "inside");
        await HasAsync(tab, "inside");
        await AddAsync(tab, "away");
        await tab.ShowsAsync("Jobs of elsewhere", "[data-route-local] h1");
        Assert.StartsWith("/panel", await tab.AddressAsync());
    }

    [Theory]
    [InlineData(Mode.Static)]
    [InlineData(Mode.GlobalWebAssembly)]
    public async Task A_dropped_connection_leaves_the_page_and_its_text(Mode mode)
    {
        var tab = await OpenAsync(mode, "offline");
        await tab.Page.RouteAsync("**/jobs/offline", route => route.AbortAsync(), new() { Times = 1 });
        await AddAsync(tab, "again");
        await tab.ShowsAsync("The server could not be reached. Check your connection, and try again.", "#add [data-route-error]");
        await tab.Page.ClickAsync("#add button");
        await HasAsync(tab, "again");
    }

    [Fact]
    public async Task An_action_in_a_WebAssembly_page_runs_in_the_browser_and_one_in_a_load_file_never_reaches_it()
    {
        var tab = await app.HomeAsync(Mode.GlobalWebAssembly);
        await tab.FollowAsync("/tally");
        await tab.Page.DblClickAsync("#more");
        await tab.ShowsAsync("2", "#tally");
        await tab.FollowAsync("/welcome");
        await tab.ShowsAsync("Welcome");
        Assert.Single(tab.Console, "journal: tally");

        var client = Directory.GetFiles(Path.Combine(app.Published, "wwwroot", "_framework"), "*.wasm");
        Assert.Contains(client, file => Holds(file, "Add from code"));
        Assert.DoesNotContain(client, file => Holds(file, "only-the-server-says-this") || file.Contains("EntityFramework"));

        static bool Holds(string file, string text) => File.ReadAllBytes(file).AsSpan().IndexOf(Encoding.Unicode.GetBytes(text)) >= 0;
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task A_GET_form_follows_the_typing_and_keeps_the_focus(Mode mode)
    {
        var tab = await OpenAsync(mode, "typed");
        await tab.Page.FocusAsync("[name=q]");
        foreach (var (letter, query) in new[] { ("a", "a"), ("&", "a&") })
        {
            await tab.Page.Keyboard.TypeAsync(letter);
            await tab.ShowsAsync(query, "#query");
        }

        await tab.Page.GoBackAsync();
        await tab.ShowsAsync("Home");
    }

    private static bool IsWebAssembly(Mode mode) => mode.ToString().EndsWith("WebAssembly", StringComparison.Ordinal);

    private static async Task GoAsync(Tab tab, Mode mode, string team)
    {
        await tab.FollowAsync("/jobs/" + team);
        await DemoApp.ArriveAsync(tab, mode, "Jobs of " + team);
    }

    private static async Task AddAsync(Tab tab, string title)
    {
        await tab.Page.FillAsync("#title", title);
        await tab.Page.ClickAsync("#add button");
    }

    private static async Task HasAsync(Tab tab, string titles)
    {
        await tab.ShowsAsync(titles, "#titles");
        await tab.UntilAsync("!document.querySelector('[data-pending]')");
    }

    private async Task<Tab> OpenAsync(Mode mode, string team)
    {
        var tab = await app.HomeAsync(mode);
        await GoAsync(tab, mode, team);
        return tab;
    }
}
