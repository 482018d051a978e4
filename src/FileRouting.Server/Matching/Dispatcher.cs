using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;

namespace FileRouting.Matching;

/// <summary>Finds the file that answers a request, and the endpoint that serves that file.</summary>
internal sealed class Dispatcher(RouteCatalog catalog, FileEndpointSource source, OtherEndpoints others)
{
    private static readonly string[] Methods = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];

    /// <summary>A CORS preflight is routed as the request that it asks about.</summary>
    public static string MethodOf(HttpRequest request) =>
        HttpMethods.IsOptions(request.Method)
        && request.Headers.Origin.Count > 0
        && request.Headers.AccessControlRequestMethod is [{ } asked]
            ? asked
            : request.Method;

    /// <summary>The tree reads an enum in any letter case, and a minimal API only as it is declared.</summary>
    public static bool IsEnum(RouteValue value) => value.Constraint?.ValueType?.Type is { IsEnum: true };

    /// <summary>The values of a route under the names that its endpoint's template has.</summary>
    public static RouteValueDictionary RouteValuesOf(ResolvedRoute route)
    {
        var values = new RouteValueDictionary();
        foreach (var value in route.Values.All)
        {
            if (value.Text is not null)
            {
                values[route.Entry?.Pattern.Template is null ? ParameterNames.Camel(value.Name) : value.Name] = IsEnum(value)
                    ? value.CanonicalText
                    : value.Text;
            }
        }

        return values;
    }

    /// <summary>Null when no file of the tree has this URL. A <c>@page</c> outside the tree is ASP.NET Core's to match.</summary>
    public ResolvedRoute? Find(HttpRequest request, string method)
    {
        var path = RequestPath.Of(request);
        var table = catalog.Table;
        if (FindRoutes(table, request.HttpContext, path) is not { Entries: var entries } found)
        {
            return null;
        }

        var entry = entries.Count == 1 ? entries[0] : Choose(entries, method);
        var route = table.Resolve(found, entry, path, request.QueryString.Value ?? "");
        return entry.Target.Source is null || others.IsReserved(path, route.WholeShape) ? null : route;
    }

    /// <summary>Null when the file does not answer this method.</summary>
    public Endpoint? EndpointFor(ResolvedRoute route, string method) =>
        route.HasMoved ? FixedEndpoints.Moved : EndpointFor(route.Entry!, method);

    /// <summary>Whether a convention has taken every endpoint of the URL out of routing.</summary>
    public bool IsSwitchedOff(ResolvedRoute route) => !route.HasMoved && source.Table.At(route.File!, route.Entry!.Shape).Length == 0;

    /// <summary>The endpoint for a request, or one that answers 405.</summary>
    public Endpoint Select(HttpContext context, ResolvedRoute route)
    {
        var request = context.Request;
        var asked = MethodOf(request);
        var endpoint = EndpointFor(route, asked);
        if (asked != request.Method && endpoint?.Metadata.GetMetadata<IHttpMethodMetadata>() is { AcceptCorsPreflight: false })
        {
            // It has no CORS metadata, so this is a plain OPTIONS. A policy for the whole app still answers it.
            endpoint = EndpointFor(route, request.Method);
        }

        var isTunnel =
            HttpMethods.IsConnect(request.Method) && context.Features.Get<IHttpExtendedConnectFeature>()?.IsExtendedConnect != true;
        return endpoint is not null && !isTunnel ? endpoint : NotAllowed(route);
    }

    /// <summary>A page that is re-executed for an error or a status code has one path for all editions, and shows in that of the original request.</summary>
    private static FoundRoutes? FindRoutes(RouteTable table, HttpContext context, string path)
    {
        var subdomain = table.Hosts?.SubdomainOf(context.Request.Headers.Host);
        var original =
            table.Editions.All[0] == Edition.Plain
                ? null
                : context.Features.Get<IStatusCodeReExecuteFeature>()?.OriginalPath
                    ?? context.Features.Get<IExceptionHandlerPathFeature>()?.Path;
        return (original is null ? null : FoundRoutes.AsWritten(table.Routes, path, subdomain, table.Editions.Split(original).Edition))
            ?? table.Editions.FindRoutes(path, subdomain);
    }

    private Endpoint NotAllowed(ResolvedRoute route)
    {
        var entries = route.Table.Editions.FindRoutes(route.Path, route.Subdomain)?.Entries ?? [];
        return FixedEndpoints.NotAllowed(
            Methods.Where(method => entries.Exists(entry => entry.Target.Source is not null && EndpointFor(entry, method) is not null))
        );
    }

    /// <summary>A page and a <c>.route.cs</c> file may share a URL. The handlers have the methods that they declare.</summary>
    private UrlEntry<RouteFile> Choose(List<UrlEntry<RouteFile>> entries, string method)
    {
        foreach (var entry in entries)
        {
            // GET and HEAD go by precedence alone among the files that answer GET.
            var goesByPrecedence = HttpMethods.IsGet(method) || (HttpMethods.IsHead(method) && entry.Target.AnswersGet);
            if (entry.Target is EndpointFile && !goesByPrecedence && EndpointFor(entry, method) is not null)
            {
                return entry;
            }
        }

        return entries.Find(entry => entry.Target.AnswersGet) ?? entries[0];
    }

    private RouteEndpoint? EndpointFor(UrlEntry<RouteFile> entry, string method) => source.Table.Find(entry.Target, entry.Shape, method);
}
