using System.Globalization;
using FileRouting.Links;
using FileRouting.Table;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace FileRouting.Sitemap;

/// <summary>Serves the sitemap.</summary>
internal static partial class SitemapEndpoint
{
    public static IEndpointConventionBuilder Map(IEndpointRouteBuilder routes)
    {
        var group = routes.MapGroup("").ExcludeFromDescription();
        group.MapMethods("/sitemap.xml", ["GET", "HEAD"], ServeAsync);
        group.MapMethods("/sitemap-{part:int:min(1)}.xml", ["GET", "HEAD"], ServeAsync);
        return group;
    }

    public static List<string> Write(List<RouteMatch> pages, string origin) =>
        SitemapWriter.Write(
            pages
                .Where(page => page.FrontMatter["sitemap"] is not false && !page.HasMoved)
                .Select(page => (origin + page.Url, page.FrontMatter.Get<DateTime?>("lastmod") ?? page.FrontMatter.Get<DateTime?>("date"))),
            origin + RouteTree.BasePath
        );

    [LoggerMessage(5, LogLevel.Warning, "Paths() of {File} returned '{Url}', which is no page, so the sitemap leaves it out.")]
    private static partial void NoPage(ILogger logger, string file, string url);

    private static async Task ServeAsync(HttpContext context)
    {
        var catalog = context.RequestServices.GetRequiredService<RouteCatalog>();
        var origin = AppAddress.SiteOrigin(catalog.Host) ?? $"{context.Request.Scheme}://{context.Request.Host.ToUriComponent()}";
        var logger = context.RequestServices.GetRequiredService<ILoggerFactory>().CreateLogger("FileRouting");
        var files = Write(
            await PublicPages.ListAsync(
                catalog.Table,
                context.RequestServices,
                (page, url) => NoPage(logger, page.Path, url),
                context.RequestAborted
            ),
            origin
        );
        var part = context.GetRouteValue("part") is string number ? int.Parse(number, CultureInfo.InvariantCulture) : 0;
        await (part < files.Count ? Results.Text(files[part], "application/xml; charset=utf-8") : Results.NotFound()).ExecuteAsync(context);
    }
}
