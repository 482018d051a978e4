using FileRouting.Caching;
using FileRouting.Endpoints;
using FileRouting.Pages;
using FileRouting.Patterns;
using FileRouting.Table;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Dispatch;

/// <summary>Finds the file that answers a request, and the endpoint that serves that file.</summary>
internal sealed class Dispatcher(RouteCatalog catalog)
{
    /// <summary>After every route but a fallback.</summary>
    public const int EntranceOrder = int.MaxValue - 1;

    public static readonly RouteEndpoint Entrance = new(
        _ => throw new InvalidOperationException("The entrance of the route tree was not replaced."),
        RoutePatternFactory.Parse("/{**path}"),
        EntranceOrder,
        new EndpointMetadataCollection(new Dynamic(), new SuppressLinkGenerationMetadata(), new ExcludeFromDescriptionAttribute()),
        "File routes");

    private static readonly string[] Methods = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];

    public RouteCatalog Catalog => catalog;

    /// <summary>Null until the routes are mapped.</summary>
    public FileEndpointSource? Endpoints { get; private set; }

    /// <summary>Null in an app without pages.</summary>
    public PageEndpoints? Pages { get; set; }

    public static Dispatcher Of(IServiceProvider services) => services.GetService<Dispatcher>()
        ?? throw new InvalidOperationException("File routing is not set up. In Program.cs, before builder.Build(), add: builder.Services.AddFileRouting();");

    /// <summary>A CORS preflight is routed as the request that it asks about.</summary>
    public static string MethodOf(HttpRequest request) =>
        HttpMethods.IsOptions(request.Method) && request.Headers.Origin.Count > 0 && request.Headers.AccessControlRequestMethod is [{ } asked] ? asked : request.Method;

    public FileEndpointSource Map(IEndpointRouteBuilder routes)
    {
        if (Endpoints is not null || routes is RouteGroupBuilder)
        {
            throw new InvalidOperationException("Call MapFileRoutes once, on the app itself. To move the routes under a prefix, set FileRouting:BasePath.");
        }

        PageCache.Current = routes.ServiceProvider.GetRequiredService<PageCache>();
        routes.DataSources.Add(Endpoints = new FileEndpointSource(routes, this));
        Explorer.RouteExplorer.Map(routes, this);
        return Endpoints;
    }

    /// <summary>Null when no file has this URL. A <c>@page</c> outside the tree is ASP.NET Core's to match.</summary>
    public RouteMatch? Find(HttpRequest request)
    {
        var path = RequestPath.Of(request);
        if (catalog.Table.Routes.Match(path, out var values) is not { } entries)
        {
            return null;
        }

        // A page and an endpoint may share a URL. The endpoint has the methods that it declares.
        var query = request.QueryString.Value ?? "";
        var entry = entries.Count == 1 ? entries[0] : Choose(entries, MethodOf(request));
        return entry.Target.Source is null ? null : RouteMatch.From(entry, values, path, query);
    }

    /// <summary>Null when the file does not answer this method.</summary>
    public Endpoint? EndpointFor(RouteMatch match, string method) => match.HasMoved ? FixedEndpoints.Moved : EndpointFor(match.Target!, method);

    /// <summary>Leaves the match where the endpoint finds it, and fills in the request's route values.</summary>
    public Endpoint Enter(HttpContext context, RouteMatch match, RouteValueDictionary values)
    {
        context.Features.Set(match);
        foreach (var value in match.PathValues.All)
        {
            if (value.Text is not null)
            {
                values[ValueNames.Camel(value.Name)] = value.Text;
            }
        }

        var asked = MethodOf(context.Request);
        var endpoint = EndpointFor(match, asked);
        if (endpoint is not null && asked != context.Request.Method && endpoint.Metadata.GetMetadata<IHttpMethodMetadata>() is { AcceptCorsPreflight: false })
        {
            // It has no CORS metadata, so this is a plain OPTIONS. A policy for the whole app still answers it.
            endpoint = EndpointFor(match, context.Request.Method);
        }

        if (endpoint is not null && (!HttpMethods.IsConnect(context.Request.Method) || context.Features.Get<IHttpExtendedConnectFeature>()?.IsExtendedConnect == true))
        {
            return endpoint;
        }

        var files = catalog.Table.Routes.Match(match.Path, out _)?.Select(entry => entry.Target).Where(file => file.Source is not null) ?? [];
        return FixedEndpoints.NotAllowed(Methods.Where(method => files.Any(file => EndpointFor(file, method) is not null)));
    }

    private UrlEntry<RouteFile> Choose(List<UrlEntry<RouteFile>> entries, string method)
    {
        var read = HttpMethods.IsGet(method) || HttpMethods.IsHead(method);
        return (HttpMethods.IsGet(method) ? null : entries.Find(entry => entry.Target is { Kind: FileKind.Endpoint } file && !(read && file.AnswersGet) && EndpointFor(file, method) is not null))
            ?? entries.Find(entry => entry.Target.AnswersGet)
            ?? entries[0];
    }

    private Endpoint? EndpointFor(RouteFile file, string method) => file.Kind switch
    {
        FileKind.Endpoint => Endpoints!.For(file, method),
        FileKind.Page when HttpMethods.IsGet(method) || HttpMethods.IsHead(method) || HttpMethods.IsPost(method) => Pages?.For(file),
        FileKind.Asset when HttpMethods.IsGet(method) || HttpMethods.IsHead(method) => (Endpoint)(file.ServerState ??= AssetEndpoint.Create(file, Pages?.SharedAuthorization ?? [])),
        _ => null,
    };

    /// <summary>Tells the other policies to check candidates at run time, since they cannot be known ahead.</summary>
    private sealed class Dynamic : IDynamicEndpointMetadata
    {
        public bool IsDynamic => true;
    }
}
