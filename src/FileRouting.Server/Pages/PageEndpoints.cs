using System.Diagnostics.CodeAnalysis;
using FileRouting.Dispatch;
using FileRouting.Generated;
using FileRouting.Guards;
using FileRouting.Patterns;
using FileRouting.Rendering;
using FileRouting.Startup;
using FileRouting.Table;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Pages;

/// <summary>Gives each page a Razor component endpoint with its own attributes as metadata.</summary>
internal sealed class PageEndpoints(IServiceProvider services, Type root, EndpointDataSource[] sources)
{
    private static readonly string[] Methods = ["GET", "HEAD", "POST"];

    private readonly RouteCatalog catalog = services.GetRequiredService<RouteCatalog>();
    private readonly RouteFile builtInNotFound = new(FileKind.NotFound, "Not found", typeof(FallbackPage));

    /// <summary>What the app has required of <c>MapFileRoutes</c> as a whole.</summary>
    public object[] SharedAuthorization => field ??= Authorizer.Requirements(Prototype.Metadata);

    private RouteEndpoint Prototype => field ??=
        sources.SelectMany(source => source.Endpoints).OfType<RouteEndpoint>().Single(endpoint => endpoint.Metadata.GetMetadata<ComponentTypeMetadata>()?.Type == typeof(PagePrototype));

    public static PageEndpoints Map<[DynamicallyAccessedMembers(Reflected.Component)] TRoot>(IEndpointRouteBuilder routes, out RazorComponentsEndpointConventionBuilder builder)
    {
        var before = routes.DataSources.ToList();
        builder = routes.MapRazorComponents<TRoot>().AddAdditionalAssemblies(typeof(PagePrototype).Assembly);
        var pages = new PageEndpoints(routes.ServiceProvider, typeof(TRoot), [.. routes.DataSources.Except(before)]);
        pages.catalog.Include(typeof(TRoot).Assembly);
        builder.Add(pages.TakeOver);
        return pages;
    }

    public void Check()
    {
        _ = Prototype;
        if (AssemblyUses.Lacks(root.Assembly, typeof(FileRouter).Assembly.GetName().Name!, nameof(FileRouter)))
        {
            throw new InvalidOperationException($"Nothing in {root.Name} renders the file routes. In App.razor or Routes.razor, replace <Router> with: <FileRouting.FileRouter />");
        }
    }

    public Endpoint For(RouteFile page) => (Endpoint)(page.ServerState ??= Create(page));

    /// <summary>Renders the nearest not-found page, behind the guards of its folder.</summary>
    public Task ServeUnmatchedAsync(HttpContext context)
    {
        var request = context.Request;
        if (!(HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method)) || !WantsPage(request))
        {
            return Task.CompletedTask;
        }

        var match = catalog.Table.Unmatched(RequestPath.Of(request), request.QueryString.Value ?? "");
        if (match.Target is null && context.Features.Get<IStatusCodePagesFeature>() is { Enabled: true })
        {
            // The app has a not-found page of its own, from before it had file routes.
            return Task.CompletedTask;
        }

        var endpoint = For(match.Target ?? builtInNotFound);
        context.Response.StatusCode = StatusCodes.Status200OK;
        context.Features.Set(match);
        context.SetEndpoint(endpoint);
        return endpoint.RequestDelegate!(context);
    }

    private static bool WantsPage(HttpRequest request) =>
        request.Headers["Sec-Fetch-Dest"].ToString() is not ("image" or "script" or "style" or "font")
        && request.Headers.Accept.ToString() is var accept
        && (accept.Length == 0 || accept.Contains("html", StringComparison.OrdinalIgnoreCase) || accept.Contains("*/*", StringComparison.Ordinal));

    private RouteEndpoint Create(RouteFile page)
    {
        List<object> metadata =
        [
            .. Prototype.Metadata.Where(item => item is not (ISuppressMatchingMetadata or ComponentTypeMetadata or RouteAttribute)),
            .. HttpGuards.Attributes(page),
            .. page.Facts.Attributes.Where(attribute => attribute is not RouteAttribute),
            new ComponentTypeMetadata(page.Component!),
            new HttpMethodMetadata(Methods, Prototype.Metadata.GetMetadata<IHttpMethodMetadata>()!.AcceptCorsPreflight),
        ];
        var server = new PageServer(page, Prototype.RequestDelegate!, new HttpGuards(page, metadata, SharedAuthorization), metadata, services);
        var template = RouteTemplates.Describe(page.Patterns.FirstOrDefault() ?? (page.Folder?.Url ?? UrlPattern.Root).Append(new Segment([new Part("notFound", isValue: true)], catchAll: true)));
        return new RouteEndpoint(context => server.ServeAsync(context, context.Features.GetRequiredFeature<RouteMatch>()), template, 0, new EndpointMetadataCollection(metadata), page.Path);
    }

    /// <summary>Blazor has built an endpoint for every <c>@page</c>. Those of the tree must be reached only through their guards.</summary>
    private void TakeOver(EndpointBuilder endpoint)
    {
        if (endpoint.Metadata.OfType<ComponentTypeMetadata>().FirstOrDefault()?.Type is not { } type)
        {
            return;
        }

        if (type != typeof(PagePrototype))
        {
            catalog.Include(type.Assembly);
        }

        if (type == typeof(PagePrototype) || catalog.Table.Find(type)?.Source is not null)
        {
            endpoint.Metadata.Add(new SuppressMatchingMetadata());
            return;
        }

        var render = endpoint.RequestDelegate!;
        endpoint.Metadata.Add(new HttpMethodMetadata(Methods));
        endpoint.RequestDelegate = context =>
        {
            var page = catalog.Table.Adopt(FileKind.Page, type);
            var values = RouteValues.From(page, context.Request.RouteValues.Select(pair => KeyValuePair.Create(pair.Key, pair.Value?.ToString())));
            return PageRenderer.RenderAsync(context, new RouteMatch(page, RequestPath.Of(context.Request), context.Request.QueryString.Value ?? "", values), null, render);
        };
    }
}
