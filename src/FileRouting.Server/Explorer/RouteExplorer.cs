using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace FileRouting.Explorer;

/// <summary>Serves <c>/_routes</c>. It uses no component, so it works in an app without pages and under Native AOT.</summary>
internal sealed class RouteExplorer(RouteCatalog catalog, FileEndpointSource source, string app)
{
    public const string Path = "/_routes";

    private static readonly (string Name, string Type)[] Assets =
    [
        ("explorer.css", "text/css; charset=utf-8"),
        ("explorer.js", "text/javascript; charset=utf-8"),
        ("explorer.svg", "image/svg+xml"),
    ];

    private RouteList? list;

    /// <summary>Maps nothing outside Development, since the page names the app's files and guards.</summary>
    public static void Map(IEndpointRouteBuilder routes, RouteCatalog catalog, FileEndpointSource source)
    {
        if (!catalog.Host.IsDevelopment)
        {
            return;
        }

        var explorer = new RouteExplorer(catalog, source, routes.ServiceProvider.GetRequiredService<IHostEnvironment>().ApplicationName);
        Add(Path, explorer.ShowAsync);
        Add(Path + "/recent", explorer.ShowRecentAsync);
        foreach (var (name, type) in Assets)
        {
            Add($"{Path}/{name}", context => SendAsync(context.Response, name, type));
        }

        void Add(string path, RequestDelegate serve) =>
            routes.MapMethods(path, [HttpMethods.Get, HttpMethods.Head], serve).ExcludeFromDescription();
    }

    private static async Task SendAsync(HttpResponse response, string name, string type)
    {
        await using var resource = typeof(RouteExplorer).Assembly.GetManifestResourceStream(name)!;
        response.ContentType = type;
        await resource.CopyToAsync(response.Body);
    }

    private static Task WriteAsync(HttpResponse response, Markup document)
    {
        response.ContentType = "text/html; charset=utf-8";
        response.Headers.CacheControl = "no-store";
        return response.WriteAsync(document.ToString());
    }

    private Task ShowAsync(HttpContext context)
    {
        // A hot reload replaces the table.
        var table = catalog.Table;
        var rows = list is { } known && known.Table == table ? known : list = new RouteList(table, source.Table);
        var question = Question.Of(context.Request);
        var explanation = question is { Url.Length: > 0, Path: { } path }
            ? new Explanation(
                rows,
                context.RequestServices.GetRequiredService<IServerRoutes>(),
                source.Pages is not null,
                table.SubdomainIn(question.WithScheme),
                path
            )
            : null;
        return WriteAsync(context.Response, ExplorerPage.Of(app, rows, question, explanation));
    }

    private Task ShowRecentAsync(HttpContext context) =>
        WriteAsync(
            context.Response,
            RecentPage.Of(
                app,
                Question.Of(context.Request).Home,
                catalog.Table,
                context.RequestServices.GetRequiredService<RecentRoutes>().NewestFirst
            )
        );
}
