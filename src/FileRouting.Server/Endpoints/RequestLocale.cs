using FileRouting.Table;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Localization;
using Microsoft.Net.Http.Headers;

namespace FileRouting.Endpoints;

/// <summary>Finds the locale of a request where its path does not say, and makes a locale the request's own.</summary>
internal static class RequestLocale
{
    private const int MaxLanguages = 20;

    /// <summary>Sets the culture for the rest of the request, over whatever <c>UseRequestLocalization</c> has chosen.</summary>
    public static void Use(HttpContext context, SiteLocale? locale)
    {
        if (locale is null)
        {
            return;
        }

        locale.Use();
        if (context.Features.Get<IRequestCultureFeature>() is not null)
        {
            context.Features.Set<IRequestCultureFeature>(new RequestCultureFeature(new RequestCulture(locale.Culture), provider: null));
        }

        if (context.Response.Headers.ContentLanguage.Count > 0)
        {
            context.Response.Headers.ContentLanguage = locale.Name;
        }
    }

    /// <summary>The best for <c>Accept-Language</c>. A header that is malformed gives the first locale.</summary>
    public static SiteLocale Preferred(HttpRequest request, SiteLocales locales)
    {
        var wanted = StringWithQualityHeaderValue.TryParseStrictList(request.Headers.AcceptLanguage, out var languages) ? languages : [];
        var inOrder = wanted
            .Take(MaxLanguages)
            .Where(language => language.Quality is not 0)
            .OrderByDescending(language => language.Quality ?? 1);
        return locales.Find(locales.Settings.Best(inOrder.Select(language => language.Value.ToString())))!;
    }

    /// <summary>The locale of the path that was asked for. Null unless middleware is running another in its place.</summary>
    public static SiteLocale? BeforeReExecution(HttpContext context, SiteLocales locales)
    {
        var path = context.Features.Get<IStatusCodeReExecuteFeature>()?.OriginalPath
            ?? context.Features.Get<IExceptionHandlerPathFeature>()?.Path;
        return path is null ? null : locales.Find(locales.Settings.Of(path)) ?? locales.First;
    }
}
