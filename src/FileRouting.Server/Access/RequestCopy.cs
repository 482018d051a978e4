using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;

namespace FileRouting.Access;

/// <summary>What a guard may read of the request that asks. It is copied, since an <see cref="HttpContext"/> serves one thread at a time.</summary>
internal sealed class RequestCopy(HttpContext original)
{
    private readonly KeyValuePair<string, StringValues>[] headers =
    [
        .. original.Request.Headers.Where(header => !header.Key.StartsWith("Content-", StringComparison.OrdinalIgnoreCase)),
    ];
    private readonly KeyValuePair<object, object?>[] items = [.. original.Items];
    private readonly IPAddress? remoteAddress = original.Connection.RemoteIpAddress;
    private readonly ISessionFeature? session = original.Features.Get<ISessionFeature>();

    public void CopyTo(HttpContext context)
    {
        foreach (var (name, values) in headers)
        {
            context.Request.Headers[name] = values;
        }

        context.Items = new Dictionary<object, object?>(items);
        context.Connection.RemoteIpAddress = remoteAddress;
        context.Features.Set(session);
    }
}
