using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting.Links;

/// <summary>Writes the path of a page in one locale or another.</summary>
internal static class LocaleLinks
{
    /// <summary>The pattern of a link in a locale, or in the current one.</summary>
    public static UrlPattern Spell(UrlPattern url, SiteLocale? locale) =>
        CurrentApp.Locales is { } locales ? locales.LinkIn(url, locale ?? CurrentApp.LocaleAmong(locales)) : url;

    /// <summary>The page of a path in any locale, or of one that is written as if the app had none. Null for any other path.</summary>
    public static RouteMatch? FindPage(RouteTable table, string path) =>
        (table.Match(path, "") ?? table.MatchInternal(path, "", null)) is { Target.HasLocales: true } page ? page : null;

    /// <summary>The path of the same page in a locale. Null when that locale has no such page, or another answers there.</summary>
    public static string? PathIn(RouteTable table, RouteMatch page, SiteLocale locale, UrlPattern? url = null)
    {
        var file = page.Entry!.Target;
        if (!file.AnswersIn(locale))
        {
            return null;
        }

        try
        {
            url ??= page.OwnPattern;
            var path = UrlWriter.Path(locale.Spell(url), page.PathValues.For(url));
            return url.Parameters.Length == 0 || table.Match(path, "") is { HasMoved: false } back && back.Target == file ? path : null;
        }
        catch (ArgumentException)
        {
            // The path has a value that no link can carry.
            return null;
        }
    }

    /// <summary>A path that no page answers, under another prefix.</summary>
    public static string WithPrefix(SiteLocales locales, string path, SiteLocale locale)
    {
        locales.Settings.InPrefix(path, out var rest);
        return locale.HasPrefix ? locale.Prefix + (rest == "/" ? "" : rest) : rest;
    }

    public static RouteAlternate[] AlternatesOf(RouteMatch match)
    {
        if (CurrentApp.App?.Catalog.Table is not { Locales: { } locales } table || match.Target?.Kind == FileKind.Modal)
        {
            return [];
        }

        // An interactive part is told its file, and not the shape that matched.
        var page = match.Entry is null ? table.Match(match.Path, "") : match;
        return
        [
            .. from locale in locales.All
            let path = page is null ? WithPrefix(locales, match.Path, locale)
            : page.Entry!.Target.HasLocales ? PathIn(table, page, locale)
            : null
            where path is not null
            select new RouteAlternate(locale.Name, AppAddress.Link(path, "")),
        ];
    }
}
