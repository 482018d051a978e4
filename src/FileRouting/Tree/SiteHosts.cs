using System.Text;

namespace FileRouting.Tree;

/// <summary>The hosts of an app that has <c>FileRoutingSubdomain</c>. A host is the user's text, so only a plain one names a subdomain.</summary>
internal sealed class SiteHosts
{
    /// <summary>The id of the <c>&lt;meta&gt;</c> by which a server tells WebAssembly its public address.</summary>
    public const string MetaId = "route-site";

    private const string Local = "localhost";
    private const string Www = "www";
    private const int MaxLabelLength = 63;

    private readonly string? domain;

    /// <summary>In Development <c>localhost</c> is a domain too, unless the site's own is below it.</summary>
    private readonly bool acceptsLocal;

    /// <exception cref="InvalidOperationException">The domain is not known.</exception>
    public SiteHosts(AppHost host)
    {
        Site = host.SiteUrl ?? host.SiteUrlOfServer;
        domain =
            Site?.IdnHost is { } name && name.StartsWith(Www + ".", StringComparison.Ordinal) ? name[(Www.Length + 1)..] : Site?.IdnHost;
        acceptsLocal = host.IsDevelopment && domain?.EndsWith("." + Local, StringComparison.Ordinal) != true;
        if (domain is null && !acceptsLocal)
        {
            throw new InvalidOperationException(
                OperatingSystem.IsBrowser()
                    ? $"FileRoutingSubdomain needs the site's domain. Add this to the document's head: <meta id=\"{MetaId}\" content=\"https://example.org\">"
                    : "FileRoutingSubdomain needs the site's domain. Set FileRouting:SiteUrl in the configuration, as in https://example.org."
            );
        }
    }

    /// <summary>Null only in Development.</summary>
    public Uri? Site { get; }

    public static bool IsLabel(string text) =>
        text is { Length: > 0 and <= MaxLabelLength } and not (['-', ..] or [.., '-'])
        && text.All(c => char.IsAsciiLetterOrDigit(c) || c == '-')
        && !text.Equals(Www, StringComparison.OrdinalIgnoreCase);

    /// <summary>In lower case. Null for the bare domain, <c>www</c> and any other host.</summary>
    /// <param name="authority">A host as a URL has it, perhaps with a port.</param>
    public string? SubdomainOf(string? authority) =>
        authority?.IndexOf('.') is > 0 and var dot && IsDomain(authority.AsSpan(dot + 1)) && IsLabel(authority[..dot])
            ? authority[..dot].ToLowerInvariant()
            : null;

    /// <summary>Whether a host is the domain or is directly below it.</summary>
    public bool Has(string authority) => IsDomain(authority) || IsDomain(authority.AsSpan(authority.IndexOf('.') + 1));

    /// <summary>The scheme and the host of a subdomain, or of the bare domain. A user's host counts only when it is the developer's own.</summary>
    /// <param name="subdomain">Null for the bare domain.</param>
    /// <param name="current">The origin that the user is on.</param>
    public string OriginOf(string? subdomain, string? current)
    {
        var isLocal =
            acceptsLocal
            && Uri.TryCreate(current, UriKind.Absolute, out var url)
            && (url.IsLoopback || url.Host.EndsWith("." + Local, StringComparison.Ordinal));
        var model = isLocal ? new Uri(current!) : Site ?? new Uri("http://" + Local);
        var host = subdomain is null ? (isLocal ? Local : model.IdnHost) : $"{subdomain}.{(isLocal ? Local : domain ?? Local)}";
        return model.IsDefaultPort ? $"{model.Scheme}://{host}" : FormattableString.Invariant($"{model.Scheme}://{host}:{model.Port}");
    }

    private bool IsDomain(ReadOnlySpan<char> authority)
    {
        var port = authority.LastIndexOf(':');
        var name = port >= 0 && !authority[(port + 1)..].ContainsAnyExceptInRange('0', '9') ? authority[..port] : authority;
        return (domain is not null && Ascii.EqualsIgnoreCase(name, domain)) || (acceptsLocal && Ascii.EqualsIgnoreCase(name, Local));
    }
}
