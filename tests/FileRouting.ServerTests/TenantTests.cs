using System.Globalization;
using System.Text.RegularExpressions;
using FileRouting.Generated;
using FileRouting.ServerTests.Access;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.ServerTests;

/// <summary>The guard lets anyone into the team "red", and only the user "b" into another.</summary>
public sealed class TenantTests
{
    private static readonly LinkBuilder OnHosts = new LinkBuilder()
        .InLocales("en;fr", prefixesFirst: false, isClient: false)
        .OnSubdomain("team");

    [Theory]
    [InlineData("example.test", "/", 200, "Index.razor")]
    [InlineData("www.example.test", "/", 200, "Index.razor")]
    [InlineData("red.example.test", "/", 200, "[team]/Index.razor red")]
    [InlineData("RED.Example.test:8080", "/news/7", 200, "[team]/News/[id].razor red")]
    [InlineData("red.example.test", "/fr/news/7", 200, "[team]/News/[id].razor red")]
    [InlineData("red.example.test", "/news/all", 200, "News/All.razor")]
    [InlineData("red.example.test", "/other", 200, "[slug].razor")]
    [InlineData("red.example.test", "/a/b/c", 404, "[team]/_NotFound.razor red")]
    [InlineData("red.example.test", "/vault", 200, "[team]/Vault/Index.razor red")]
    [InlineData("blue.example.test", "/vault", 403, null)]
    [InlineData("blue.example.test", "/fr/vault", 403, null)]
    [InlineData("blue.example.test", "/red/vault", 404, "[team]/_NotFound.razor blue")]
    [InlineData("example.test", "/red/vault", 404, null)]
    [InlineData("red.example.test.", "/news/7", 404, null)]
    [InlineData("a.red.example.test", "/news/7", 404, null)]
    [InlineData("red.a.example.test", "/news/7", 404, null)]
    [InlineData("redexample.test", "/news/7", 404, null)]
    [InlineData("red.example.test.evil.test", "/news/7", 404, null)]
    [InlineData("r_d.example.test", "/news/7", 404, null)]
    [InlineData("red.localhost", "/news/7", 404, null)]
    public async Task The_host_chooses_the_routes_and_the_tenant(string host, string url, int status, string shown)
    {
        await using var app = await StartAsync();
        var reply = await app.GetAsync(url, ("Host", host));
        Assert.Equal((status, shown), (reply.Status, reply.Html.QuerySelector("b")?.TextContent));
    }

    [Theory]
    [InlineData("example.test", "/", "/ /news/all https://red.example.test/news/7")]
    [InlineData("red.example.test:81", "/", "https://example.test/ /news/all /news/7")]
    [InlineData("blue.example.test", "/fr", "https://example.test/fr /fr/news/all https://red.example.test/fr/news/7")]
    [InlineData("evil.test", "/", "/ /news/all https://red.example.test/news/7")]
    public async Task A_link_is_relative_where_its_host_answers_it(string host, string url, string links)
    {
        await using var app = await StartAsync();
        Assert.Equal(links, (await app.GetAsync(url, ("Host", host))).Html.QuerySelector("i").TextContent);
    }

    [Theory]
    [InlineData("www")]
    [InlineData("a.b")]
    [InlineData("evil.test/")]
    [InlineData("-a")]
    [InlineData("é")]
    public void A_value_that_is_no_label_cannot_be_linked_to(string team) =>
        Assert.Throws<ArgumentException>(() => OnHosts.To("/[team]", team));

    [Fact]
    public async Task In_any_order_of_requests_no_page_modal_or_cache_entry_is_another_tenants()
    {
        await using var app = await StartAsync();
        var random = new Random(1);
        for (var step = 0; step < 400; step++)
        {
            var (team, user) = (Pick("red", "blue", "Blue", "green"), Pick("", "a", "b"));
            var url = Pick("", "/fr") + Pick("/news/1", "/news/2", "/vault") + Pick("", "", "?modal=vault/peek", "?modal=red/vault/peek");
            var reply = await app.GetAsync(url, ("Host", team + ".example.test"), ("X-User", user));
            var mayEnter = team == "red" || user == "b";
            var count = url.Split('?')[0].Contains("vault") ? (mayEnter ? 1 : 0) : 1;
            count += mayEnter && url.Contains("=vault") ? 1 : 0;
            Assert.Equal(
                Enumerable.Repeat(team.ToLowerInvariant(), count),
                reply.Html.QuerySelectorAll("b").Select(shown => shown.TextContent.Split(' ')[1])
            );
        }

        string Pick(params string[] texts) => texts[random.Next(texts.Length)];
    }

