using System.Collections.Concurrent;

namespace FileRouting.Locales;

/// <summary>
/// Matches the paths of an app that has locales. A page is one file with one endpoint in all of them, so no locale can differ in
/// its guards. A locale gets a trie of its own only when its URLs differ by more than the prefix, and only once it is asked for.
/// </summary>
internal sealed class LocaleRoutes(RouteTable table, SiteLocales locales)
{
    private readonly ConcurrentDictionary<(SiteLocale? Locale, bool WithOthers), UrlTrie<RouteFile>> tries = new();
    private readonly ConcurrentDictionary<SiteLocale, UrlTrie<RouteFile>> notFoundPages = new();
    private readonly bool hasPagesOfSomeLocales = table.Files.Exists(file => file.Translation?.Locale is not null);

    /// <summary>Endpoints, images and the <c>@page</c> components outside the tree.</summary>
    private UrlTrie<RouteFile> Others => field ??= AddOthers(new());

    public FoundRoutes? Find(string path, string? subdomain)
    {
        var ofPrefix = locales.Find(locales.Settings.InPrefix(path, out var rest));
        if (ofPrefix is null && !locales.First.HasPrefix)
        {
            var all = IsPlain(locales.First) ? table.Routes : TrieOf(locales.First, withOthers: true);
            return all.Match(path, subdomain, out var texts) is { } entries
                ? new FoundRoutes(entries, texts, subdomain, locales.First)
                : null;
        }

        // The root has no language of its own, and leads to the home page of one.
        var locale = ofPrefix ?? (path == "/" ? locales.OfCulture : null);
        if (locale is not null && TrieOf(locale, withOthers: false).Match(rest, subdomain, out var ofPage) is { } pages)
        {
            return new FoundRoutes(pages, ofPage, subdomain, locale, HasPrefix: ofPrefix is not null);
        }

        return Others.Match(path, subdomain, out var ofOther) is { } others
            ? new FoundRoutes(others, ofOther, subdomain, ofPrefix ?? Edition.Plain)
            : null;
    }

    public UrlTrie<RouteFile> NotFoundPagesOf(SiteLocale locale) =>
        locale.Paths.IsEmpty ? table.NotFoundPages : notFoundPages.GetOrAdd(locale, SpellNotFoundPages);

    private bool IsPlain(SiteLocale locale) => locale.Paths.IsEmpty && !hasPagesOfSomeLocales;

    private UrlTrie<RouteFile> TrieOf(SiteLocale locale, bool withOthers) =>
        tries.GetOrAdd((IsPlain(locale) ? null : locale, withOthers), static (key, self) => self.Build(key.Locale, key.WithOthers), this);

    private UrlTrie<RouteFile> Build(SiteLocale? locale, bool withOthers)
    {
        var trie = new UrlTrie<RouteFile>();
        var urls = table
            .Files.SelectMany(file => file.AllPatterns.Select(url => (File: file, Url: url)))
            .Where(route =>
                (FileTranslation.HasLocales(route.File) ? route.File : PageSharedWith(route.File, route.Url)) is { } page
                && (locale?.Has(page) ?? true)
            )
            .Select(route => (route.File, route.Url, Translated: locale?.Paths.Apply(route.Url) ?? route.Url))
            .ToList();
        urls.ForEach(route => trie.Add(route.Url, route.Translated, route.File));

        // The spellings that redirect come last, so that they give way to any page.
        foreach (var route in urls.Where(route => route.Translated != route.Url && FileTranslation.HasLocales(route.File)))
        {
            trie.Add(route.Url, route.File);
        }

        return withOthers ? AddOthers(trie) : trie;
    }

    /// <summary>A page's form can post to the <c>.route.cs</c> at the page's own URL, in any locale.</summary>
    private RouteFile? PageSharedWith(RouteFile file, UrlPattern url) => file is EndpointFile ? locales.PageAt(url) : null;

    private UrlTrie<RouteFile> AddOthers(UrlTrie<RouteFile> trie)
    {
        foreach (var file in table.Files.Where(file => !FileTranslation.HasLocales(file) && file is not ModalFile))
        {
            file.Patterns.ForEach(url => trie.Add(url, file));
        }

        return trie;
    }

    private UrlTrie<RouteFile> SpellNotFoundPages(SiteLocale locale)
    {
        var trie = new UrlTrie<RouteFile>();
        foreach (var entry in table.NotFoundPages.Leaves.SelectMany(entries => entries).DistinctBy(entry => entry.Pattern))
        {
            trie.Add(entry.Pattern, locale.Paths.Apply(entry.Pattern), entry.Target);
            trie.Add(entry.Pattern, entry.Target);
        }

        return trie;
    }
}
