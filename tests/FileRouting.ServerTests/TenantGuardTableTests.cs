using FileRouting.Generated;
using FileRouting.ServerTests.Access;
using Microsoft.AspNetCore.Authorization;

namespace FileRouting.ServerTests;

/// <summary>Every way into a tenant's folder, on a subdomain and on a path, crossed with every kind of denial.</summary>
public sealed class TenantGuardTableTests
{
    /// <summary>The guard acts by the name of the team. The last user is not signed in.</summary>
    private static readonly (string Team, string User, int Status)[] Denials =
    [
        ("forbid", "a", 403),
        ("hide", "a", 404),
        ("redirect", "a", 302),
        ("throw", "a", 500),
        ("red", "", 401),
    ];

    public static IEnumerable<object[]> Ways =>
        from way in "GET HEAD French enhanced prefetch action data handler PUT modal dialog page-as-modal not-found".Split(' ')
        from isOnHost in (bool[])[true, false]
        select new object[] { way, isOnHost };

    [Theory, MemberData(nameof(Ways))]
    public async Task Nothing_of_a_tenant_runs_unless_its_guard_allows(string way, bool isOnHost)
    {
        await using var app = await StartAsync(isOnHost);
        var allowed = await EnterAsync("red", "a");
        Assert.Equal(
            way switch
            {
                "action" => 303,
                "not-found" => 404,
                _ => 200,
            },
            allowed.Status
        );
        Assert.NotEmpty(app.Journal.Take());

        foreach (var (team, user, status) in Denials)
        {
            if (team == "throw" && way is "handler" or "PUT")
            {
                // It goes to the app's exception handler, and TestServer has none.
                await Assert.ThrowsAsync<InvalidOperationException>(() => EnterAsync(team, user));
                Assert.Empty(app.Journal.Take());
                continue;
            }

            var reply = await EnterAsync(team, user);
            Assert.Equal((team, ""), (team, app.Journal.Take()));
            Assert.DoesNotContain("private detail", reply.Text);

            // The page under a denied modal still shows, and the answer to a data request has its status inside.
            Assert.True(
                way is "modal" or "dialog" or "data" || reply.Status == (way == "action" && status == 302 ? 303 : status),
                $"{team}: {reply.Status}"
            );
        }

        Task<Reply> EnterAsync(string team, string user)
        {
            var folder = isOnHost ? "" : "/" + team;
            (string, string)[] host = [("Host", isOnHost ? team + ".example.test" : "example.test")];
            var modal = $"/open?modal={(folder + "/peek")[1..]}";
            return way switch
            {
                "French" => GetAsync($"/fr{folder}/desk"),
                "enhanced" => GetAsync(folder + "/desk", ("Accept", "text/html; blazor-enhanced-nav=on")),
                "prefetch" => GetAsync(folder + "/desk", ("FileRouting-Prefetch", "/")),
                "action" => app.PostActionAsync(user, folder + "/desk", typeof(Save), host),
                "data" => GetAsync(folder + "/remote?_data=", ("FileRouting-Data", Uri.EscapeDataString(IdOfRemote))),
                "handler" => GetAsync(folder + "/api"),
                "PUT" => app.SendAsync(way, folder + "/api", null, [.. host, ("X-User", user)]),
                "modal" => GetAsync(modal),
                "dialog" => GetAsync(modal, ("FileRouting-Modal", "1")),
                "page-as-modal" => GetAsync(folder + "/desk", ("FileRouting-Modal", "/open")),
                "not-found" => GetAsync(folder + "/nothing/here"),
                _ => app.SendAsync(way, folder + "/desk", null, [.. host, ("X-User", user)]),
            };

            Task<Reply> GetAsync(string url, params (string, string)[] more) => app.GetAsync(url, [.. host, ("X-User", user), .. more]);
        }
    }

    private static string IdOfRemote => $"{typeof(Remote).Assembly.GetName().Name}/Remote.razor";

    private static Task<AccessApp> StartAsync(bool isOnHost)
    {
        var links = new LinkBuilder().InLocales("en;fr", prefixesFirst: false, isClient: false);
        var tree = DescribedTree.Create(Describe, isOnHost ? links.OnSubdomain("team") : links, serverOnly: false);
        return AccessApp.StartAsync(tree, siteUrl: "https://example.test");

        static void Describe(TreeBuilder tree)
        {
            tree.Page("Open.razor", "/open", typeof(Crumbs)).At("/open");
            tree.Guard("_Guard.cs", "/[team]", typeof(ByTeam));
            tree.Page("Desk.razor", "/[team]/desk", typeof(OpenPage)).At("/[team]/desk").With("""{"modal": true}""");
            tree.Page("Remote.razor", "/[team]/remote", typeof(Remote)).At("/[team]/remote");
            tree.Loader("Remote.load.cs", "/[team]/remote", typeof(RemoteData), "Page");
            tree.Modal("+Peek.razor", "/[team]/peek", typeof(AnonymousPage)).At("/[team]/peek");
            tree.NotFound("_NotFound.razor", "/[team]", typeof(TenantTests.Shown));
            tree.Endpoint("Api.route.cs", "/[team]/api", answersGet: true, Handlers.Map).At("/[team]/api");
        }
    }

    public sealed class Remote : DataPage<string>;

    public static class RemoteData
    {
        public static string Load(Journal journal) => journal.Note("loader", "");
    }

    [Authorize]
    public static class ByTeam
    {
        public static GuardResult Check(string team) =>
            team switch
            {
                "red" => GuardResult.Allow,
                "hide" => GuardResult.NotFound,
                "redirect" => GuardResult.Redirect("/open"),
                "throw" => throw new InvalidOperationException("A private detail."),
                _ => GuardResult.Forbid,
            };
    }
}