    /// <summary>Set FILEROUTING_FUZZ for a longer run.</summary>
    [Fact]
    public async Task No_host_gives_a_server_error_or_runs_an_action_of_a_tenant_that_it_does_not_name()
    {
        string[] pieces = ["red", "RED", "blue", ".", ".", "-", "_", "www", "example.test", "localhost", "0", new('a', 60)];
        await using var app = await StartAsync();
        var (random, actions) = (new Random(1), 0);
        for (
            var left = int.Parse(Environment.GetEnvironmentVariable("FILEROUTING_FUZZ") ?? "3000", CultureInfo.InvariantCulture) / 6;
            left > 0;
            left--
        )
        {
            var host =
                string.Concat(random.GetItems(pieces, 1 + random.Next(3)))
                + random.GetItems([".example.test", ".example.test:81", ".example.test.", ""], 1)[0];
            if (Uri.CheckHostName(host.Split(':')[0]) != UriHostNameType.Dns)
            {
                // HttpClient would not send it.
                continue;
            }

            var isRed = Regex.IsMatch(host, @"^red\.example\.test(:81)?$", RegexOptions.IgnoreCase);
            var reply = await app.PostActionAsync("a", "/vault/edit", typeof(Save), ("Host", host));
            Assert.Equal((host, isRed, isRed), (host, reply.Status == 303, app.Journal.Take().Contains("action")));
            Assert.InRange(reply.Status, 303, 499);
            actions += isRed ? 1 : 0;
        }

        Assert.NotEqual(0, actions);
    }

    [Fact]
    public async Task Evicting_a_tenants_page_leaves_the_others()
    {
        await using var app = await StartAsync();
        await VisitAsync();
        await app.ExpectAsync("/test/evict?url=https://blue.example.test/news/1", 200);
        app.Journal.Take();
        await VisitAsync();
        Assert.Equal("load blue", app.Journal.Take());

        async Task VisitAsync()
        {
            await app.GetAsync("/news/1", ("Host", "red.example.test"));
            await app.GetAsync("/news/1", ("Host", "blue.example.test"));
        }
    }

    [Theory]
    [InlineData("Origin", "https://red.example.test", 303)]
    [InlineData("Origin", "https://blue.example.test", 403)]
    [InlineData("Origin", "https://example.test", 403)]
    [InlineData("Sec-Fetch-Site", "same-site", 403)]
    public async Task A_write_from_a_sibling_is_refused_even_with_a_token(string header, string value, int status)
    {
        await using var app = await StartAsync();
        (string, string)[] headers = [("Host", "red.example.test"), (header, value)];
        Assert.Equal(status, (await app.PostActionAsync("a", "/vault/edit", typeof(Save), headers)).Status);
        Assert.Equal(status == 403 ? 403 : 200, (await app.SendAsync("PUT", "/vault/api", null, headers)).Status);
    }

    [Theory]
    [InlineData("https://blue.example.test", true, 200)]
    [InlineData("https://blue.example.test", false, 403)]
    [InlineData("https://green.example.test", true, 403)]
    public async Task A_CORS_policy_lets_in_only_the_sibling_that_it_trusts_with_cookies(string origin, bool takesCookies, int status)
    {
        await using var app = await StartAsync(conventions: routes =>
            routes.RequireCors(policy =>
            {
                policy.WithOrigins("https://blue.example.test").AllowAnyMethod();
                _ = takesCookies ? policy.AllowCredentials() : policy;
            })
        );
        Assert.Equal(
            status,
            (await app.SendAsync("PUT", "/vault/api", null, ("Host", "red.example.test"), ("Origin", origin), ("Cookie", "a=1"))).Status
        );
    }

    [Fact]
    public async Task The_explorer_the_table_and_OpenAPI_know_the_host()
    {
        await using var app = await StartAsync(environment: "Development");
        var answer = (await app.ExpectAsync("/_routes?url=red.localhost:8080/news/7", 200)).Html.QuerySelector(".answer");
        Assert.Contains("[team]/News/[id].razor", answer.TextContent);

        await app.ExpectAsync("/_routes?url=red.localhost/news/all", 200, "[team]/News/[id].razor");
        await app.ExpectAsync("/_routes?url=red.localhost/nevs/7", 200, "[team]/News/[id].razor");

        var table = await RouteAccessTable.CreateAsync(
            app.Services,
            AccessApp.Users,
            new
            {
                team = "blue",
                id = 1,
                slug = "x",
            }
        );
        Assert.Contains("| /[team]/vault | GET | 403 | 403 | yes | yes |", table.ToString());
        Assert.Equal("GET vault/api  200 401 403 404", Describe(app));
    }

    [Fact]
    public async Task OpenAPI_has_what_only_a_guard_takes_and_its_refusal_is_a_problem()
    {
        await using var app = await StartAsync(new LinkBuilder());
        Assert.Equal("GET {team}/vault/api team 200 401 403 404", Describe(app));
        Assert.Equal(
            "application/problem+json",
            (await app.GetAsync("/blue/vault/api", ("Accept", "application/json"))).Header("Content-Type")
        );
    }

