using System.Security.Claims;
using FileRouting.Generated;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;

[assembly: Site]

namespace FileRouting.RuntimeTests.Support;

/// <summary>The tree of these tests, written as the build would write it. Each guard and loader tells the <see cref="Journal"/> that it has run.</summary>
internal sealed class SiteAttribute() : RouteSourceAttribute(SiteLinks, serverOnly: false)
{
    public static readonly LinkBuilder SiteLinks = new();

    protected internal override void Describe(TreeBuilder tree)
    {
        tree.DefaultLayout("Default", typeof(DefaultLayout)).With("""{"titleTemplate": "%s · Site", "description": "The site"}""");
        tree.NotFound("_NotFound", "", typeof(RootNotFound));
        tree.Error("_Error", "", typeof(RootError));
        tree.Page("About", "/about", typeof(About))
            .At("/about")
            .RedirectFrom("/team")
            .With("""{"title": "About us", "description": "Who <we> are"}""");
        tree.Page("ContactUs", "/contact-us", typeof(Untitled)).At("/contact-us");
        tree.Page("Titled", "/titled", typeof(Titled)).At("/titled").With("""{"title": "From front matter"}""");
        tree.Page("Headed", "/headed", typeof(Headed)).At("/headed").With("""{"description": "From front matter"}""");
        tree.Page("Loop", "/loop", typeof(Loop)).At("/loop");

        tree.Guard("Note/_Guard", "/notes/[id]", typeof(NoteGuard));
        tree.NotFound("Note/_NotFound", "/notes/[id]", typeof(RootNotFound));
        tree.Page("Note", "/notes/[id]", typeof(NotePage)).At("/notes/[id]").Actions();

        tree.Guard("Teams/_Guard", "/teams", typeof(SignedIn));
        tree.Guard("Team/_Guard", "/teams/[team]", typeof(Member));
        tree.Layout("Team/_Layout", "/teams/[team]", typeof(TeamLayout)).With("""{"titleTemplate": "%s · {team}"}""");
        tree.Error("Team/_Error", "/teams/[team]", typeof(TeamError));
        tree.Loading("Team/_Loading", "/teams/[team]", typeof(TeamLoading));
        tree.Page("Team/Post", "/teams/[team]/[post]", typeof(Post)).At("/teams/[team]/[post]").With("""{"title": "Post {post}"}""");
        tree.Modal("Team/+Card", "/teams/[team]/card", typeof(Card)).At("/teams/[team]/card");
    }
}

internal sealed class Journal
{
    public List<string> Lines { get; } = [];

    /// <summary>The loader of the post "slow" waits for this.</summary>
    public TaskCompletionSource Release { get; } = new();
}

[Authorize]
internal static class SignedIn;

internal static class Member
{
    public static GuardResult Check(string team, ClaimsPrincipal user, Journal journal, string view = null)
    {
        journal.Lines.Add($"check {team}{(view is null ? "" : " " + view)}");
        return team switch
        {
            "old" => GuardResult.Redirect("/about"),
            "hidden" => GuardResult.NotFound,
            "broken" => throw new FormatException(),
            "silent" => null,
            _ => user.HasClaim("team", team) && view != "secret" ? GuardResult.Allow : GuardResult.Forbid,
        };
    }
}

internal sealed record Ping;

internal sealed class DefaultLayout : LayoutComponentBase
{
    [RouteAction]
    public static void Answer(Ping input, Journal journal) => journal.Lines.Add("ping");

    protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, Body);
}

internal sealed class TeamLayout : DataLayout<string>
{
    public static string Load(string team, Journal journal)
    {
        journal.Lines.Add("load team " + team);
        return team == "failing" ? throw new FormatException() : "Team " + team;
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, Body);
}

internal sealed class Post : DataPage<string>
{
    public static async Task<string> Load(string post, Journal journal, int? page, CancellationToken cancel)
    {
        journal.Lines.Add("load post " + post);
        if (post == "slow")
        {
            await journal.Release.Task.WaitAsync(cancel);
        }

        return post switch
        {
            "missing" => null,
            "moved" => throw new RedirectException("/about"),
            "broken" => throw new FormatException(),
            _ => $"Post {post}{page}",
        };
    }
}

internal sealed class Loop : DataPage<string>
{
    public static string Load() => throw new RedirectException("/loop");
}

internal sealed class Titled : ComponentBase
{
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenComponent<PageTitle>(0);
        builder.AddComponentParameter(1, nameof(PageTitle.ChildContent), (RenderFragment)(inner => inner.AddContent(0, "From PageTitle")));
        builder.CloseComponent();
    }
}

internal sealed class Headed : ComponentBase
{
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenComponent<RouteHead>(0);
        builder.AddComponentParameter(1, nameof(RouteHead.Title), "From RouteHead");
        builder.AddComponentParameter(2, nameof(RouteHead.Description), "From code");
        builder.CloseComponent();
    }
}

internal sealed class About : ComponentBase;

internal sealed class Untitled : ComponentBase;

internal sealed class Card : ComponentBase;

internal sealed class RootNotFound : ComponentBase;

internal sealed class RootError : ComponentBase;

internal sealed class TeamError : ComponentBase;

internal sealed class TeamLoading : ComponentBase;
