using System.Runtime.ExceptionServices;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.RateLimiting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace FileRouting.Hosting;

/// <summary>Stops an app whose wiring is missing, or whose guards, loaders or actions could not run.</summary>
internal static class StartupChecks
{
    /// <summary>A service of ours, for a call that needs <c>AddFileRouting</c> before it.</summary>
    public static T Require<T>(IServiceProvider services) =>
        services.GetService<T>()
        ?? throw new InvalidOperationException(
            "File routing is not set up. In Program.cs, before builder.Build(), add: builder.Services.AddFileRouting();"
        );

    public static void Run(IServiceProvider services)
    {
        var (catalog, source) = (services.GetRequiredService<RouteCatalog>(), services.GetRequiredService<FileEndpointSource>());
        if (source.Pages is null && catalog.Table.Files.Find(file => file is PageFile { Source: not null }) is { } page)
        {
            throw new InvalidOperationException(
                $"{page.Path} is a page, and pages are not mapped. In Program.cs, write app.MapFileRoutes<App>() in place of MapRazorComponents<App>() or MapFileRoutes()."
            );
        }

        if (source.App is null)
        {
            throw new InvalidOperationException("The file routes are not mapped. In Program.cs, add: app.MapFileRoutes();");
        }

        if (
            source.Pages?.Root is { } root
            && AssemblyUses.Lacks(root.Assembly, typeof(FileRouter).Assembly.GetName().Name!, nameof(FileRouter))
        )
        {
            throw new InvalidOperationException(
                $"Nothing in {root.Name} renders the file routes. In App.razor or Routes.razor, replace <Router> with: <FileRouting.FileRouter />"
            );
        }

        if (source.Table.FirstError is { } error)
        {
            ExceptionDispatchInfo.Throw(error);
        }

        RequireNoSecondEndpoint(services, source, catalog.Table);
        catalog.Table.Files.OfType<LoaderFile>().ToList().ForEach(loader => loader.Check());
        source.Pages?.CheckRenderModes();
        foreach (var file in catalog.Table.Components)
        {
            if (file.Loader is { Method: null })
            {
                throw Loader.Missing(file);
            }

            // Reading these checks them. Where the path has no values, that can wait for the first request.
            _ = PathValueSources.UrlsOf(file).Any() ? file.QueryProperties : null;
            RequireCallable(services, file.Loader?.Method);
            foreach (var action in file.DeclaresActions || file.ServerLoader is { Actions.Length: > 0 } ? file.Actions : [])
            {
                ActionFinder.Check(action, file);
                RequireCallable(services, action);
            }
        }

        foreach (var guard in catalog.Table.Files.OfType<GuardFile>())
        {
            RequireCallable(services, guard.Check);
            RequireEnforcement(services, guard);
        }
    }

    /// <summary>Another root component would serve the tree's <c>@page</c> files through a stock router, which knows no guards.</summary>
    private static void RequireNoSecondEndpoint(IServiceProvider services, FileEndpointSource source, RouteTable table)
    {
        var sources = source.App!.DataSources.Union(
            (services.GetService<EndpointDataSource>() as CompositeEndpointDataSource)?.DataSources ?? []
        );
        foreach (var endpoint in sources.Where(BlazorEndpoint.IsItsDataSource).SelectMany(other => other.Endpoints))
        {
            if (
                FileEndpointMetadata.Of(endpoint) is null
                && endpoint.Metadata.GetMetadata<ComponentTypeMetadata>() is { } component
                && table.Find(component.Type) is { Guards.Length: > 0 } page
            )
            {
                throw new InvalidOperationException(
                    $"{page.Path} is behind a guard, and a second MapRazorComponents would serve it without one. Remove that call, or remove the file's @page."
                );
            }
        }
    }

    private static void RequireCallable(IServiceProvider services, RouteMethod? method)
    {
        // Reading the records of a method checks that they can be bound.
        _ = method?.Records;
        foreach (var parameter in method?.Parameters.Where(parameter => parameter.Source == ParameterSource.Guard) ?? [])
        {
            GuardValues.SourceOf(parameter.Type, parameter.File);
        }

        if (method is null || services.GetService<IServiceProviderIsKeyedService>() is not { } registered)
        {
            return;
        }

        foreach (var parameter in method.Parameters.Where(parameter => parameter is { Source: ParameterSource.Service, IsOptional: false }))
        {
            if (
                !(
                    parameter.ServiceKey is null
                        ? registered.IsService(parameter.Type)
                        : registered.IsKeyedService(parameter.Type, parameter.ServiceKey)
                )
            )
            {
                throw parameter.NotRegistered();
            }
        }
    }

    private static bool IsFilter(object attribute) =>
        attribute
            is IAuthorizationFilter
                or IAsyncAuthorizationFilter
                or IActionFilter
                or IAsyncActionFilter
                or IResourceFilter
                or IAsyncResourceFilter
                or ServiceFilterAttribute
                or TypeFilterAttribute
                or IEndpointFilter;

    private static void RequireEnforcement(IServiceProvider services, GuardFile guard)
    {
        var path = guard.Path;
        if (Array.Find(guard.Attributes, IsFilter) is { } filter)
        {
            throw new InvalidOperationException(
                $"{path} has {filter.GetType().Name}, a filter that nothing would run for a file route. Move its test into Check."
            );
        }

        if (guard.Authorization.Length > 0)
        {
            if (services.GetService<IAuthenticationSchemeProvider>() is null)
            {
                throw new InvalidOperationException(
                    $"{path} has [Authorize], and nobody can sign in. In Program.cs, add builder.Services.AddAuthentication() with a scheme, and builder.Services.AddAuthorization()."
                );
            }

            try
            {
                using var scope = services.CreateScope();
                Authorizer.CombineAsync(scope.ServiceProvider, guard.Authorization, guard).GetAwaiter().GetResult();
            }
            catch (InvalidOperationException error) when (!error.Message.StartsWith(path, StringComparison.Ordinal))
            {
                throw new InvalidOperationException(
                    $"{path} cannot be enforced: {error.Message} Add it in builder.Services.AddAuthorization().",
                    error
                );
            }
        }

        // Rate limiting is the one middleware that ignores its attribute in silence when it is missing.
        if (
            guard.Attributes.Any(attribute => attribute is EnableRateLimitingAttribute)
            && (
                !services.GetServices<IConfigureOptions<RateLimiterOptions>>().Any()
                || AssemblyUses.Lacks(
                    services.GetRequiredService<RouteCatalog>().Mounts[0].Assembly!,
                    "Microsoft.AspNetCore.RateLimiting",
                    "RateLimiterApplicationBuilderExtensions"
                )
            )
        )
        {
            throw new InvalidOperationException(
                $"{path} has [EnableRateLimiting], which nothing enforces. In Program.cs, add builder.Services.AddRateLimiter(...) and app.UseRateLimiter()."
            );
        }
    }
}
