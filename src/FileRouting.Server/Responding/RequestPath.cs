using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace FileRouting.Responding;

/// <summary>Finds the path of a request as it was sent, so that its values are decoded exactly once.</summary>
internal static class RequestPath
{
    /// <summary>Percent-encoded, without the base path.</summary>
    public static string Of(HttpRequest request)
    {
        var path = request.Path.Value;
        if (string.IsNullOrEmpty(path))
        {
            return "/";
        }

        // The server has decoded everything but %2F, so "%2F" here was sent as either %2F or %252F.
        return !path.Contains('%')
            ? request.Path.ToUriComponent()
            : AsSent(request, path)
                ?? string.Join(
                    '/',
                    path.Split('/').Select(name => Uri.EscapeDataString(name.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase)))
                );
    }

    /// <summary>Null when the path has since been normalised or rewritten.</summary>
    private static string? AsSent(HttpRequest request, string path)
    {
        var sent = (request.HttpContext.Features.Get<IHttpRequestFeature>()?.RawTarget ?? "").Split('?')[0].Split('/');
        var count = path.AsSpan().Count('/');
        if (sent.Length <= count)
        {
            return null;
        }

        var tail = "/" + string.Join('/', sent[^count..]);
        return PathString.FromUriComponent(tail).Value == path
            ? tail.Replace("\\", "%5C", StringComparison.Ordinal).Replace("#", "%23", StringComparison.Ordinal)
            : null;
    }
}
