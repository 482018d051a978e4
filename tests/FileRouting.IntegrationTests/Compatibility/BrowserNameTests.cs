using FileRouting.IntegrationTests.Browser;

namespace FileRouting.IntegrationTests.Compatibility;

/// <summary>The names that scripts and styles rely on. These steps may grow and never change.</summary>
[Collection(nameof(PlainApp))]
public sealed class BrowserNameTests(PlainApp plain)
{
    [Fact]
    public async Task Scripts_and_styles_find_their_names()
    {
        await using var tab = await Tab.OpenAsync(plain.Site.Origin);
        await tab.LoadAsync("/");
        await tab.UntilAsync(() => Task.FromResult(tab.CountRequests("/contact-us") > 0), "the link on screen is prefetched");
        await tab.Page.EvaluateAsync(
            """
            FileRouting.prefetch('/declared/early');
            document.addEventListener('routechange', event => window.change = event.detail);
            new MutationObserver(() => window.busy ||= !!document.querySelector('[data-route-busy] [data-pending]')).observe(document, { attributes: true, subtree: true });
            """
        );
        await tab.UntilAsync(() => Task.FromResult(tab.CountRequests("/declared/early") > 0), "the script's URL is prefetched");

        await tab.Page.ClickAsync("#modal");
        await tab.ShowsAsync("peek 3", "dialog[data-route-modal] h2");
        await tab.Page.ClickAsync("a[data-route-close]");
        await tab.UntilAsync("!document.querySelector('dialog')");

        await tab.Page.ClickAsync("#notes");
        await tab.UntilAsync("window.busy && window.shown && change.url.endsWith('/notes') && change.from");
        await tab.FollowAsync("/slow");
        await tab.UntilAsync("window.shown === false");
    }

    [Fact]
    public async Task An_interactive_router_reloads_refuses_and_hands_over_a_static_page()
    {
        using var site = await plain.App.RunAsync(("Interactive", "true"));
        await using var tab = await Tab.OpenAsync(site.Origin);
        await tab.LoadAsync("/notes");
        await tab.ShowsAsync("Server", "#mode");
        var stamp = await tab.TextAsync("#stamp");
        await tab.Page.ClickAsync("#reload");
        await tab.UntilAsync(async () => await tab.TextAsync("#stamp") != stamp, "the layout has loaded again");

        foreach (
            var (url, heading, mode) in ((string, string, string)[])
                [("/outside/3", "outside 3", "Server"), ("/members", "members only", "Server"), ("/still", "still", "Static")]
        )
        {
            await tab.FollowAsync(url);
            await tab.ShowsAsync(heading);
            await tab.ShowsAsync(mode, "#mode");
        }
    }

    [Fact]
    public async Task A_standalone_app_keeps_its_route_in_the_hash_and_loads_a_library_late()
    {
        await plain.ProjectAsync("Folders", "FileRouting");
        var app = await plain.ProjectAsync("Standalone", "FileRouting");
        await app.PublishAsync("-c", "Debug", "-warnaserror");
        File.WriteAllText(Path.Combine(app.Published, "wwwroot", ".nojekyll"), "");
        await using var host = await StaticHost.StartAsync(Path.Combine(app.Published, "wwwroot"), "");
        await using var tab = await Tab.OpenAsync(host.Urls.Single());
        await tab.LoadAsync("/");
        await tab.Page.ClickAsync("a[href='/#/next']");
        await tab.ShowsAsync("next page", "main h1");
        await tab.FollowAsync("/#/lazy/ourwork");
        await tab.ShowsAsync("work frame", "main p");
        await tab.FollowAsync("/#/nothing");
        await tab.ShowsAsync("lost", "main h1");
    }
}
