namespace FileRouting.Pipeline;

/// <summary>What the HTTP methods mean to a guard.</summary>
internal static class RequestMethods
{
    /// <summary>A method that we do not know, such as QUERY, counts as a write.</summary>
    public static RouteOperation OperationOf(string method) =>
        method.ToUpperInvariant() is "GET" or "HEAD" or "OPTIONS" ? RouteOperation.Read : RouteOperation.Write;
}
