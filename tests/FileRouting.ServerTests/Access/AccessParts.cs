using System.Collections.Concurrent;
using System.Security.Claims;
using FileRouting.ServerTests.Combinations;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace FileRouting.ServerTests.Access;

/// <summary>What has run.</summary>
public sealed class Journal
{
    public ConcurrentQueue<string> Lines { get; } = [];

    public T Note<T>(string line, T result)
    {
        Lines.Enqueue(line);
        return result;
    }

    public string Take()
    {
        var text = string.Join(", ", Lines);
        Lines.Clear();
        return text;
    }
}

public static class Guards
{
    [Authorize]
    public static class SignedIn;

    [Authorize(Roles = "a")]
    public static class RoleA;

    [Authorize(Policy = "Red")]
    public static class ByResource;

    [Authorize(AuthenticationSchemes = "Header", Roles = "b")]
    public static class ByScheme;

    public static class HidesFromStrangers
    {
        public static GuardResult Check(ClaimsPrincipal user) => user.Identity.IsAuthenticated ? GuardResult.Allow : GuardResult.NotFound;
    }

    public static class OnlyBWrites
    {
        public static GuardResult Check(ClaimsPrincipal user, RouteOperation operation) =>
            operation == RouteOperation.Read || user.IsInRole("b") ? GuardResult.Allow : GuardResult.Forbid;
    }

    public static class Moody
    {
        public static GuardResult Check(ClaimsPrincipal user) =>
            user.Identity.Name switch
            {
                null => GuardResult.Redirect("/test/token"),
                "b" => throw new InvalidOperationException("A secret."),
                _ => GuardResult.Allow,
            };
    }

    /// <summary>It gives the role that the guards below narrow and need.</summary>
    public static class Team
    {
        public static GuardResult Check(string team, ClaimsPrincipal user, Current current, Journal journal)
        {
            (current.Tenant, current.Role) = (team, user.IsInRole("a") ? "admin" : "viewer");
            return journal.Note("team " + team, team == "red" || user.IsInRole("b") ? GuardResult.Allow : GuardResult.Forbid);
        }
    }

    public static class Narrows
    {
        public static GuardResult Check(Current current)
        {
            current.Role = "viewer";
            return GuardResult.Allow;
        }
    }

    public static class NeedsAdmin
    {
        public static GuardResult Check(Current current) => current.Role == "admin" ? GuardResult.Allow : GuardResult.Forbid;
    }

    public static class Meddles
    {
        public static GuardResult Check(HttpContext context, IHttpContextAccessor accessor, Current current)
        {
            context.Response.Cookies.Append("one", "1");
            accessor.HttpContext.Response.Cookies.Append("two", "2");
            (accessor.HttpContext.Response.StatusCode, current.Tenant) = (418, "meddled");
            return accessor.HttpContext.Request.Path == "/api" ? GuardResult.Allow : GuardResult.Forbid;
        }
    }

    public static class ByQuery
    {
        public static GuardResult Check(int pin) => pin == 7 ? GuardResult.Allow : GuardResult.Forbid;
    }
}

public static class Handlers
{
    public static void Map(RouteGroupBuilder group)
    {
        group.MapGet("", (Journal journal) => journal.Note("handler", "got"));
        group.MapPut("", [AllowAnonymous] (Journal journal) => journal.Note("handler", "put"));
        group.MapDelete("", [Authorize(Roles = "b")] (Journal journal) => journal.Note("handler", "deleted"));
    }
}

public sealed record Save;

public sealed record Wipe;

public class OpenPage : DataPage<string>
{
    public static string Load(RouteMatch match, Journal journal) => journal.Note("loader", $"[{match.File}]");

    [RouteAction]
    public static void Run(Save input, Journal journal) => journal.Note("action", input);

    [RouteAction, Authorize(Roles = "a")]
    public static void Run(Wipe input, Journal journal) => journal.Note("action", input);

    protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, Data);
}

[Authorize(Roles = "b")]
public sealed class PageForB : OpenPage;

[AllowAnonymous]
public sealed class AnonymousPage : OpenPage;

/// <summary>A link for each <c>to</c> of the query, and then what asking must have left alone.</summary>
public sealed class Menu : ComponentBase
{
    [SupplyParameterFromQuery]
    public string[] To { get; set; }

    [Inject]
    public Current Current { get; set; }

    [Inject]
    public RouteAccess Access { get; set; }

    [Inject]
    public IHttpContextAccessor Accessor { get; set; }

    protected override async Task OnInitializedAsync()
    {
        foreach (var url in To)
        {
            await Access.AllowsAsync(url);
        }
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        foreach (var url in To.DefaultIfEmpty("/teams/red"))
        {
            builder.OpenComponent<RouteLink>(0);
            builder.AddComponentParameter(1, nameof(RouteLink.Href), url);
            builder.AddComponentParameter(2, nameof(RouteLink.HideIfDenied), true);
            builder.CloseComponent();
        }

        builder.AddContent(3, $"tenant '{Current.Tenant}' at {Accessor.HttpContext.Request.Path}");
    }
}

public sealed class TeamLayout : DataLayout<string>
{
    public static string Load(string team) => "Team " + team;

    protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, Body);
}

public sealed class Crumbs : ComponentBase
{
    [CascadingParameter]
    public RouteMatch Match { get; set; }

    protected override void BuildRenderTree(RenderTreeBuilder builder) =>
        builder.AddContent(
            0,
            string.Join("; ", Match.Trail.Select(crumb => $"{crumb.Url} {crumb.Title} ({crumb.Data})"))
                + " | "
                + string.Join(" ", RouteTree.All.Select(node => node.UrlFor(Match) ?? "null"))
        );
}

public sealed class DocumentWithHead : ComponentBase
{
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenComponent<RouteHeadOutlet>(0);
        builder.CloseComponent();
        builder.OpenComponent<FileRouter>(1);
        builder.CloseComponent();
    }
}
