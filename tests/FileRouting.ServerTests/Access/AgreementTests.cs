using FileRouting.Generated;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace FileRouting.ServerTests.Access;

/// <summary>Draws trees with guards, conventions, a fallback policy, a mount, translations and actions, and compares asking with doing.</summary>
public sealed class AgreementTests
{
    private static readonly Type[] Pages = [typeof(OpenPage), typeof(OpenPage), typeof(PageForB), typeof(AnonymousPage)];

    private static readonly Type[] AnyGuard =
    [
        typeof(Guards.SignedIn),
        typeof(Guards.RoleA),
        typeof(Guards.ByResource),
        typeof(Guards.ByScheme),
        typeof(Guards.HidesFromStrangers),
        typeof(Guards.OnlyBWrites),
        typeof(Guards.Moody),
        typeof(Guards.Narrows),
        typeof(Guards.NeedsAdmin),
        typeof(Guards.NeedsAdmin),
    ];

    /// <summary>Set FILEROUTING_TREES for a longer run.</summary>
    [Fact]
    public async Task Asking_gives_what_a_real_request_gets()
    {
        var seen = new HashSet<string>();
        var trees = int.TryParse(Environment.GetEnvironmentVariable("FILEROUTING_TREES"), out var count) ? count : 12;
        for (var seed = 0; seed < trees; seed++)
        {
            var random = new Random(seed);
            await using var app = await StartAsync(random);
            var table = await RouteAccessTable.CreateAsync(app.Services, AccessApp.Users, new { team = "red" });
            Assert.DoesNotMatch("loader|action|handler", app.Journal.Take());
            foreach (var user in AccessApp.Users.Keys)
            {
                foreach (var row in table.Rows.Where(row => row.Url[0] == '/' && (row.Method != "POST" || row.Action is not null)))
                {
                    var real = await SendAsync(app, user, row.Url.Replace("[team]", "red"), row);
                    Assert.True(real == row.Answers[user], $"Seed {seed}: {row} for '{user}' is {real}.\n{table}\n{app.Log}");
                    seen.Add(real);
                }

                await CompareLinksAsync(app, user, table, random, seed);
            }
        }

        Assert.Equal(["302", "401", "403", "404", "500", "yes"], seen.Order());
    }

    private static async Task CompareLinksAsync(AccessApp app, string user, RouteAccessTable table, Random random, int seed)
    {
        var links = (
            from row in table.Rows
            where row.Method == "GET"
            from team in (string[])["red", "blue"]
            select (random.Next(2) == 0 ? "/fr" : "") + (row.Url[0] == '?' ? "/s0/red" : "") + row.Url.Replace("[team]", team)
        ).ToArray();
        random.Shuffle(links);
        var answers = await app.AskAsync(user, links);
        foreach (var (link, answer) in links.Zip(answers))
        {
            var reply = await GetOrFailAsync(() => app.GetAsync(link, ("X-User", user)));
            var opens =
                reply.Status == 200
                && (!link.Contains("?modal=") || reply.Text.Contains("+Peek.razor]") || reply.Text.Contains("&#x2B;Peek.razor]"));
            Assert.True(
                opens == (answer == '1'),
                $"Seed {seed}: {link} for '{user}' is {reply.Status}, and the answer was {answer}.\n{table}"
            );
        }
    }

    private static async Task<string> SendAsync(AccessApp app, string user, string url, RouteAccessRow row)
    {
        var reply = await GetOrFailAsync(() =>
            row.Action is null
                ? app.SendAsync(row.Method, url, null, ("X-User", user))
                : app.PostActionAsync(user, url, row.Action == nameof(Save) ? typeof(Save) : typeof(Wipe))
        );
        var journal = app.Journal.Take();
        return (row.Action is null ? reply.Status == 200 : journal.Contains("action")) ? "yes"
            : reply.Status == 303 ? "302"
            : $"{reply.Status}";
    }

    /// <summary>TestServer throws what a handler's guard has thrown.</summary>
    private static async Task<Reply> GetOrFailAsync(Func<Task<Reply>> send)
    {
        try
        {
            return await send();
        }
        catch (InvalidOperationException error) when (error.Message == "A secret.")
        {
            return new Reply(500, "", null);
        }
    }

    private static Task<AccessApp> StartAsync(Random random)
    {
        var (ofApp, ofLibrary) = (random.Next(), random.Next());
        var tree = DescribedTree.Create(
            builder =>
            {
                var same = new Random(ofApp);
                foreach (var section in (string[])["/s0", "/s1"])
                {
                    builder.Guard($"{section}/[team]/_Guard.cs", section + "/[team]", typeof(Guards.Team));
                    Draw(builder, same, "", section + "/[team]", depth: 1);
                }

                Draw(builder, same, "", "/plain", depth: 1);
            },
            new LinkBuilder().InLocales("en;fr", prefixesFirst: false, isClient: false)
        );
        var library = DescribedTree.Create(builder => Draw(builder, new Random(ofLibrary), "library", "/part", depth: 0));
        var (closed, closesAll) = ($"/f{random.Next(3)}", random.Next(5) == 0);
        return AccessApp.StartAsync(
            tree,
            routes => routes.Mount(library, "/plain"),
            pages =>
                pages.Add(endpoint =>
                {
                    var isClosed = ((RouteEndpointBuilder)endpoint).RoutePattern.RawText.Contains(closed);
                    endpoint.Metadata.Add(
                        isClosed ? new AuthorizeAttribute { Roles = "a" }
                        : closesAll ? new AuthorizeAttribute()
                        : ""
                    );
                }),
            hasFallbackPolicy: random.Next(3) == 0
        );
    }

    private static void Draw(TreeBuilder tree, Random random, string project, string folder, int depth)
    {
        if (!folder.EndsWith(']') && random.Next(4) > 0)
        {
            // A role is read only below the guard that sets it.
            var guards = folder.Contains("[team]") ? AnyGuard : AnyGuard[..^2];
            tree.Guard($"{project}{folder}/_Guard.cs", folder, guards[random.Next(guards.Length)]);
        }

        var (page, type) = ($"{project}{folder}/Index.razor", Pages[random.Next(Pages.Length)]);
        tree.Page(page, folder, type).At(folder);
        if (project.Length == 0 && random.Next(2) == 0)
        {
            tree.Page($"{folder}/Index.fr.razor", folder, type).Locale("fr", page);
        }

        tree.Endpoint($"{project}{folder}/Api.route.cs", folder + "/api", answersGet: true, Handlers.Map).At(folder + "/api");
        tree.Modal($"{project}{folder}/+Peek.razor", folder + "/peek", Pages[random.Next(Pages.Length)]).At(folder + "/peek");
        for (var i = 0; depth > 0 && i < 3; i++)
        {
            Draw(tree, random, project, $"{folder}/f{i}", depth - 1);
        }
    }
}
