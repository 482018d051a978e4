using System.Globalization;

namespace FileRoutedDocs;

/// <summary>An endpoint has no locale's prefix, so the search and the feed have the locale in their name.</summary>
public static class Language
{
    /// <summary>The URL of a page sets the culture.</summary>
    public static string Current => CultureInfo.CurrentUICulture.Name;

    /// <summary>Has <c>RouteTree</c> and <c>Urls</c> follow a locale for the rest of a request. False when the site has no such locale.</summary>
    public static bool TryUse(string locale)
    {
        if (!RouteTree.Locales.Contains(locale, StringComparer.OrdinalIgnoreCase))
        {
            return false;
        }

        CultureInfo.CurrentUICulture = CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(locale);
        return true;
    }
}
