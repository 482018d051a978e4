using FileRouting.Table;
using Microsoft.AspNetCore.Http;

namespace FileRouting.Endpoints;

/// <summary>What the endpoint of a page needs from the cache.</summary>
internal interface IPageCache
{
    /// <summary>Null for a page that is not cached.</summary>
    ICachedPage? For(RouteFile page, bool guarded);
}

internal interface ICachedPage
{
    /// <summary>Null when this request must have a page of its own.</summary>
    Task? TryServe(HttpContext context, RouteMatch match, RequestDelegate render);
}
