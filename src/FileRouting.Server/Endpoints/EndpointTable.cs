using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace FileRouting.Endpoints;

/// <summary>
/// The endpoints of every file, by the shape of URL that they answer. It never changes: a hot reload replaces it whole.
/// It knows a file by its id, and so outlives a <see cref="RouteTable"/> that is rebuilt from the same code.
/// </summary>
internal sealed class EndpointTable
{
    private readonly Dictionary<string, Dictionary<string, RouteEndpoint[]>> byFile = new(StringComparer.Ordinal);
    private readonly Dictionary<Endpoint, Endpoint[]> shorterForms = [];

    /// <summary>The endpoints that ASP.NET Core gets from us. Blazor lists those of <c>@page</c> templates itself.</summary>
    public List<Endpoint> Listed { get; } = [];

    /// <summary>Why a file has no working endpoint. It stops the start-up. After a hot reload, only that file fails.</summary>
    public Exception? FirstError { get; set; }

    public static bool Accepts(Endpoint endpoint, string method)
    {
        var methods = endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? [];
        for (var i = 0; i < methods.Count; i++)
        {
            if (HttpMethods.Equals(methods[i], method))
            {
                return true;
            }
        }

        return methods.Count == 0;
    }

    /// <summary><c>Get</c> answers HEAD too. Over HTTP/2 a browser opens a WebSocket with CONNECT.</summary>
    public static bool FallsBackToGet(string method) => HttpMethods.IsHead(method) || HttpMethods.IsConnect(method);

    public void Add(RouteFile file, RouteTemplate template, RouteEndpoint[] endpoints)
    {
        if (!byFile.TryGetValue(file.Id, out var byShape))
        {
            byFile[file.Id] = byShape = new(StringComparer.Ordinal);
        }

        var routed = Array.FindAll(endpoints, endpoint => !FileEndpointMetadata.Of(endpoint)!.IsSwitchedOff);
        foreach (var shape in template.Shapes)
        {
            byShape.TryAdd(shape.ToString(), routed);
        }
    }

    public void AddShorterForms(Endpoint handler, Endpoint[] forms) => shorterForms[handler] = forms;

    /// <summary>The endpoints of a handler at the templates that leave out an optional segment.</summary>
    public Endpoint[] ShorterFormsOf(Endpoint handler) => shorterForms.GetValueOrDefault(handler) ?? [];

    /// <summary>The endpoints of one shape of a file: one for a page, and one for each handler.</summary>
    public RouteEndpoint[] At(RouteFile file, UrlPattern shape) =>
        byFile.GetValueOrDefault(file.Id)?.GetValueOrDefault(shape.ToString()) ?? [];

    /// <summary>The endpoints of all of a file's URLs.</summary>
    public IEnumerable<RouteEndpoint> Of(RouteFile file) =>
        byFile.GetValueOrDefault(file.Id)?.Values.SelectMany(endpoints => endpoints) ?? [];

    /// <summary>Null when the file does not answer this method at this shape.</summary>
    public RouteEndpoint? Find(RouteFile file, UrlPattern shape, string method)
    {
        var endpoints = At(file, shape);
        for (var i = endpoints.Length - 1; i >= 0; i--)
        {
            if (Accepts(endpoints[i], method))
            {
                return endpoints[i];
            }
        }

        return file is EndpointFile && FallsBackToGet(method) ? Find(file, shape, HttpMethods.Get) : null;
    }
}
