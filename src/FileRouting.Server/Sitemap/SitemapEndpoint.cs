using System.Globalization;
using FileRouting.Dispatch;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace FileRouting.Sitemap;

/// <summary>Serves the sitemap.</summary>
internal static class SitemapEndpoint
{
    public static IEndpointConventionBuilder Map(IEndpointRouteBuilder routes)
    {
        var group = routes.MapGroup("").ExcludeFromDescription();
        group.MapMethods("/sitemap.xml", ["GET", "HEAD"], ServeAsync);
        group.MapMethods("/sitemap-{part:int:min(1)}.xml", ["GET", "HEAD"], ServeAsync);
        return group;
    }

    public static async Task<List<string>> WriteAsync(Dispatcher dispatcher, string origin, IServiceProvider services, CancellationToken cancel)
    {
        var pages = await PublicPages.ListAsync(dispatcher, services, cancel);
        return SitemapWriter.Write(
            pages.Where(page => page.FrontMatter["sitemap"] is not false && page.MovedTo is null)
                .Select(page => (origin + page.Url, page.FrontMatter.Get<DateTime?>("lastmod") ?? page.FrontMatter.Get<DateTime?>("date"))),
            origin + RouteTree.BasePath);
    }

    private static async Task ServeAsync(HttpContext context)
    {
        var dispatcher = Dispatcher.Of(context.RequestServices);
        var origin = dispatcher.Catalog.Host.SiteOrigin ?? $"{context.Request.Scheme}://{context.Request.Host.ToUriComponent()}";
        var files = await WriteAsync(dispatcher, origin, context.RequestServices, context.RequestAborted);
        var part = context.GetRouteValue("part") is string number ? int.Parse(number, CultureInfo.InvariantCulture) : 0;
        await (part < files.Count ? Results.Text(files[part], "application/xml; charset=utf-8") : Results.NotFound()).ExecuteAsync(context);
    }
}
