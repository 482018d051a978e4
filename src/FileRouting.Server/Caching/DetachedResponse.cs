using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;

namespace FileRouting.Caching;

/// <summary>
/// Gives a request whose response is complete a second one, which goes nowhere. A stale page is renewed in the request that
/// found it, since only there have the app's middleware and scoped services been set up as the page expects.
/// </summary>
internal sealed class DetachedResponse : IDisposable
{
    private static readonly TimeSpan Timeout = TimeSpan.FromMinutes(2);

    private readonly CancellationTokenSource cancellation = new(Timeout);
    private readonly IFeatureCollection features;
    private readonly IHttpResponseFeature? response;
    private readonly IResponseCookiesFeature? cookies;
    private readonly IHttpRequestLifetimeFeature? lifetime;

    /// <param name="context">The request.</param>
    /// <param name="headers">Those that middleware had set before the page ran.</param>
    public DetachedResponse(HttpContext context, Dictionary<string, StringValues> headers)
    {
        features = context.Features;
        response = Swap<IHttpResponseFeature>(new HttpResponseFeature { Headers = new HeaderDictionary(headers) });
        cookies = Swap<IResponseCookiesFeature>(new ResponseCookiesFeature(features));

        // The user has an answer and may hang up, which must not stop the renewal.
        lifetime = Swap<IHttpRequestLifetimeFeature>(new HttpRequestLifetimeFeature { RequestAborted = cancellation.Token });
    }

    public void Dispose()
    {
        features.Set(response);
        features.Set(cookies);
        features.Set(lifetime);
        cancellation.Dispose();
    }

    private T? Swap<T>(T feature)
    {
        var old = features.Get<T>();
        features.Set(feature);
        return old;
    }
}
