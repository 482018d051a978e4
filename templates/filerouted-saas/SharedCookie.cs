namespace FileRoutedSaas;

/// <summary>A sign-in cookie for the site's domain and all its subdomains. On any other host, such as localhost, it is for that host alone.</summary>
public sealed class SharedCookie : CookieBuilder
{
    private readonly string? domain;

    public SharedCookie(string? siteUrl)
    {
        domain = Uri.TryCreate(siteUrl, UriKind.Absolute, out var site) && site.Host.Contains('.') ? ("." + site.Host).Replace(".www.", ".") : null;
        (Name, Path, HttpOnly, IsEssential, SameSite) = ("tracker", "/", true, true, SameSiteMode.Lax);
    }

    public override CookieOptions Build(HttpContext context, DateTimeOffset expiresFrom)
    {
        var options = base.Build(context, expiresFrom);
        options.Domain = domain is not null && ("." + context.Request.Host.Host).EndsWith(domain, StringComparison.OrdinalIgnoreCase) ? domain : null;
        return options;
    }
}
