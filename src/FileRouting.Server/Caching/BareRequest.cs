using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;

namespace FileRouting.Caching;

/// <summary>Hides a request's headers from a page that renders for everyone. The app's middleware gets them back.</summary>
internal sealed class BareRequest : IDisposable
{
    private readonly HttpRequest request;
    private readonly KeyValuePair<string, StringValues>[] headers;

    public BareRequest(HttpRequest request)
    {
        (this.request, headers) = (request, [.. request.Headers]);
        var host = request.Headers.Host;
        request.Headers.Clear();
        request.Headers.Host = host;
    }

    public void Dispose()
    {
        foreach (var (name, value) in headers)
        {
            request.Headers[name] = value;
        }
    }
}
