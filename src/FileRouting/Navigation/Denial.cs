using FileRouting.Table;

namespace FileRouting.Navigation;

/// <summary>Why a route is not shown.</summary>
/// <param name="Status">401 stands for any refusal by <c>[Authorize]</c>, and 302 for a redirect.</param>
/// <param name="AllowedFolder">The deepest folder whose guards have passed, and so whose files may be shown instead.</param>
/// <param name="Url">Where a redirect goes.</param>
/// <param name="Error">What was thrown.</param>
internal sealed record Denial(int Status, Folder? AllowedFolder, string? Url = null, Exception? Error = null)
{
    public static Denial From(Exception error, Folder? allowedFolder) =>
        error switch
        {
            RedirectException redirect => new(302, allowedFolder, redirect.Url),
            RouteException known => new(known.Status, allowedFolder, Error: known),
            _ => new(500, allowedFolder, Error: error),
        };
}
