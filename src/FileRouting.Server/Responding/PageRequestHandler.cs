using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Responding;

/// <summary>The delegate of one endpoint of a page. It picks the operation that a request asks for.</summary>
internal sealed class PageRequestHandler(FileEndpointMetadata metadata, RequestDelegate render, IServiceProvider services)
{
    private bool knowsCache;
    private object? cacheGate;
    private ICachedPage? cache;

    public FileEndpointMetadata Metadata => metadata;

    /// <summary>Blazor's own delegate.</summary>
    public RequestDelegate Render => render;

    /// <summary>Null for a page that is not cached.</summary>
    public ICachedPage? Cache =>
        knowsCache ? cache : LazyInitializer.EnsureInitialized(ref cache, ref knowsCache, ref cacheGate, FindCache);

    public Task ServeAsync(HttpContext context)
    {
        var route = metadata is { IsInTree: false, File: PageFile outside }
            ? ResolveOutsideTree(context, outside)
            : metadata.RouteOf(context);
        return PostedForm.IsSentTo(context) ? ServePostAsync(context, route)
            : DataOperation.IsAskedFor(context, route) ? new DataOperation(context, metadata, route).RunAsync()
            : new PageOperation(context, this, route).RunAsync();
    }

    private async Task ServePostAsync(HttpContext context, ResolvedRoute route) =>
        await (
            await ActionOperation.ForPostAsync(context, this, route) ?? (HttpOperation)new PageOperation(context, this, route)
        ).RunAsync();

    private ICachedPage? FindCache() =>
        metadata is { IsInTree: true, File: PageFile page }
            ? services.GetRequiredService<IPageCache>().For(page, guarded: page.Guards.Length > 0 || metadata.RequiresAuthorization)
            : null;

    /// <summary>ASP.NET Core has matched a <c>@page</c> component outside the tree.</summary>
    private ResolvedRoute ResolveOutsideTree(HttpContext context, PageFile page)
    {
        var (table, request) = (services.GetRequiredService<RouteCatalog>().Table, context.Request);
        var values = request.RouteValues.Select(pair => KeyValuePair.Create(pair.Key, pair.Value?.ToString()));
        return table.ResolveKnown(
            table.Find(page.Component) ?? page,
            RequestPath.Of(request),
            request.QueryString.Value ?? "",
            values,
            edition: null
        );
    }
}
