using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace FileRouting.Caching;

/// <summary>Lets a browser that has a cached page keep it.</summary>
internal static class EntityTags
{
    /// <summary>The tag is weak, since middleware may compress the body. A page's own tag stays.</summary>
    public static void Add(HttpResponse response, byte[] body)
    {
        if (response.Headers.ETag.Count == 0)
        {
            response.Headers.ETag = $"W/\"{Convert.ToHexString(SHA256.HashData(body), 0, 12)}\"";
        }
    }

    /// <summary>Writes the body, or answers 304 when the request has the response's tag.</summary>
    public static ValueTask SendAsync(HttpContext context, ReadOnlyMemory<byte> body)
    {
        if (IsKnownToBrowser(context))
        {
            context.Response.StatusCode = StatusCodes.Status304NotModified;
            return ValueTask.CompletedTask;
        }

        context.Response.ContentLength = body.Length;
        return context.Response.Body.WriteAsync(body);
    }

    private static bool IsKnownToBrowser(HttpContext context) =>
        context.Request.Headers.IfNoneMatch is { Count: > 0 } known
        && context.Response.StatusCode == StatusCodes.Status200OK
        && EntityTagHeaderValue.TryParse(context.Response.Headers.ETag.ToString(), out var own)
        && EntityTagHeaderValue.TryParseList(known!, out var tags)
        && tags.Any(tag => tag.Equals(EntityTagHeaderValue.Any) || tag.Compare(own, useStrongComparison: false));
}
