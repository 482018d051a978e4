using FileRouting.Endpoints;
using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Table;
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

    /// <summary>The values of a match under the names that its endpoint's template has.</summary>
    public static RouteValueDictionary RouteValuesOf(RouteMatch match)
    {
        var values = new RouteValueDictionary();
        foreach (var value in match.PathValues.All)
        {
            if (value.Text is not null)
            {
                values[match.Entry?.Pattern.Template is null ? ParameterNames.Camel(value.Name) : value.Name] = IsEnum(value)
                    ? value.CanonicalText
                    : value.Text;
            }
        }

        return values;
    }

    /// <summary>Null when no file of the tree has this URL. A <c>@page</c> outside the tree is ASP.NET Core's to match.</summary>
    public RouteMatch? Find(HttpRequest request, string method)
    {
        var path = RequestPath.Of(request);
        if (FindRoutes(request, path) is not { Entries: var entries } found)
        {
            return null;
        }

        var entry = entries.Count == 1 ? entries[0] : Choose(entries, method);
        var match = RouteMatch.From(found, entry, path, request.QueryString.Value ?? "");
        return entry.Target.Source is null || others.IsReserved(path, match.WholeShape) ? null : match;
    }

    /// <summary>Null when the file does not answer this method.</summary>
    public Endpoint? EndpointFor(RouteMatch match, string method) =>
        match.HasMoved ? FixedEndpoints.Moved : EndpointFor(match.Entry!, method);

    /// <summary>Whether a convention has taken every endpoint of the URL out of routing.</summary>
    public bool IsSwitchedOff(RouteMatch match) => !match.HasMoved && source.Table.At(match.Target!, match.Entry!.Shape).Length == 0;

    /// <summary>The endpoint for a request, or one that answers 405.</summary>
    public Endpoint Select(HttpContext context, RouteMatch match)
    {
        var request = context.Request;
        var asked = MethodOf(request);
        var endpoint = EndpointFor(match, asked);
        if (asked != request.Method && endpoint?.Metadata.GetMetadata<IHttpMethodMetadata>() is { AcceptCorsPreflight: false })
        {
            // It has no CORS metadata, so this is a plain OPTIONS. A policy for the whole app still answers it.
            endpoint = EndpointFor(match, request.Method);
        }

        var isTunnel =
            HttpMethods.IsConnect(request.Method) && context.Features.Get<IHttpExtendedConnectFeature>()?.IsExtendedConnect != true;
        return endpoint is not null && !isTunnel ? endpoint : NotAllowed(match);
    }

    /// <summary>A page that is re-executed for an error or a status code has one path for all locales, and shows in that of the request.</summary>
    private FoundRoutes? FindRoutes(HttpRequest request, string path)
    {
        var table = catalog.Table;
        var ofRequest = table.Locales is { } locales ? RequestLocale.BeforeReExecution(request.HttpContext, locales) : null;
        return (ofRequest is null ? null : table.FindInternal(path, ofRequest)) ?? table.FindRoutes(path);
    }

    private Endpoint NotAllowed(RouteMatch match)
    {
        var entries = catalog.Table.FindRoutes(match.Path)?.Entries ?? [];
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
            if (entry.Target.Kind == FileKind.Endpoint && !goesByPrecedence && EndpointFor(entry, method) is not null)
            {
                return entry;
            }
        }

        return entries.Find(entry => entry.Target.AnswersGet) ?? entries[0];
    }

    private RouteEndpoint? EndpointFor(UrlEntry<RouteFile> entry, string method) => source.Table.Find(entry.Target, entry.Shape, method);
}
