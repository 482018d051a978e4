using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Localization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Primitives;

namespace FileRouting.Caching;

/// <summary>Decides whether a rendered page may go to other users, and removes what Blazor added for this one.</summary>
internal static class Sharing
{
    /// <summary>Whether a cookie may have told middleware who this is, and so have reached a service that the page reads.</summary>
    public static bool MayBeIdentified(HttpContext context) => context.Request.Cookies.Keys.Any(name => MayIdentify(context, name));

    /// <summary>Whether middleware has just given this user such a cookie.</summary>
    public static bool IsGettingCookie(HttpContext context) =>
        context.Response.Headers.SetCookie.Any(cookie => MayIdentify(context, cookie!.Split('=')[0]));

    /// <summary>Why the page cannot be shared, or null.</summary>
    public static string? WhyNotShareable(HttpContext context, byte[] body, PageResult rendered, Dictionary<string, StringValues> before)
    {
        var antiforgery = context.RequestServices.GetRequiredService<IOptions<AntiforgeryOptions>>().Value;
        var html = System.Text.Encoding.UTF8.GetString(body);
        if (BlazorMarkup.HasForm(html) || Has($"name=\"{antiforgery.FormFieldName}\""))
        {
            return "it has a form";
        }

        if (context.RequestServices.GetRequiredService<IAntiforgery>().GetTokens(context).RequestToken is { } token && Has(token))
        {
            return "it shows an antiforgery token";
        }

        if (BlazorMarkup.NeedsCircuit(html))
        {
            return "a part of it is interactive on the server";
        }

        if (BlazorMarkup.HasStreamedPart(html))
        {
            return "a part of it has [StreamRendering]";
        }

        if (rendered.HasGuardedPart)
        {
            return "a part of it has a guard, or asks one through RouteAccess or HideIfDenied";
        }

        var newCookies = context.Response.Headers.SetCookie.Except(before.GetValueOrDefault("Set-Cookie"));
        if (newCookies.Any(cookie => cookie?.StartsWith(antiforgery.Cookie.Name + "=", StringComparison.Ordinal) != true))
        {
            return "it sets a cookie";
        }

        return null;

        bool Has(string text) => html.Contains(text, StringComparison.Ordinal);
    }

    /// <summary>The persisted state at the end of a page holds an antiforgery token, and comes with a cookie and <c>no-store</c>.</summary>
    public static byte[] Strip(HttpResponse response, byte[] body, Dictionary<string, StringValues> before)
    {
        foreach (var name in (string[])["Set-Cookie", "Cache-Control", "Pragma"])
        {
            if (name != "Cache-Control" || response.Headers.CacheControl == "no-cache, no-store")
            {
                response.Headers[name] = before.GetValueOrDefault(name);
            }
        }

        return BlazorMarkup.WithoutState(body);
    }

    /// <summary>An antiforgery cookie says nothing, and the culture is part of the key.</summary>
    private static bool MayIdentify(HttpContext context, string cookie) =>
        !cookie.StartsWith(AntiforgeryOptions.DefaultCookiePrefix, StringComparison.Ordinal)
        && cookie != CookieRequestCultureProvider.DefaultCookieName
        && cookie != context.RequestServices.GetRequiredService<IOptions<AntiforgeryOptions>>().Value.Cookie.Name;
}
