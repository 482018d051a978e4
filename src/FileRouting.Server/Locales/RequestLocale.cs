using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Localization;
using Microsoft.Net.Http.Headers;

namespace FileRouting.Locales;

/// <summary>Finds the locale of a request where its path does not say, and makes a locale the request's own.</summary>
internal static class RequestLocale
{
    private const int MaxLanguages = 20;

    /// <summary>Sets the culture for the rest of the request, over whatever <c>UseRequestLocalization</c> has chosen.</summary>
    public static void Use(HttpContext context, ResolvedRoute route)
    {
        if (route.Edition is not SiteLocale locale)
        {
            return;
        }

        locale.UseCulture();
        if (context.Features.Get<IRequestCultureFeature>() is not null)
        {
            context.Features.Set<IRequestCultureFeature>(new RequestCultureFeature(new RequestCulture(locale.Culture), provider: null));
        }

        if (context.Response.Headers.ContentLanguage.Count > 0)
        {
            context.Response.Headers.ContentLanguage = locale.Name;
        }
    }

    /// <summary>
    /// Redirects the root of an app in which every locale has a prefix to the best locale for <c>Accept-Language</c>, or to the first
    /// when the header is malformed. False for any other route.
    /// </summary>
    public static bool TryRedirectFromRoot(HttpContext context, ResolvedRoute route)
    {
        if (
            route
            is not { IsOtherSpelling: true, HasPrefix: false, Edition: SiteLocale { HasPrefix: true }, Table.Editions: SiteLocales locales }
        )
        {
            return false;
        }

        var wanted = StringWithQualityHeaderValue.TryParseStrictList(context.Request.Headers.AcceptLanguage, out var languages)
            ? languages
            : [];
        var inOrder = wanted
            .Take(MaxLanguages)
            .Where(language => language.Quality is not 0)
            .OrderByDescending(language => language.Quality ?? 1);
        context.Response.Headers.Append(HeaderNames.Vary, HeaderNames.AcceptLanguage);
        context.Response.Redirect(
            route.MovedTo(locales.Find(locales.Settings.Best(inOrder.Select(language => language.Value.ToString())))!)!
        );
        return true;
    }
}
