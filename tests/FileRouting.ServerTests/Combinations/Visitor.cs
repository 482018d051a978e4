using System.Text.Json;
using System.Text.Json.Nodes;
using AngleSharp.Html.Parser;

namespace FileRouting.ServerTests.Combinations;

/// <summary>One user, with a locale and a base path of their own. Each step checks that all they are shown is theirs.</summary>
/// <param name="name">Null for somebody who has not signed in.</param>
/// <param name="seen">Counts each kind of place in which facts have been checked.</param>
public sealed class Visitor(
    DrawnApp app,
    DrawnTree tree,
    Random random,
    string name,
    string locale,
    string basePath,
    Dictionary<string, int> seen
)
{
    private MemoryCircuit circuit;

    /// <summary>The subdomain of its last request, and that of its circuit. Both are null in a tree that has none.</summary>
    private string site,
        siteOfCircuit;

    private string Prefix => locale == "en" ? "" : "/" + locale;

    private string Host => site is null ? "example.test" : site + ".example.test";

    private (string, string)[] Headers => [("Host", Host), ("X-Base", basePath), .. name is null ? [] : new[] { ("X-User", name) }];

    /// <summary>What it has last done, for the message of a failure.</summary>
    public string LastStep { get; private set; }

    public Task StepAsync(Visitor other)
    {
        site = tree.HasSubdomains ? Pick("north", "south") : null;
        return random.Next(9) switch
        {
            0 => RequestAsync("request", RandomUrl()),
            1 => RequestAsync(
                "HTTP prefetch",
                RandomUrl(),
                ("FileRouting-Prefetch", basePath + "/"),
                ("Accept", "text/html; blazor-enhanced-nav=on")
            ),
            2 => RenewAsync(),
            3 => RequestDataAsync(),
            8 => OpenAsModalAsync(),
            _ when circuit is null => OpenCircuitAsync(),
            4 => InCircuitAsync("circuit", other, RandomUrl(), url => Run(() => circuit.Browser.NavigateTo(basePath + url))),
            5 => InCircuitAsync("circuit prefetch", other, RandomUrl(), url => circuit.Browser.PrefetchAsync(basePath + url)),
            6 => InCircuitAsync("reconnect", other, "", _ => Run(() => circuit.Connect(DrawnApp.UserNamed(name)))),
            _ => InCircuitAsync("another user's event", other, "", _ => circuit.Browser.ReloadPage?.Invoke() ?? Task.CompletedTask),
        };
    }

    public Task CloseAsync() => circuit?.CloseAsync() ?? Task.CompletedTask;

    private static Task Run(Action action)
    {
        action();
        return Task.CompletedTask;
    }

    private T Pick<T>(params T[] items) => items[random.Next(items.Length)];

    private string RandomFolder() => $"/{Pick(tree.Sections).Name}/{Pick("ada", "bob", "shared", name ?? "shared")}";

    private string RandomUrl()
    {
        var page = random.Next(6) == 0 ? (Prefix.Length == 0 ? "/" : "") : RandomFolder() + Pick("", "/archive", "/remote");
        string[] query = [$"modal={RandomFolder()[1..]}/peek", $"panel={basePath}{Prefix}{RandomFolder()}"];
        return (Prefix + page + "?" + string.Join('&', query.Where(_ => random.Next(2) == 0))).TrimEnd('?');
    }

    private async Task RequestAsync(string place, string url, params (string, string)[] more)
    {
        LastStep = $"{name}: {place} {url}";
        var reply = await app.GetAsync(url, [.. Headers, .. more]);
        Assert.Equal(MayOpen(url.Split('?')[0]) ? 200 : 403, reply.Status);
        CheckDocument(place, url, reply.Text);
    }

    /// <summary>The first request finds the page stale and renews it, and a later one is sent what that has stored.</summary>
    private async Task RenewAsync()
    {
        app.PassTime();
        await RequestAsync("stale renewal", Prefix.Length == 0 ? "/" : Prefix);
    }

    /// <summary>The answer is the dialog alone, or else the whole page.</summary>
    private async Task OpenAsModalAsync()
    {
        var (url, behind) = ($"{Prefix}{RandomFolder()}/archive", Prefix + RandomFolder());
        LastStep = $"{name}: {url} over {behind}";
        var reply = await app.GetAsync(url, [.. Headers, ("FileRouting-Modal", basePath + behind)]);
        Assert.Equal(MayOpen(url) ? 200 : 403, reply.Status);
        foreach (var output in reply.Html.QuerySelectorAll("dialog output"))
        {
            Assert.True(MayOpen(behind), $"It has opened over {behind}.");
            Check("page as a modal", JsonSerializer.Deserialize<Facts>(output.TextContent), url, isPage: true);
        }
    }

    private async Task RequestDataAsync()
    {
        var folder = RandomFolder();
        var file = $"{typeof(Visitor).Assembly.GetName().Name}/{folder.Split('/')[1]}/remote.razor";
        LastStep = $"{name}: data request {folder}";
        var reply = await app.GetAsync($"{Prefix}{folder}/remote?_data=", [.. Headers, ("FileRouting-Data", Uri.EscapeDataString(file))]);
        var facts = JsonNode.Parse(reply.Text)[file]?["data"].Deserialize<Facts>();

        Assert.Equal(MayOpen(folder), facts is not null);
        if (facts is not null)
        {
            Check("data request", facts, facts.Path, isPage: true);
        }
    }

    private async Task OpenCircuitAsync()
    {
        var url = RandomUrl();
        LastStep = $"{name}: opens a circuit at {url}";
        (circuit, siteOfCircuit) = (app.NewCircuit(), site);
        await circuit.StartAsync($"http://{Host}{basePath}/", $"http://{Host}{basePath}{url}", DrawnApp.UserNamed(name));
        CheckDocument("circuit", url, await circuit.HtmlAsync());
    }

    /// <summary>The work starts in the other user's request, and so in that user's culture, under that base path and on that host.</summary>
    private async Task InCircuitAsync(string place, Visitor other, string url, Func<string, Task> work)
    {
        site = siteOfCircuit;
        LastStep = $"{name}: {place} {url}, at {circuit.Browser.Uri}";
        await other.RaiseAsync(() => circuit.RunAsync(() => work(url)));
        CheckDocument(place, circuit.Browser.Uri[$"http://{Host}{basePath}".Length..], await circuit.HtmlAsync());
    }

    private Task RaiseAsync(Func<Task> work) => app.InsideRequestAsync(locale, Headers, work);

    /// <summary>The section of a path, and the tenant that it names. Both are null for the home page.</summary>
    private (Section Section, string Tenant) Read(string path) =>
        path.Split('/', StringSplitOptions.RemoveEmptyEntries).Where(part => part != locale).ToArray() is [var section, var tenant, ..]
            ? (tree.Sections.Single(known => known.Name == section), tenant)
            : default;

    private bool MayOpen(string path) =>
        Read(path) is var (section, tenant)
        && (section?.Protection is null or Protection.None || (name is not null && (tenant == name || tenant == "shared")));

    private void CheckDocument(string place, string url, string html)
    {
        var path = url.Split('?')[0];
        var outputs = new HtmlParser().ParseDocument(html).QuerySelectorAll("output");
        var hasPage = false;
        foreach (var output in outputs)
        {
            var facts = JsonSerializer.Deserialize<Facts>(output.TextContent);
            var inside =
                output.Closest("dialog") is not null ? "modal"
                : output.Closest("[data-route-local]") is not null ? "panel"
                : null;
            hasPage |= inside is null && facts.Part == "route";
            if (facts.Part == "route" || MayOpen(path))
            {
                Check(inside is null ? place : $"{inside} in a {place}", facts, inside is null ? path : facts.Path, isPage: inside is null);
            }
        }

        Assert.Equal(MayOpen(path), hasPage);
    }

    private void Check(string place, Facts facts, string path, bool isPage)
    {
        var (section, tenant) = Read(path);
        Assert.True(MayOpen(path), $"{path} is shown.");
        Assert.Equal((name, locale, basePath + (Prefix.Length == 0 ? "/" : Prefix)), (facts.User, facts.Culture, facts.Link));
        Assert.Contains(facts.Tenant, new[] { null, name, "shared" });

        // The layout is above [site], so it may have loaded for a route that has no such value.
        Assert.Contains(facts.Site, facts.Part == "layout" ? [site, null] : new[] { section is null ? null : site });
        if (facts.Site is not null)
        {
            seen[place + ", on a subdomain"] = 1;
        }

        if (section is { WritesTenant: true })
        {
            Assert.Equal(tenant, facts.Tenant);
            seen[place + ", with a tenant"] = seen.GetValueOrDefault(place + ", with a tenant") + 1;
        }

        if (isPage && section is { WritesTenant: true, HasArchiveGuard: true } && path.EndsWith("/archive", StringComparison.Ordinal))
        {
            Assert.Equal("viewer", facts.Role);
        }

        seen[place] = seen.GetValueOrDefault(place) + 1;
    }
}
