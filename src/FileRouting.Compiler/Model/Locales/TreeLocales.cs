namespace FileRouting.Compiler.Model;

/// <summary>What each page of the finished model is in each locale: its file and its URLs.</summary>
internal sealed class TreeLocales
{
    private readonly Dictionary<string, TreeFile> translations = [];
    private readonly Dictionary<string, PathTranslations> paths;

    public TreeLocales(FileList<TreeFile> files, LocaleNames names)
    {
        Names = names;
        paths = names.All.ToDictionary(locale => locale, _ => new PathTranslations());
        foreach (var file in names.IsEmpty ? FileList<TreeFile>.Empty : files)
        {
            if (file.Original is { } original)
            {
                translations[TranslationMatcher.KeyOf(files[original], file.Discovered.Locale)] = file;
            }

            foreach (var path in file.Paths)
            {
                paths[path.Locale].Add(file.Kind!.Value, TranslatedPathReader.UrlOf(file)!, path.Name);
            }
        }
    }

    public LocaleNames Names { get; }

    public bool HasTranslatedPaths(string locale) => !paths[locale].IsEmpty;

    /// <summary>The file that is written in a locale. Null when the locale lacks one.</summary>
    public TreeFile? WrittenIn(TreeFile original, string locale) =>
        (original.Discovered.Locale ?? Names.All[0]) == locale ? original
        : translations.TryGetValue(TranslationMatcher.KeyOf(original, locale), out var translation) ? translation
        : null;

    /// <summary>Whether a page answers in a locale. Only the first locale's files stand in for others.</summary>
    public bool Answers(TreeFile page, string locale) => page.Discovered.Locale is null || WrittenIn(page, locale) is not null;

    public UrlPattern UrlIn(UrlPattern url, string locale) => Names.PrefixOf(locale).Append(paths[locale].Apply(url));

    /// <summary>A page's URL in the locale that the page is written in. Any other route has one URL for all locales.</summary>
    public UrlPattern OwnUrl(TreeFile file, UrlPattern url) =>
        file is { IsPage: true, Discovered.Locale: { } locale } ? UrlIn(url, locale) : url;

    /// <summary>An original page's URL in each locale. Empty for any other file.</summary>
    public IEnumerable<UrlPattern> UrlsOf(TreeFile file, UrlPattern url) => LocalesOf(file).Select(locale => UrlIn(url, locale));

    /// <summary>The locales into which an original page has not been translated.</summary>
    public IEnumerable<string> Lacking(TreeFile file) => LocalesOf(file).Where(locale => WrittenIn(file, locale) is null);

    private IReadOnlyList<string> LocalesOf(TreeFile file) => file is { IsPage: true, IsTranslation: false } ? Names.All : [];
}
