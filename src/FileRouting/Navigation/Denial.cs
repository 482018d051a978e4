using FileRouting.Table;

namespace FileRouting.Navigation;

/// <summary>Why a route is not shown.</summary>
/// <param name="Status">The status of the answer.</param>
/// <param name="AllowedFolder">The deepest folder whose guards have passed, and so whose files may be shown instead.</param>
/// <param name="Url">Where a redirect goes.</param>
/// <param name="Error">What was thrown.</param>
internal sealed record Denial(int Status, Folder? AllowedFolder, string? Url = null, Exception? Error = null)
{
    /// <summary>Whether the browser must load the URL as a new document.</summary>
    public bool ForcesLoad { get; init; }

    public bool IsRedirect => Url is not null;

    /// <summary>Whether <c>[Authorize]</c> has refused. Over HTTP its challenge has answered already.</summary>
    public bool IsUnauthorized => Status == 401 && Error is null;

    /// <summary>An exception that nobody meant as an answer. It is logged, and the user does not see its text.</summary>
    public Exception? Failure => Error is RouteStatusException ? null : Error;

    /// <summary>The text of an exception is for Development only.</summary>
    public string? MessageForUser(AppHost host) => Error is RouteStatusException || host.IsDevelopment ? Error?.Message : null;

    public static Denial From(Exception error, Folder? allowedFolder) =>
        error switch
        {
            RedirectException redirect => new(redirect.Permanent ? 308 : 302, allowedFolder, redirect.Url),
            RouteStatusException known => new(known.StatusCode, allowedFolder, Error: known),
            _ => new(500, allowedFolder, Error: error),
        };
}
