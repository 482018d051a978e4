using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace FileRouting.Hosting;

/// <summary>Puts the base path and the built-in error page around the app's middleware and the not-found page after it, then checks the app.</summary>
internal sealed class RoutingStartupFilter(
    ServerSettings settings,
    RouteApp routeApp,
    OtherEndpoints others,
    UnmatchedUrls unmatched,
    AppPolicy policy,
    RecentRoutes recent
) : IStartupFilter
{
    /// <summary>Sent by the browser script, with the document's base path as its value.</summary>
    private const string PrefetchHeader = "FileRouting-Prefetch";

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        app =>
        {
            if (routeApp.Host.IsDevelopment)
            {
                app.Use(rest => context => RequestRecorder.RunAsync(context, rest, recent));
            }

            app.Use(rest => context => RunAsync(context, rest));
            next(app);

            // Reached only when no endpoint and no middleware has answered, so an API's own 404 and 405 stay as they are.
            app.Use(rest =>
                async context =>
                {
                    await rest(context);
                    await unmatched.ServeAsync(context);
                }
            );
            StartupChecks.Run(app.ApplicationServices);
            WatchCheck.Run(app.ApplicationServices);
            routeApp.Host.IsGuardedByConvention = policy.SinglesOut;
        };

    private async Task RunAsync(HttpContext context, RequestDelegate rest)
    {
        using var current = new AppRequest(routeApp, context);
        if (settings.BasePath.HasValue)
        {
            MoveUnderBase(context.Request);
        }

        if (context.Request.Headers.TryGetValue(PrefetchHeader, out var documentBase) && !IsPage(context.Request, documentBase.ToString()))
        {
            context.Response.StatusCode = StatusCodes.Status204NoContent;
            context.Response.Headers.CacheControl = "no-store";
            return;
        }

        EnhancedNavigation.KeepFragmentOfRedirect(context);
        try
        {
            await rest(context);
            Challenges.KeepEdition(context);
        }
        catch (ArgumentException) when (CanStillAnswer(context) && HasMalformedHost(context.Request))
        {
            context.Response.Clear();
            context.Response.StatusCode = StatusCodes.Status400BadRequest;
        }
        catch (Exception error) when (context.Features.Get<LastResortFeature>() is { } lastResort && CanStillAnswer(context))
        {
            await lastResort.ShowAsync(error);
        }
    }

    private static bool CanStillAnswer(HttpContext context) =>
        !context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested;

    /// <summary>Kestrel takes hosts such as <c>-_.example.com</c>, for which ASP.NET Core then throws as it makes a URL.</summary>
    private static bool HasMalformedHost(HttpRequest request)
    {
        try
        {
            request.Host.ToUriComponent();
            return false;
        }
        catch (ArgumentException)
        {
            return true;
        }
    }

    /// <summary>A request without the prefix is taken to come from a proxy that has removed it.</summary>
    private void MoveUnderBase(HttpRequest request)
    {
        var whole = request.PathBase + request.Path;
        request.Path = whole.StartsWithSegments(settings.BasePath, out var rest) ? rest : request.Path;
        request.PathBase = settings.BasePath;
    }

    /// <summary>A link may lead to an endpoint that signs out or deletes, and the browser cannot tell.</summary>
    private bool IsPage(HttpRequest request, string documentBase)
    {
        // UsePathBase comes later, so the path may still start with the prefix that it will remove.
        var path = RequestPath.Of(request);
        var hasPrefix =
            !request.PathBase.HasValue
            && documentBase is ['/', _, .., '/']
            && path.StartsWith(documentBase, StringComparison.OrdinalIgnoreCase);
        path = hasPrefix ? path[(documentBase.Length - 1)..] : path;
        return routeApp.Catalog.Table.Resolve(path, "") is { File: PageFile } route && !others.Takes(route.Path, route.WholeShape);
    }
}
