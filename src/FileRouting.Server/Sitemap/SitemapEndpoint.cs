using System.Globalization;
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

    public static List<string> Write(List<ResolvedRoute> pages, string origin) =>
        SitemapWriter.Write(
            pages
                .Where(page =>
                    page.Match.FrontMatter["sitemap"] is not false && !page.HasMoved && !page.Match.IsFallback && !IsNoIndex(page)
                )
                .Select(page =>
                    (origin + page.Match.Url, DateOf(page, FrontMatterKeys.LastModified) ?? DateOf(page, FrontMatterKeys.Date))
                ),
            origin + RouteTree.BasePath
        );

    private static DateTime? DateOf(ResolvedRoute page, string key) =>
        page.Match.FrontMatter.ReadDate(key) is { IsAmbiguous: false } date ? date.Clock : null;

    /// <summary>Goes by the <c>robots</c> tag that the page gets, which is its own or else that of its innermost layout that has one.</summary>
    private static bool IsNoIndex(ResolvedRoute route)
    {
        var robots = route
            .LayoutsAround(route.Page!, route.Table.DefaultLayout)
            .Append(route.Page!)
            .SelectMany(file => RobotsOf(file.FrontMatter))
            .LastOrDefault();
        return robots?.Split([',', ' ']).Any(rule => rule.ToUpperInvariant() is "NOINDEX" or "NONE") == true;
    }

    private static IEnumerable<string> RobotsOf(FrontMatter frontMatter) =>
        (frontMatter["meta"] as IReadOnlyList<object?> ?? [frontMatter["meta"]])
            .OfType<FrontMatter>()
            .Select(map => "robots".Equals(map.Get<string>("name"), StringComparison.OrdinalIgnoreCase) ? map["content"] : map["robots"])
            .Where(content => content is not null)
            .Select(content => string.Join(',', FrontMatter.Texts(content)));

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
