using System.Globalization;
using System.Security.Claims;
using System.Text.Json;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.ServerTests.Combinations;

/// <summary>The scoped service that guards write to, as an ASP.NET Core app's do.</summary>
public sealed class Current
{
    public string Tenant { get; set; }

    public string Role { get; set; }
}

/// <summary>All that one loader has taken from its surroundings.</summary>
/// <param name="Path">The route that it was loaded for.</param>
public sealed record Facts(string Part, string Path, string User, string Tenant, string Role, string Culture, string Link)
{
    /// <summary>The value from the host. Null for a route that has none.</summary>
    public string Site { get; init; }

    /// <summary>It leaves the renderer's context first, as a call of a database does.</summary>
    public static async Task<Facts> GatherAsync(string part, RouteMatch match, ClaimsPrincipal user, Current current)
    {
        await Task.CompletedTask.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        return new(part, match.Path, user.Identity?.Name, current.Tenant, current.Role, CultureInfo.CurrentCulture.Name, HomeLink())
        {
            Site = (string)match.Values.GetValueOrDefault("site"),
        };
    }

    public static string HomeLink() => DrawnTree.Links.To("/");

    /// <summary>Writes what the loader saw, and then what the markup sees.</summary>
    public void Render(RenderTreeBuilder builder, Current current)
    {
        foreach (var facts in new[] { this, this with { Tenant = current.Tenant, Role = current.Role, Link = HomeLink() } })
        {
            builder.OpenElement(0, "output");
            builder.AddContent(1, JsonSerializer.Serialize(facts));
            builder.CloseElement();
        }
    }
}

// Each is generic so that every folder can have a class of its own, as it has in an app.
public static class TeamGuard<TFolder>
{
    internal static GuardResult Check(string team, ClaimsPrincipal user, Current current)
    {
        if (!user.HasClaim("tenant", team))
        {
            return GuardResult.Forbid;
        }

        (current.Tenant, current.Role) = (team, "admin");
        return GuardResult.Allow;
    }
}

public static class OrgGuard<TFolder>
{
    internal static GuardResult Check(string org, ClaimsPrincipal user, Current current) => TeamGuard<TFolder>.Check(org, user, current);
}

/// <summary>It takes no service, so it is free to open over any page.</summary>
public static class PlainGuard<TFolder>
{
    internal static GuardResult Check(string team, ClaimsPrincipal user) =>
        user.HasClaim("tenant", team) ? GuardResult.Allow : GuardResult.Forbid;
}

/// <summary>It narrows what the guard above it has given.</summary>
public static class ArchiveGuard<TFolder>
{
    internal static GuardResult Check(Current current)
    {
        current.Role = "viewer";
        return GuardResult.Allow;
    }
}

public abstract class Shown : DataPage<Facts>
{
    [Inject]
    public Current Current { get; set; }

    [Inject]
    public Browser Browser { get; set; }

    protected override void OnInitialized() => Browser.ReloadPage ??= ReloadAsync;

    protected override void BuildRenderTree(RenderTreeBuilder builder) => Data.Render(builder, Current);
}

public sealed class Page : Shown
{
    public static Task<Facts> Load(RouteMatch match, ClaimsPrincipal user, Current current) =>
        Facts.GatherAsync("route", match, user, current);
}

/// <summary>A page whose <c>Load</c> is in a <c>.load.cs</c> file.</summary>
public sealed class ClientPage<TFolder> : Shown;

public static class ServerData
{
    public static Task<Facts> Load(RouteMatch match, ClaimsPrincipal user, Current current) => Page.Load(match, user, current);
}

/// <summary>It is above every guard, and shows the tenant that they have chosen. It has a panel when the query names one.</summary>
public sealed class RootLayout : DataLayout<Facts>
{
    [Inject]
    public Current Current { get; set; }

    [SupplyParameterFromQuery]
    public string Panel { get; set; }

    public static Task<Facts> Load(RouteMatch match, ClaimsPrincipal user, Current current) =>
        Facts.GatherAsync("layout", match, user, current);

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.AddContent(0, inner => Data.Render(inner, Current));
        if (Panel is not null)
        {
            builder.OpenComponent<LocalRouter>(1);
            builder.SetKey(Panel);
            builder.AddComponentParameter(2, nameof(LocalRouter.Root), Panel);
            builder.CloseComponent();
        }

        builder.AddContent(3, Body);
    }
}

public sealed class Document : ComponentBase
{
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenComponent<FileRouter>(0);
        builder.CloseComponent();
    }
}
