using System.Text.Json;

namespace FileRouting.IntegrationTests.Browser;

/// <summary>
/// Apps/Browser, published once with its WebAssembly trimmed, and run once for each render mode, under a strict Content-Security-Policy.
/// The tests of a mode share a tab, since WebAssembly takes seconds to start.
/// </summary>
public sealed class DemoApp : IAsyncLifetime
{
    private readonly Dictionary<Mode, (Site Site, Tab Tab)> running = [];
    private TestApp server;

    public async Task InitializeAsync()
    {
        var solution = new TestApp(Workshop.NewFolder()).CopyIn("Browser");
        solution.Replace(
            "Directory.Build.props",
            "</Project>",
            $"""<Import Project="{Path.Combine(await Workshop.PackagesAsync(), "FileRouting.props")}" /></Project>"""
        );
        server = new TestApp(solution.PathOf("Demo"));
        await server.PublishAsync("-warnaserror");
    }

    public string Published => server.Published;

    public async Task<Site> SiteAsync(Mode mode)
    {
        if (!running.TryGetValue(mode, out var run))
        {
            var site = await server.ServeAsync(("DEMO_MODE", mode.ToString()));
            running[mode] = run = (site, await Tab.OpenAsync(site.Origin));
        }

        return run.Site;
    }

    /// <summary>The mode's tab, on the home page, with nothing recorded.</summary>
    public async Task<Tab> HomeAsync(Mode mode)
    {
        await SiteAsync(mode);
        var tab = running[mode].Tab;
        await tab.Page.Context.ClearCookiesAsync();
        await tab.Page.Mouse.MoveAsync(0, 0);
        if (await tab.Page.EvaluateAsync<bool>("!!window.atHome"))
        {
            await LeaveHomeAsync(tab);
            await tab.FollowAsync("/");
        }
        else
        {
            await tab.LoadAsync("/");
        }

        await ArriveAsync(tab, mode, "Home");

        // A full load loses the mark, so it also shows that there has been none.
        await tab.Page.EvaluateAsync("window.atHome = true");
        tab.Requests.Clear();
        tab.Console.Clear();
        return tab;
    }

    /// <summary>Waits for a page that has a <c>Live</c> component to show and, where the mode allows, to turn interactive.</summary>
    public static async Task ArriveAsync(Tab tab, Mode mode, string heading)
    {
        await tab.ShowsAsync(heading);
        await tab.UntilAsync("window.FileRouting && !document.querySelector('[data-route-busy]')");
        await tab.UntilAsync(
            async () =>
                await tab.TextAsync("#live") is var name
                && mode switch
                {
                    Mode.Static => name == "",
                    Mode.PageServer or Mode.FolderServer or Mode.GlobalServer => name == "Server",
                    Mode.PageWebAssembly or Mode.FolderWebAssembly or Mode.GlobalWebAssembly => name == "WebAssembly",
                    _ => name is "Server" or "WebAssembly",
                },
            $"'{heading}' runs as {mode}"
        );
    }

    /// <summary>How often the server has run something, and the tab's WebAssembly since its console was cleared.</summary>
    public async Task<int> CountAsync(Mode mode, Tab tab, string start) =>
        JsonSerializer
            .Deserialize<string[]>((await (await SiteAsync(mode)).GetAsync("/test/journal")).Text)
            .Count(line => line.StartsWith(start, StringComparison.Ordinal))
        + tab.Console.Count(line => line.StartsWith("journal: " + start, StringComparison.Ordinal));

    public Task HasRunAsync(Mode mode, Tab tab, string start) =>
        tab.UntilAsync(async () => await CountAsync(mode, tab, start) > 0, $"'{start}' has run");

    /// <summary>The heading of the home page shows that the tab has come back only if it was not there before.</summary>
    private static async Task LeaveHomeAsync(Tab tab)
    {
        if (
            await tab.Page.EvaluateAsync<bool>(
                "location.pathname == '/' || !!document.querySelector('[data-route-busy]') || document.querySelector('h1')?.textContent == 'Home'"
            )
        )
        {
            await tab.FollowAsync("/welcome");
            await tab.UntilAsync(
                "location.pathname == '/welcome' && document.title == 'Welcome · Demo' && !document.querySelector('[data-route-busy]')"
            );
        }
    }

    public async Task DisposeAsync()
    {
        foreach (var (site, tab) in running.Values)
        {
            await tab.DisposeAsync();
            site.Dispose();
        }
    }
}

[CollectionDefinition(nameof(DemoApp))]
public sealed class SharedDemoApp : ICollectionFixture<DemoApp>;
