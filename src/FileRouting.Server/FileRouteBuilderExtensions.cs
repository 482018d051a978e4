using System.Diagnostics.CodeAnalysis;
using FileRouting.Dispatch;
using FileRouting.Pages;
using FileRouting.Sitemap;
using FileRouting.Table;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace FileRouting;

/// <summary>Maps the route tree.</summary>
public static class FileRouteBuilderExtensions
{
    /// <summary>Maps the pages and endpoints of the tree, and the app's other <c>@page</c> components. It replaces <c>MapRazorComponents</c>.</summary>
    /// <typeparam name="TRootComponent">The component that holds <see cref="FileRouter"/>, usually <c>App</c>.</typeparam>
    /// <returns>The builder of the pages. Authorization that is required of it covers the tree's endpoints too.</returns>
    public static RazorComponentsEndpointConventionBuilder MapFileRoutes<[DynamicallyAccessedMembers(Reflected.Component)] TRootComponent>(this IEndpointRouteBuilder endpoints)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        var dispatcher = Dispatcher.Of(endpoints.ServiceProvider);
        dispatcher.Map(endpoints);
        dispatcher.Pages = PageEndpoints.Map<TRootComponent>(endpoints, out var builder);
        return builder;
    }

    /// <summary>Maps the endpoints of a tree that has no pages.</summary>
    /// <returns>A builder for conventions that apply to all of them.</returns>
    public static IEndpointConventionBuilder MapFileRoutes(this IEndpointRouteBuilder endpoints)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        return Dispatcher.Of(endpoints.ServiceProvider).Map(endpoints);
    }

    /// <summary>Serves <c>/sitemap.xml</c>: every public page, and the URLs that each <c>Paths()</c> returns.</summary>
    public static IEndpointConventionBuilder MapSitemap(this IEndpointRouteBuilder endpoints)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        _ = Dispatcher.Of(endpoints.ServiceProvider);
        return SitemapEndpoint.Map(endpoints);
    }
}