    [Theory]
    [InlineData("b", "/red/vault/item", "/red/vault", true)]
    [InlineData("b", "/red/vault/item", "/news/all", true)]
    [InlineData("b", "/red/vault/item", "/blue/vault", false)]
    [InlineData("b", "/red/vault/item", "/blue", false)]
    [InlineData("b", "/red/news/1", "/red/news/2", true)]
    [InlineData("b", "/red/news/1", "/blue/news/1", false)]
    [InlineData("b", "/red/news/1", "/blue", false)]
    [InlineData("b", "/red/vault", "/news/all", false)]
    [InlineData("a", "/red/vault/item", "/closed", false)]
    [InlineData("b", "/red/vault/item", "//evil.test/", false)]
    public async Task A_page_is_a_modal_only_if_it_says_so_and_over_an_open_page_of_its_own_tenant(
        string user,
        string url,
        string behind,
        bool isModal
    )
    {
        await using var app = await StartAsync(new LinkBuilder());
        var page = (await app.GetAsync(url, ("X-User", user), ("FileRouting-Modal", behind))).Html;
        Assert.Equal((isModal, isModal.ToString()), (page.QuerySelector("dialog b") is not null, page.QuerySelector("u").TextContent));
    }

    [Fact]
    public async Task With_no_domain_the_app_does_not_start()
    {
        var tree = DescribedTree.Create(builder => builder.Page("A.razor", "/[team]", typeof(Shown)).At("/[team]"), OnHosts);
        Assert.Contains(
            "FileRouting:SiteUrl",
            (await Assert.ThrowsAsync<InvalidOperationException>(() => AccessApp.StartAsync(tree))).Message
        );
    }

    private static string Describe(AccessApp app) =>
        app
            .Services.GetRequiredService<IApiDescriptionGroupCollectionProvider>()
            .ApiDescriptionGroups.Items.SelectMany(group => group.Items)
            .Where(api => api.HttpMethod == "GET" && api.RelativePath.Contains("vault"))
            .Select(api =>
                $"GET {api.RelativePath.TrimEnd('/')} {string.Join(',', api.ParameterDescriptions.Select(each => each.Name))} {string.Join(' ', api.SupportedResponseTypes.Select(each => each.StatusCode))}"
            )
            .Single();

    private static Task<AccessApp> StartAsync(
        LinkBuilder links = null,
        string environment = "Production",
        Action<IEndpointConventionBuilder> conventions = null
    ) =>
        AccessApp.StartAsync(
            DescribedTree.Create(
                tree =>
                {
                    tree.Page("Index.razor", "", typeof(Shown)).At("/");
                    tree.Page("News/All.razor", "/news/all", typeof(Shown)).At("/news/all");
                    tree.Page("Closed.razor", "/closed", typeof(PageForB)).At("/closed");
                    tree.Page("[team]/Index.razor", "/[team]", typeof(Shown)).At("/[team]");
                    tree.NotFound("[team]/_NotFound.razor", "/[team]", typeof(Shown));
                    tree.Page("[team]/News/[id].razor", "/[team]/news/[id]", typeof(Shown))
                        .At("/[team]/news/[id]")
                        .With("""{"cache": "5m", "modal": true}""");
                    tree.Guard("[team]/Vault/_Guard.cs", "/[team]/vault", typeof(Guards.Team));
                    tree.Page("[team]/Vault/Index.razor", "/[team]/vault", typeof(Shown)).At("/[team]/vault");
                    tree.Page("[team]/Vault/Item.razor", "/[team]/vault/item", typeof(Shown))
                        .At("/[team]/vault/item")
                        .With("""{"modal": true}""");
                    tree.Page("[team]/Vault/Edit.razor", "/[team]/vault/edit", typeof(OpenPage)).At("/[team]/vault/edit");
                    tree.Modal("[team]/Vault/+Peek.razor", "/[team]/vault/peek", typeof(Shown)).At("/[team]/vault/peek");
                    tree.Endpoint("[team]/Vault/Api.route.cs", "/[team]/vault/api", answersGet: true, Handlers.Map).At("/[team]/vault/api");
                    if (links is null)
                    {
                        tree.Page("[slug].razor", "/[slug]", typeof(Shown)).At("/[slug]");
                    }
                },
                links ?? OnHosts
            ),
            conventions: conventions,
            environment: environment,
            siteUrl: "https://example.test"
        );

    public sealed class Shown : DataPage<string>
    {
        [CascadingParameter]
        public RouteMatch Match { get; set; }

        public static string Load(RouteMatch match, Journal journal) =>
            match.Values.GetValueOrDefault("team") is { } team ? journal.Note($"load {team}", $" {team}") : "";

        protected override void BuildRenderTree(RenderTreeBuilder builder) =>
            builder.AddMarkupContent(
                0,
                $"<b>{Match.File}{Data}</b><u>{Match.IsModal}</u><i>{OnHosts.To("/")} {OnHosts.To("/news/all")} {OnHosts.To("/[team]/news/[id]", "Red", 7)}</i>"
            );
    }
}
