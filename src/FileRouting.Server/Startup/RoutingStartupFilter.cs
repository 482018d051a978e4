using FileRouting.Dispatch;
using FileRouting.Patterns;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace FileRouting.Startup;

/// <summary>Puts the base path before the app's middleware and the not-found page after it, then checks the app.</summary>
internal sealed class RoutingStartupFilter(ServerSettings settings, Dispatcher dispatcher, OtherEndpoints others) : IStartupFilter
{
    /// <summary>Sent by the browser script.</summary>
    private const string PrefetchHeader = "FileRouting-Prefetch";

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        app.Use(rest => context =>
        {
            if (settings.BasePath.HasValue)
            {
                MoveUnderBase(context.Request);
            }

            return context.Request.Headers.ContainsKey(PrefetchHeader) && !IsPage(context.Request) ? Decline(context.Response) : rest(context);
        });
        next(app);

        // Reached only when no endpoint and no middleware has answered, so an API's own 404 and 405 stay as they are.
        app.Use(rest => async context =>
        {
            await rest(context);
            if (context.GetEndpoint() is null && context.Response is { StatusCode: 404, HasStarted: false } && dispatcher.Pages is { } pages)
            {
                await pages.ServeUnmatchedAsync(context);
            }
        });
        StartupChecks.Run(app.ApplicationServices, dispatcher);
    };

    private static Task Decline(HttpResponse response)
    {
        response.StatusCode = StatusCodes.Status204NoContent;
        response.Headers.CacheControl = "no-store";
        return Task.CompletedTask;
    }

    /// <summary>A request without the prefix is taken to come from a proxy that has removed it.</summary>
    private void MoveUnderBase(HttpRequest request)
    {
        var whole = request.PathBase + request.Path;
        request.Path = whole.StartsWithSegments(settings.BasePath, out var rest) ? rest : request.Path;
        request.PathBase = settings.BasePath;
    }

    /// <summary>A link may lead to an endpoint that signs out or deletes, and the browser cannot tell.</summary>
    private bool IsPage(HttpRequest request) =>
        dispatcher.Catalog.Table.Match(RequestPath.Of(request), "") is { Target.Kind: FileKind.Page } match && !others.Takes(match.Path, match.Entry!.Shape);
}
