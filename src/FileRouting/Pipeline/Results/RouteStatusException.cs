namespace FileRouting;

/// <summary>
/// Thrown from a loader, a guard or a form's handler to answer with a status. The nearest <c>_Error</c> shows, or the nearest
/// <c>_NotFound</c> for 404. It is not logged.
/// </summary>
public sealed class RouteStatusException : Exception
{
    /// <param name="statusCode">From 400 to 599.</param>
    /// <param name="message">The user may see it, in every environment.</param>
    public RouteStatusException(int statusCode, string? message = null)
        : base(message ?? Explain(statusCode))
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(statusCode, 400);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(statusCode, 599);
        StatusCode = statusCode;
    }

    /// <summary>The status of the response.</summary>
    public int StatusCode { get; }

    internal static string Explain(int status) =>
        status switch
        {
            400 => "The request is not valid.",
            401 or 403 => "You do not have access to this page.",
            404 => "There is no page at this address.",
            410 => "This page has been removed.",
            _ => "The page could not be shown.",
        };
}
