namespace FileRouting;

/// <summary>Thrown from a loader, a guard or a page to send the user to another URL.</summary>
/// <param name="url">A path, as from <c>Urls</c>, or an absolute URL.</param>
/// <param name="permanent">True for status 308, which browsers and search engines remember. False for 302.</param>
public sealed class RedirectException(string url, bool permanent) : Exception("The page redirects.")
{
    /// <summary>Redirects with status 302.</summary>
    /// <param name="url">A path, as from <c>Urls</c>, or an absolute URL.</param>
    public RedirectException(string url)
        : this(url, permanent: false) { }

    /// <summary>Where the user goes, encoded so that it is safe in a header.</summary>
    public string Url { get; } = RedirectUrl.Encode(url);

    /// <summary>Whether the status is 308.</summary>
    public bool Permanent => permanent;
}
