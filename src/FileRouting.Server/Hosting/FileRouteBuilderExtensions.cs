using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace FileRouting;

/// <summary>Maps the route tree.</summary>
public static class FileRouteBuilderExtensions
{
    /// <summary>Maps the pages and endpoints of the tree, and the app's other <c>@page</c> components. It replaces <c>MapRazorComponents</c>.</summary>
    /// <typeparam name="TRootComponent">The component that holds <see cref="FileRouter"/>, usually <c>App</c>.</typeparam>
    /// <returns>The builder of the pages. Its conventions run for each page and each handler of the tree.</returns>
    public static RazorComponentsEndpointConventionBuilder MapFileRoutes<[DynamicallyAccessedMembers(Reflected.Component)] TRootComponent>(
        this IEndpointRouteBuilder endpoints
    )
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        MiddlewareChecks.RequireKnownKeys();
        MapTree(endpoints).Pages = PageEndpoints.Map<TRootComponent>(endpoints, out var builder);
        return builder;
    }

    /// <summary>Maps the endpoints of a tree that has no pages.</summary>
    /// <returns>A builder for conventions that apply to all of them.</returns>
    public static IEndpointConventionBuilder MapFileRoutes(this IEndpointRouteBuilder endpoints)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        return MapTree(endpoints);
    }

    /// <summary>Serves <c>/sitemap.xml</c>: every public page, and the URLs that each <c>Paths()</c> returns.</summary>
    public static IEndpointConventionBuilder MapSitemap(this IEndpointRouteBuilder endpoints)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        _ = StartupChecks.Require<FileEndpointSource>(endpoints.ServiceProvider);
        return SitemapEndpoint.Map(endpoints);
    }

    private static FileEndpointSource MapTree(IEndpointRouteBuilder endpoints)
    {
        var source = StartupChecks.Require<FileEndpointSource>(endpoints.ServiceProvider);
        source.AddTo(endpoints);
        RouteExplorer.Map(endpoints, StartupChecks.Require<RouteCatalog>(endpoints.ServiceProvider), source);
        return source;
    }
}
