using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting.Links;

/// <summary>Finds the file for a percent-encoded path.</summary>
internal static class RouteMatching
{
    /// <summary>Every route of the best shape, whatever methods it answers.</summary>
    public static FoundRoutes? FindRoutes(this RouteTable table, string path) =>
        table.LocaleRoutes is { } inLocales ? inLocales.Find(path) : Find(table.Routes, path, null);

    /// <summary>The same for a path that names no locale and is not translated, as that of the app's error page is not.</summary>
    public static FoundRoutes? FindInternal(this RouteTable table, string path, SiteLocale? locale) => Find(table.Routes, path, locale);

    /// <summary>What a GET reaches.</summary>
    public static RouteMatch? Match(this RouteTable table, string path, string query) => ForGet(table.FindRoutes(path), path, query);

    public static RouteMatch? MatchInternal(this RouteTable table, string path, string query, SiteLocale? locale) =>
        ForGet(table.FindInternal(path, locale), path, query);

    /// <summary>The modal of a name, over a page.</summary>
    public static RouteMatch? MatchModal(this RouteTable table, string name, RouteMatch page) =>
        ForGet(Find(table.Modals, "/" + name, page.MatchedLocale), "/" + name, page.QueryString);

    /// <summary>The nearest not-found page of a path that no route answers.</summary>
    public static RouteMatch Unmatched(this RouteTable table, string path, string query)
    {
        var rest = path;
        var locale = table.Locales is { } locales ? locales.Find(locales.Settings.InPrefix(path, out rest)) ?? locales.First : null;
        var pages = locale is null ? table.NotFoundPages : table.LocaleRoutes!.NotFoundPagesOf(locale);

        // No pattern matches an empty segment, so /shop//x has the not-found page of /shop.
        var beforeEmptySegment = rest.IndexOf("//", StringComparison.Ordinal) is >= 0 and var at ? rest[..at] : rest;
        var entry = pages.Match(beforeEmptySegment, out var texts)?[0];
        var values = entry is null ? RouteValues.None : RouteValues.From(entry, texts, path);
        return new RouteMatch(entry?.Target, path, query, values) { StatusCode = 404, MatchedLocale = locale };
    }

    private static FoundRoutes? Find(UrlTrie<RouteFile> trie, string path, SiteLocale? locale) =>
        trie.Match(path, out var texts) is { } entries ? new FoundRoutes(entries, texts, locale) { IsInternal = true } : null;

    private static RouteMatch? ForGet(FoundRoutes? routes, string path, string query) =>
        routes is { } found
            ? RouteMatch.From(found, found.Entries.Find(entry => entry.Target.AnswersGet) ?? found.Entries[0], path, query)
            : null;
}
