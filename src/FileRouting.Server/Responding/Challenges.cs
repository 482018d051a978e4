using Microsoft.AspNetCore.Http;

namespace FileRouting.Responding;

/// <summary>The redirects by which a sign-in scheme answers.</summary>
internal static class Challenges
{
    /// <summary>
    /// Sends a challenge to the sign-in page of the request's own edition. A scheme has one <c>LoginPath</c> and one
    /// <c>AccessDeniedPath</c>, and its redirect is known by the value of its query that leads back to the request.
    /// </summary>
    public static void KeepEdition(HttpContext context)
    {
        if (
            context.Response is not { StatusCode: StatusCodes.Status302Found, HasStarted: false, Headers.Location: [{ } location] }
            || context.Features.Get<RouteMatch>()?.Resolved is not { HasPrefix: true } route
            || !UriText.TryRead(location, out var target)
            || !target.Authority.Equals(context.Request.Host.Value, StringComparison.OrdinalIgnoreCase)
        )
        {
            return;
        }

        var basePath = new QueryValues(target.Query)
            .Pairs.Select(pair => pair.Text.Split('?')[0])
            .Where(back => back.StartsWith('/') && back.EndsWith(route.Path, StringComparison.OrdinalIgnoreCase))
            .Select(back => back[..^route.Path.Length])
            .FirstOrDefault(start => target.AbsolutePath.StartsWith(start + "/", StringComparison.Ordinal));
        if (basePath is not null && route.Edition.PathOfPage(route.Table, target.AbsolutePath[basePath.Length..]) is { } path)
        {
            context.Response.Headers.Location = target.GetLeftPart(UriPartial.Authority) + basePath + path + target.Query;
        }
    }
}
