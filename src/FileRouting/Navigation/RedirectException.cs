using FileRouting.Table;

namespace FileRouting;

/// <summary>Thrown from a loader, a guard or a page to send the user to another URL.</summary>
/// <param name="url">A path, as from <c>Urls</c>, or an absolute URL.</param>
public sealed class RedirectException(string url) : Exception("The page redirects.")
{
    /// <summary>Where the user goes, encoded so that it is safe in a header.</summary>
    public string Url { get; } = RedirectUrl.Encode(url);
}
