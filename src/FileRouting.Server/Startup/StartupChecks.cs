using FileRouting.Dispatch;
using FileRouting.Guards;
using FileRouting.Loaders;
using FileRouting.Patterns;
using FileRouting.Table;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.RateLimiting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace FileRouting.Startup;

/// <summary>Stops an app whose wiring is missing, or whose guards or loaders could not run.</summary>
internal static class StartupChecks
{
    public static void Run(IServiceProvider services, Dispatcher dispatcher)
    {
        var files = dispatcher.Catalog.Table.Files;
        var page = files.Find(file => file is { Kind: FileKind.Page, Source: not null });
        if (dispatcher.Endpoints is null || (page is not null && dispatcher.Pages is null))
        {
            throw new InvalidOperationException(page is null
                ? "The file routes are not mapped. In Program.cs, add: app.MapFileRoutes();"
                : $"{page.Path} is a page, and pages are not mapped. In Program.cs, write app.MapFileRoutes<App>() in place of MapRazorComponents<App>() or MapFileRoutes().");
        }

        dispatcher.Pages?.Check();
        _ = dispatcher.Endpoints.Endpoints;
        foreach (var file in files)
        {
            RequireServices(services, file.Guard?.Check ?? (file.Component is null ? null : file.Loader?.Method));
            if (file.Guard is { } guard)
            {
                RequireEnforcement(services, guard);
            }
        }
    }

    private static void RequireServices(IServiceProvider services, BoundMethod? method)
    {
        if (method is null || services.GetService<IServiceProviderIsKeyedService>() is not { } registered)
        {
            return;
        }

        foreach (var parameter in method.Parameters.Where(parameter => parameter is { IsService: true, IsOptional: false }))
        {
            if (!(parameter.Key is null ? registered.IsService(parameter.Type) : registered.IsKeyedService(parameter.Type, parameter.Key)))
            {
                throw parameter.NotRegistered();
            }
        }
    }

    private static bool IsFilter(object attribute) =>
        attribute is IAuthorizationFilter or IAsyncAuthorizationFilter or IActionFilter or IAsyncActionFilter or IResourceFilter or IAsyncResourceFilter
            or ServiceFilterAttribute or TypeFilterAttribute or IEndpointFilter;

    private static void RequireEnforcement(IServiceProvider services, Guard guard)
    {
        var path = guard.File.Path;
        if (Array.Find(guard.Attributes, IsFilter) is { } filter)
        {
            throw new InvalidOperationException($"{path} has {filter.GetType().Name}, a filter that nothing would run for a file route. Move its test into Check.");
        }

        if (guard.Authorization.Length > 0)
        {
            if (services.GetService<IAuthenticationSchemeProvider>() is null)
            {
                throw new InvalidOperationException(
                    $"{path} has [Authorize], and nobody can sign in. In Program.cs, add builder.Services.AddAuthentication() with a scheme, and builder.Services.AddAuthorization().");
            }

            try
            {
                using var scope = services.CreateScope();
                Authorizer.CombineAsync(scope.ServiceProvider, guard.Authorization, guard.File).GetAwaiter().GetResult();
            }
            catch (InvalidOperationException error) when (!error.Message.StartsWith(path, StringComparison.Ordinal))
            {
                throw new InvalidOperationException($"{path} cannot be enforced: {error.Message} Add it in builder.Services.AddAuthorization().", error);
            }
        }

        // Rate limiting is the one middleware that ignores its attribute in silence when it is missing.
        if (guard.Attributes.Any(attribute => attribute is EnableRateLimitingAttribute)
            && (!services.GetServices<IConfigureOptions<RateLimiterOptions>>().Any()
                || AssemblyUses.Lacks(services.GetRequiredService<RouteCatalog>().Mounts[0].Assembly!, "Microsoft.AspNetCore.RateLimiting", "RateLimiterApplicationBuilderExtensions")))
        {
            throw new InvalidOperationException(
                $"{path} has [EnableRateLimiting], which nothing enforces. In Program.cs, add builder.Services.AddRateLimiter(...) and app.UseRateLimiter().");
        }
    }
}
