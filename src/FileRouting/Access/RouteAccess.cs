namespace FileRouting;

/// <summary>A scoped service that tells whether the current user may open a URL. It protects nothing: the URL's own guards do.</summary>
public sealed class RouteAccess
{
    private readonly AccessScope scope;

    internal RouteAccess(AccessScope scope) => this.scope = scope;

    /// <summary>
    /// Runs the guards and the authorization that a GET of the URL would meet, in a service scope of their own, and no loader or handler.
    /// It is false when one refuses, redirects or throws, and when nothing in the app has the URL. It is true for a URL of another site.
    /// </summary>
    /// <param name="url">A link, as from <c>Urls</c>.</param>
    public Task<bool> AllowsAsync(string url)
    {
        ArgumentNullException.ThrowIfNull(url);
        return scope.AllowsAsync(url);
    }
}
