using System.Collections.Concurrent;
using System.Globalization;
using FileRouting.Patterns;

namespace FileRouting.Table;

/// <summary>The locales of a table that has some, and the URL that a pattern has in each.</summary>
internal sealed class SiteLocales
{
    private readonly List<RouteFile> files;
    private readonly ConcurrentDictionary<UrlPattern, RouteFile?> pagesByPattern = new();

    /// <summary>Takes the files that are no translations, drafts too.</summary>
    public SiteLocales(LocaleSettings settings, List<RouteFile> files)
    {
        (Settings, this.files) = (settings, files);
        All = [.. settings.Names.Select((name, index) => new SiteLocale(name, index == 0, index > 0 || settings.PrefixesFirst))];
        foreach (var file in files)
        {
            foreach (var (locale, name) in file.TranslatedPaths ?? [])
            {
                Find(locale)?.Paths.Add(file.Kind, file.Kind == FileKind.Layout ? file.FolderUrl : file.Patterns[0], name);
            }
        }
    }

    public LocaleSettings Settings { get; }

    public SiteLocale[] All { get; }

    public SiteLocale First => All[0];

    /// <summary>The URL has set the culture, which flows to all the code that runs for it. Any other culture means the first locale.</summary>
    public SiteLocale Current => Find(CultureInfo.CurrentUICulture.Name) ?? First;

    private Dictionary<string, RouteFile> PagesByKey =>
        field ??= files
            .Where(file => file.HasLocales)
            .SelectMany(page => page.Patterns.Select(url => KeyValuePair.Create(url.Key(), page)))
            .DistinctBy(pair => pair.Key, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(StringComparer.OrdinalIgnoreCase);

    public SiteLocale? Find(string? name)
    {
        foreach (var locale in All)
        {
            if (locale.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return locale;
            }
        }

        return null;
    }

    /// <summary>Null for the URL of an endpoint or an image. It remembers each pattern, so it takes only those that last.</summary>
    public RouteFile? PageAt(UrlPattern url) =>
        pagesByPattern.GetOrAdd(url, static (url, self) => self.PagesByKey.GetValueOrDefault(url.Key()), this);

    /// <summary>The URL for a link from a locale. A page that this locale lacks is linked to in its own.</summary>
    public UrlPattern LinkIn(UrlPattern url, SiteLocale locale) =>
        PageAt(url) is { } page ? (page.AnswersIn(locale) ? locale : Find(page.Locale) ?? locale).Spell(url) : url;
}
