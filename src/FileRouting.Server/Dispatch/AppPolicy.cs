using FileRouting.Guards;
using FileRouting.Links;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace FileRouting.Dispatch;

/// <summary>The authorization of the app as a whole: <c>MapFileRoutes().RequireAuthorization()</c>, or else its fallback policy.</summary>
internal static class AppPolicy
{
    /// <summary>What the middleware would require of a route with this metadata, apart from the route's own.</summary>
    public static object[] For(IReadOnlyList<object> metadata, IServiceProvider services) =>
        metadata.Any(item => item is IAllowAnonymous) ? []
        : Dispatcher.Of(services).Pages?.SharedAuthorization is { Length: > 0 } shared ? shared
        : Authorizer.Requirements(metadata).Length == 0 && services.GetService<IOptions<AuthorizationOptions>>()?.Value.FallbackPolicy is { } fallback ? [fallback]
        : [];

    /// <summary>A modal has no endpoint of its own, so the middleware would let it open over a page that allows anyone.</summary>
    public static async ValueTask<RouteMatch> WithoutRefusedModalAsync(HttpContext context, RouteMatch page)
    {
        var services = context.RequestServices;
        if (page.QueryString.Length == 0 || page.Query.First(ModalLinks.QueryName) is not { } name
            || Dispatcher.Of(services).Catalog.Table.MatchModal("/" + name, page.QueryString) is not { Target: { } file } modal
            || For([.. HttpGuards.Attributes(file), .. file.Facts.Attributes], services) is not { Length: > 0 } required)
        {
            return page;
        }

        return await new Authorizer(services, context.User).AllowsAsync(await Authorizer.CombineAsync(services, required, file), modal) ? page : page.With(ModalLinks.Without(page.QueryString));
    }
}
