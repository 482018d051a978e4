using System.Globalization;
using Microsoft.AspNetCore.Http;

namespace FileRouting.Explorer;

/// <summary>What the user has asked of the explorer. It is all in the query, so the page works with no script.</summary>
internal sealed record Question(string Base, string Url, string Search, int Page)
{
    public string Home => Base + RouteExplorer.Path;

    public string Link =>
        FormattableString.Invariant($"{Home}?url={Uri.EscapeDataString(Url)}&search={Uri.EscapeDataString(Search)}&page={Page}");

    /// <summary>The path that a browser would send for <see cref="Url"/>, without the base path. Null when it is no URL.</summary>
    public string? Path =>
        UriText.TryRead(WithScheme.StartsWith('/') ? "http://app" + WithScheme : WithScheme, out var url)
            ? AppAddress.PathOf(url.AbsolutePath) ?? url.AbsolutePath
            : null;

    /// <summary><see cref="Url"/> as an absolute URL if it names a host, and otherwise with a slash at its start.</summary>
    public string WithScheme =>
        Url.StartsWith("http://", StringComparison.OrdinalIgnoreCase)
        || Url.StartsWith("https://", StringComparison.OrdinalIgnoreCase)
        || Url.StartsWith('/')
            ? Url
        : StartsWithHost ? "http://" + Url
        : "/" + Url;

    /// <summary>An address bar is copied without its scheme, as in <c>localhost:5000/blog</c>.</summary>
    private bool StartsWithHost =>
        Url.Split('/', '?', '#')[0] is var first
        && (first.Split('.')[^1] == "localhost" || (first.Split(':') is [_, .., { Length: > 0 } port] && port.All(char.IsAsciiDigit)));

    public static Question Of(HttpRequest request) =>
        new(
            request.PathBase.ToUriComponent(),
            request.Query["url"].ToString().Trim(),
            request.Query["search"].ToString().Trim(),
            int.TryParse(request.Query["page"], NumberStyles.None, CultureInfo.InvariantCulture, out var page) ? page : 0
        );
}
