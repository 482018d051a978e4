namespace FileRouting.Compiler.Model;

/// <summary>What each page of the finished model is in each locale: its file and its URLs.</summary>
internal sealed class TreeLocales
{
    private readonly LocaleNames names;
    private readonly Dictionary<string, TreeFile> translations = [];
    private readonly Dictionary<string, PathTranslations> paths;

    public TreeLocales(FileList<TreeFile> files, LocaleNames names)
    {
        this.names = names;
        paths = names.All.ToDictionary(locale => locale, _ => new PathTranslations());
        foreach (var file in names.IsEmpty ? FileList<TreeFile>.Empty : files)
        {
            if (file.Original is { } original)
            {
                translations[TranslationMatcher.KeyOf(files[original], file.Locale)] = file;
            }

            foreach (var path in file.Paths)
            {
                paths[path.Locale].Add(file.Kind!.Value, file.TranslatableUrl!, path.Name);
            }
        }
    }

    public bool HasTranslatedPaths(string locale) => !paths[locale].IsEmpty;

    /// <summary>The file that is written in a locale. Null when the locale lacks one.</summary>
    public TreeFile? WrittenIn(TreeFile original, string locale) =>
        (original.Locale ?? names.All[0]) == locale ? original
        : translations.TryGetValue(TranslationMatcher.KeyOf(original, locale), out var translation) ? translation
        : null;

    /// <summary>Whether a page answers in a locale. Only the first locale's files stand in for others.</summary>
    public bool Answers(TreeFile page, string locale) => page.Locale is null || WrittenIn(page, locale) is not null;

    public UrlPattern UrlIn(UrlPattern url, string locale) => names.PrefixOf(locale).Append(paths[locale].Apply(url));
}
