using FileRouting.Table;

namespace FileRouting.Guards;

/// <summary>Why a route is not shown.</summary>
/// <param name="Status">401 stands for any refusal by <c>[Authorize]</c>.</param>
/// <param name="Cleared">The deepest folder whose guards have passed, and so whose files may be shown instead.</param>
/// <param name="Url">Where a redirect goes.</param>
/// <param name="Error">What was thrown.</param>
internal sealed record Denial(int Status, Folder? Cleared, string? Url = null, Exception? Error = null)
{
    public static Denial From(Exception error, Folder? cleared) => error switch
    {
        RedirectException redirect => new(302, cleared, redirect.Url),
        RouteException known => new(known.Status, cleared, Error: known),
        _ => new(500, cleared, Error: error),
    };
}
