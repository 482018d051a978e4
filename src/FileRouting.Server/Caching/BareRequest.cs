using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;

namespace FileRouting.Caching;

/// <summary>Hides a request's headers and undeclared query from a page that renders for everyone. The app's middleware gets them back.</summary>
internal sealed class BareRequest : IDisposable
{
    private readonly HttpRequest request;
    private readonly QueryString query;
    private readonly KeyValuePair<string, StringValues>[] headers;

    public BareRequest(HttpRequest request, string declaredQuery)
    {
        (this.request, query, headers) = (request, request.QueryString, [.. request.Headers]);
        var host = request.Headers.Host;
        request.Headers.Clear();
        request.Headers.Host = host;
        request.QueryString = new QueryString(declaredQuery);
    }

    public void Dispose()
    {
        request.QueryString = query;
        foreach (var (name, value) in headers)
        {
            request.Headers[name] = value;
        }
    }
}
